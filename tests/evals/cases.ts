import fs from 'node:fs';
import path from 'node:path';
import yaml from 'js-yaml';
import { REPO_ROOT, readFile } from '../support/project.js';

/** The cases under one folder of evals/, each with its own folder as `dir`. */
export function casesIn(folder: string) {
  const top = path.join(REPO_ROOT, 'evals', folder);
  const files = fs.readdirSync(top, { recursive: true, encoding: 'utf8' }).filter((file) => path.basename(file) === 'case.yaml');
  return files.sort().map((file) => ({ dir: path.dirname(path.join(top, file)), ...yaml.load(readFile(top, file)) }));
}
