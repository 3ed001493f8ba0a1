// The files of a commit or snapshot, which need not be what is checked out.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../../shared/errors.js';
import { git, runGit, splitNul } from '../../git/git.js';
import { snapshotEnv } from '../../git/tree.js';

export interface TreeFile {
  path: string;
  blob: string;
  size: number;
}

const BATCH_BYTES = 32 * 1024 * 1024;

/** Regular files under `root`, by path. Links and submodules are left out. */
export function listTree(root: string, tree: string): Map<string, TreeFile> {
  const files = new Map<string, TreeFile>();
  for (const row of splitNul(git(root, ['ls-tree', '-r', '-l', '-z', tree], { env: snapshotEnv(root) }))) {
    const tab = row.indexOf('\t');
    const [mode = '', , blob = '', size] = row.slice(0, tab).split(/ +/);
    const file = row.slice(tab + 1);
    if (mode.startsWith('100')) files.set(file, { path: file, blob, size: Number(size) });
  }
  return files;
}

/** The checked-out file, where it is this very blob. That saves starting git. */
function readCheckedOut(root: string, { path: file, blob, size }: TreeFile): Buffer | undefined {
  try {
    if (fs.lstatSync(path.join(root, file)).size !== size) return undefined;
    const bytes = fs.readFileSync(path.join(root, file));
    return createHash(blob.length === 40 ? 'sha1' : 'sha256')
      .update(`blob ${size}\0`)
      .update(bytes)
      .digest('hex') === blob
      ? bytes
      : undefined;
  } catch {
    return undefined;
  }
}

function* readFromGit(root: string, files: TreeFile[]): Generator<[TreeFile, Buffer]> {
  if (files.length === 0) return;
  const input = files.map(({ blob }) => `${blob}\n`).join('');
  const { ok, stdout, stderr } = runGit(root, ['cat-file', '--batch'], { env: snapshotEnv(root), input });
  if (!ok) throw new InputError(`git cat-file failed: ${stderr}`);
  let at = 0;
  for (const file of files) {
    const start = stdout.indexOf('\n', at) + 1;
    if (stdout.toString('latin1', at, start).endsWith('missing\n')) throw new InputError(`Git does not have the content of ${file.path}.`);
    yield [file, stdout.subarray(start, start + file.size)];
    at = start + file.size + 1;
  }
}

/** In any order, and never all in memory at once. */
export function* readBlobs(root: string, files: Iterable<TreeFile>): Generator<[TreeFile, Buffer]> {
  let batch: TreeFile[] = [];
  let bytes = 0;
  for (const file of files) {
    const checkedOut = readCheckedOut(root, file);
    if (checkedOut) yield [file, checkedOut];
    else if (batch.push(file) && (bytes += file.size) > BATCH_BYTES) {
      yield* readFromGit(root, batch);
      [batch, bytes] = [[], 0];
    }
  }
  yield* readFromGit(root, batch);
}
