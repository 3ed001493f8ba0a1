import fs from 'node:fs';
import path from 'node:path';
import { isFolder } from '../../../shared/is-folder.js';
import { memoized } from '../caches.js';
import { contains } from './paths.js';

/** The file system, read once, and with the same answers whether or not it tells letter case apart. */
export interface Disk {
  root: string;
  entries(dir: string): fs.Dirent[];
  /** The path as it is spelt on disk, which may differ from `file` in letter case. Undefined when nothing is there. */
  find(file: string): string | undefined;
  has(file: string): boolean;
  isFolder(file: string): boolean;
}

const fold = (name: string): string => name.normalize().toLowerCase();

export function openDisk(root: string): Disk {
  const entries = memoized((dir: string) => {
    try {
      return fs.readdirSync(dir, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    } catch {
      return [];
    }
  });
  const byName = memoized((dir: string) => new Map(entries(dir).map((entry) => [entry.name, entry])));
  const byFoldedName = memoized((dir: string) => new Map(entries(dir).map((entry) => [fold(entry.name), entry])));
  const find: Disk['find'] = memoized((file: string) => {
    if (contains(file, root) || file === path.dirname(file)) return file;
    const dir = file.length > 4096 ? undefined : find(path.dirname(file));
    if (dir === undefined) return undefined;
    const entry = byName(dir).get(path.basename(file)) ?? byFoldedName(dir).get(fold(path.basename(file)));
    const found = entry && (dir.endsWith(path.sep) ? dir : dir + path.sep) + entry.name;
    return found && entry.isSymbolicLink() && !fs.existsSync(found) ? undefined : found;
  });
  return { root, entries, find, has: (file) => find(file) === file, isFolder };
}
