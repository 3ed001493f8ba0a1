// Which linter runs where, and on which files.
import fs from 'node:fs';
import path from 'node:path';
import { batchesUpTo } from '../../../shared/batches.js';
import { append } from '../../../shared/group-by.js';
import { familyOfFile } from '../../lowering/lower.js';
import type { Linter } from './linter.js';

/** Windows allows a command line of about 8,000 characters through a .cmd file. */
const MAX_ARGUMENT_CHARACTERS = process.platform === 'win32' ? 7_000 : 100_000;

export interface Job {
  linter: Linter;
  /** Undefined where the linter needs a project and the files are in none. */
  dir: string | undefined;
  files: string[];
}

export function jobsFor(root: string, linter: Linter, files: string[]): Job[] {
  const byDir = new Map<string | undefined, string[]>();
  for (const file of files) {
    if (familyOfFile(file) !== linter.family || linter.accepts?.(file) === false) continue;
    append(byDir, projectDir(root, path.posix.dirname(file), linter.projectFiles) ?? (linter.needsProject ? undefined : '.'), file);
  }
  return [...byDir].flatMap(([dir, group]) =>
    (linter.checksProject ? [group] : batches(group)).map((batch) => ({ linter, dir, files: batch })),
  );
}

function projectDir(root: string, dir: string, names: string[]): string | undefined {
  if (names.some((name) => fs.existsSync(path.join(root, dir, name)))) return dir;
  // One service of a monorepo may have its settings above it, as far up as the repository's top.
  const isTop = fs.existsSync(path.join(root, dir, '.git')) || path.resolve(root, dir) === path.resolve(root, dir, '..');
  return isTop ? undefined : projectDir(root, path.posix.join(dir, '..'), names);
}

/** Each file is passed with `./` before it and a space after it. */
function batches(files: string[]): string[][] {
  return batchesUpTo(files, MAX_ARGUMENT_CHARACTERS, (file) => file.length + 3);
}
