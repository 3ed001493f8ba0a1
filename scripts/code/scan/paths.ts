// Folders and patterns, as the audits take them.
import fs from 'node:fs';
import path from 'node:path';
import ignore from 'ignore';
import { InputError } from '../../shared/errors.js';

/** Matches relative paths against patterns in the syntax of `.gitignore`. */
export function pathMatcher(patterns: string[]): (file: string) => boolean {
  const matcher = ignore({ allowRelativePaths: true }).add(patterns.map((pattern) => pattern.replaceAll('\\', '/').replace(/^\.\//, '/')));
  return (file) => matcher.ignores(file);
}

export function existingFolder(cwd: string, typed = '.'): string {
  const dir = path.resolve(cwd, typed);
  const stats = fs.statSync(dir, { throwIfNoEntry: false });
  if (!stats) throw new InputError(`The folder ${typed} does not exist.`);
  if (!stats.isDirectory()) throw new InputError(`${typed} is a file. Name its folder.`);
  return fs.realpathSync(dir);
}

/** The Go package, or the folder, of a relative path. */
export function folderOf(file: string): string {
  return path.posix.dirname(file);
}
