// What tests need and git does not hold. Installed packages are linked. The rest is copied, since a build would write through a link.
import fs from 'node:fs';
import path from 'node:path';
import { git, splitNul } from '../../git/git.js';
import { isFolder } from '../../shared/is-folder.js';
import { isInside } from '../../shared/workspace.js';

/** The tops of the user's repository and of its copy. */
interface Tops {
  from: string;
  to: string;
  leftOut: Set<string>;
}

const MAX_COPIED_BYTES = 300 * 1024 * 1024;
/** Counted for each file, so that very many small ones reach the limit too. */
const BYTES_PER_FILE = 16 * 1024;
const CACHES = /^(\.(git|ring|claude|cache|vite|vite-temp|vitest|tmp|turbo|nx|tox|nox|nyc_output|\w+_cache)|__pycache__|.*\.tsbuildinfo)$/;

/** Returns what was too large to copy. */
export function bringUntracked(tops: Tops): string[] {
  const { from, to } = tops;
  const list = (...args: string[]): string[] => splitNul(git(from, ['ls-files', '-z', ...args])).map((file) => file.replace(/\/$/, ''));
  const ignored = list('--others', '--ignored', '--exclude-standard', '--directory');
  const staged = list('--stage').map((row) => ({ mode: row.slice(0, 6), file: row.slice(row.indexOf('\t') + 1) }));
  const submodules = staged.filter(({ mode }) => mode === '160000').map(({ file }) => file);
  const packages = ['package.json', ...list('--cached', '--others', '--exclude-standard', '--exclude=node_modules', '*/package.json')];
  const installed = [...packages.map((file) => path.join(path.dirname(file), 'node_modules')), '.venv', 'venv', ...ignored];
  for (const entry of installed) linkInstalled(tops, entry);
  linkPackagesAbove(tops);
  for (const { mode, file } of staged) if (mode === '120000') repointLink(tops, path.join(to, file));

  const wanted = [...submodules, ...ignored].filter((entry) => !entry.split('/').some((name) => CACHES.test(name)));
  const sized = wanted.map((entry) => ({ entry, bytes: sizeOf(path.join(from, entry), MAX_COPIED_BYTES) }));
  let left = MAX_COPIED_BYTES;
  const tooLarge: string[] = [];
  for (const { entry, bytes } of sized.sort((a, b) => a.bytes - b.bytes)) {
    left -= bytes;
    if (left < 0) tooLarge.push(entry);
    else copyEntry(tops, entry);
  }
  return tooLarge;
}

const exists = (file: string): boolean => fs.lstatSync(file, { throwIfNoEntry: false }) !== undefined;
const isInstalled = (dir: string): boolean =>
  isFolder(dir) && (path.basename(dir) === 'node_modules' || ['pyvenv.cfg', 'conda-meta'].some((name) => exists(path.join(dir, name))));

function linkInstalled(tops: Tops, entry: string): void {
  const [source, target] = [path.join(tops.from, entry), path.join(tops.to, entry)];
  if (!isInstalled(source) || exists(target) || !isFolder(path.dirname(target))) return;
  if (path.basename(entry) === 'node_modules') linkPackages(tops, source, target);
  else link(source, target);
}

/** One link for each package, so that a workspace's own packages can lead into the copy, and the runners' caches stay in it. */
function linkPackages(tops: Tops, source: string, target: string): void {
  fs.mkdirSync(target, { recursive: true });
  for (const entry of fs.readdirSync(source, { withFileTypes: true })) {
    const [original, copy] = [path.join(source, entry.name), path.join(target, entry.name)];
    if (CACHES.test(entry.name) || !fs.existsSync(original)) continue;
    if (/^(@|\.bin$)/.test(entry.name) && isFolder(original)) linkPackages(tops, original, copy);
    else if (entry.isFile()) fs.copyFileSync(original, copy);
    else link(entry.isSymbolicLink() ? inCopy(tops, fs.realpathSync(original)) : original, copy, isFolder(original));
  }
}

/** Node also looks for packages in the folders above a repository. */
function linkPackagesAbove(tops: Tops): void {
  for (let dir = path.dirname(tops.from); dir !== path.dirname(dir); dir = path.dirname(dir)) {
    const source = path.join(dir, 'node_modules');
    if (isFolder(source)) return linkPackages(tops, source, path.join(tops.to, '..', 'node_modules'));
  }
}

/** Where a link to `file` must lead. Installed packages stay where they are. */
function inCopy({ from, to }: Tops, file: string): string {
  const relative = path.relative(from, file);
  return isInside(from, file) && !relative.split(path.sep).includes('node_modules') ? path.join(to, relative) : file;
}

function repointLink(tops: Tops, file: string): void {
  if (!fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) return;
  const text = fs.readlinkSync(file);
  if (!path.isAbsolute(text) || inCopy(tops, text) === text) return;
  fs.unlinkSync(file);
  link(inCopy(tops, text), file, isFolder(text));
}

/** Windows allows a junction to anyone, and a link to a file only to some. */
function link(source: string, target: string, toFolder = true): void {
  if (toFolder || process.platform !== 'win32') fs.symlinkSync(source, target, 'junction');
  else if (fs.existsSync(source)) fs.copyFileSync(source, target);
}

function sizeOf(file: string, limit: number): number {
  const stats = fs.lstatSync(file, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return (stats?.size ?? 0) + BYTES_PER_FILE;
  let bytes = 0;
  for (const name of isInstalled(file) ? [] : namesIn(file)) if (bytes <= limit) bytes += sizeOf(path.join(file, name), limit - bytes);
  return bytes;
}

/** A folder that cannot be read, such as a database's volume, is of no use to the tests either. */
function namesIn(dir: string): string[] {
  return isReadable(dir) ? fs.readdirSync(dir).filter((name) => !CACHES.test(name)) : [];
}

function isReadable(file: string): boolean {
  try {
    fs.accessSync(file, fs.constants.R_OK);
    return true;
  } catch {
    return false;
  }
}

function copyEntry(tops: Tops, entry: string): void {
  const [source, target] = [path.join(tops.from, entry), path.join(tops.to, entry)];
  if (tops.leftOut.has(source) || !isReadable(source) || (exists(target) && !fs.lstatSync(target).isDirectory())) return;
  const stats = fs.lstatSync(source);
  fs.mkdirSync(path.dirname(target), { recursive: true });
  if (isInstalled(source)) linkInstalled(tops, entry);
  else if (stats.isDirectory()) for (const name of namesIn(source)) copyEntry(tops, path.join(entry, name));
  else if (exists(target)) return;
  else if (stats.isSymbolicLink()) link(inCopy(tops, fs.realpathSync(source)), target, isFolder(source));
  else if (stats.isFile()) {
    fs.copyFileSync(source, target, fs.constants.COPYFILE_FICLONE);
    // Cargo and make would take a build that is newer than its sources to be up to date.
    fs.utimesSync(target, stats.atime, stats.mtime);
  }
}
