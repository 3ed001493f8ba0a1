import fs from 'node:fs';
import path from 'node:path';
import { InputError } from './errors.js';

/**
 * The project that `cwd` is in: the nearest folder with `.git`, or with its own `.ring/config.json` (one service
 * of a monorepo). So a project root may lie below the top of its repository.
 */
export function findProjectRoot(cwd: string): string | undefined {
  for (let dir = path.resolve(cwd); ; dir = path.dirname(dir)) {
    if (fs.existsSync(path.join(dir, '.git')) || fs.existsSync(path.join(dir, '.ring', 'config.json'))) return dir;
    if (dir === path.dirname(dir)) return undefined;
  }
}

export function projectRoot(cwd: string): string {
  const root = findProjectRoot(cwd);
  if (root === undefined) throw new InputError(`${cwd} is not in a git repository. Run \`git init\` there, or change to your project.`);
  return root;
}

/** Makes and returns a folder under `.ring/`, which git ignores but for `config.json`. */
export function ringDir(root: string, ...segments: string[]): string {
  const dir = path.join(root, '.ring', ...segments);
  const ignoreFile = path.join(root, '.ring', '.gitignore');
  refuseLinks(root, dir);
  refuseLinks(root, ignoreFile);
  fs.mkdirSync(dir, { recursive: true });
  if (!fs.statSync(ignoreFile, { throwIfNoEntry: false })?.size) fs.writeFileSync(ignoreFile, '*\n!/config.json\n');
  return dir;
}

/** A repository can commit a link under any name, and Ring's records must not follow it. */
function refuseLinks(root: string, file: string): void {
  if (path.relative(root, file) === '' || !isInside(root, file)) return;
  refuseLinks(root, path.dirname(file));
  if (fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink())
    throw new InputError(
      `${relativePath(root, file)} is a link, and Ring does not write its records through links. Remove it, or replace it with what it points to.`,
    );
}

/** A path as Ring reports it: relative, with `/`. */
export function relativePath(from: string, file: string): string {
  return path.relative(from, path.resolve(from, file)).replaceAll(path.sep, '/') || '.';
}

export function isInside(dir: string, file: string): boolean {
  const relative = path.relative(dir, path.resolve(dir, file));
  return relative !== '..' && !relative.startsWith(`..${path.sep}`) && !path.isAbsolute(relative);
}

/** An id that sorts by time and is safe as a folder name, such as `20261218-223500-k3f9`. */
export function newRunId(): string {
  const stamp = new Date()
    .toISOString()
    .replace(/[-:]|\..*/g, '')
    .replace('T', '-');
  return `${stamp}-${Math.random().toString(36).slice(2, 6).padEnd(4, '0')}`;
}
