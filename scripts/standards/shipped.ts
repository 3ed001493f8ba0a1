import fs from 'node:fs';
import path from 'node:path';
import { pluginRoot } from '../shared/install.js';
import { readText } from '../shared/text-file.js';
import type { StandardsFile } from './parse.js';

/** In the order in which briefs and lists show them: the general before the particular. */
const FOLDERS = ['common', 'go', 'typescript', 'operations'];

/** The standards that ship in the plugin. */
export function shippedFiles(standardsDir = path.join(pluginRoot, 'standards')): StandardsFile[] {
  return FOLDERS.flatMap((folder) =>
    fs
      .readdirSync(path.join(standardsDir, folder))
      .filter((name) => name.endsWith('.md') && name !== 'README.md')
      .sort()
      .map((name) => ({ file: `${folder}/${name}`, text: readText(path.join(standardsDir, folder, name)) })),
  );
}
