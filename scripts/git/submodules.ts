import fs from 'node:fs';
import path from 'node:path';
import { isFolder } from '../shared/is-folder.js';
import { git, splitNul } from './git.js';

/** A clone made without `--recurse-submodules` has an empty folder for each. */
export function emptySubmodules(root: string): string[] {
  return splitNul(git(root, ['ls-files', '-z', '--stage']))
    .filter((row) => row.startsWith('160000'))
    .map((row) => row.slice(row.indexOf('\t') + 1))
    .filter((dir) => !isFolder(path.join(root, dir)) || fs.readdirSync(path.join(root, dir)).length === 0);
}
