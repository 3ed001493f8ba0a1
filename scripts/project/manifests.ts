import fs from 'node:fs';
import path from 'node:path';
import { s, type Infer } from '../shared/schema.js';
import { readJson, readText } from '../shared/text-file.js';
import { validated } from '../shared/validate.js';

const names = s.optional(s.record(s.unknown()));
const packageSchema = s.object({
  scripts: s.optional(s.record(s.unknown())),
  dependencies: names,
  devDependencies: names,
  bin: s.optional(s.unknown()),
});
export type NodePackage = Infer<typeof packageSchema>;

export function readPackage(root: string): NodePackage | undefined {
  const file = path.join(root, 'package.json');
  return fs.existsSync(file) ? validated(packageSchema, readJson(file, { label: 'package.json' }), 'package.json') : undefined;
}

/** The text of those of the files that exist. */
export function textOfAny(root: string, ...files: string[]): string {
  return files
    .filter((file) => fs.existsSync(path.join(root, file)))
    .map((file) => readText(path.join(root, file), { label: file }))
    .join('\n');
}

export const PYTHON_MANIFESTS = ['pyproject.toml', 'setup.py', 'setup.cfg', 'requirements.txt', 'pytest.ini', 'tox.ini'];
