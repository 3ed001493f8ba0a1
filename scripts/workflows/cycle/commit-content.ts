// Works out what a commit holds: the unit's own change laid over HEAD, with none of the user's other edits.
import fs from 'node:fs';
import path from 'node:path';
import { git, runGit, splitNul } from '../../git/git.js';
import { changedFiles, snapshotEnv } from '../../git/tree.js';
import { ringDir } from '../../shared/workspace.js';

/** `MODE OID` by path from the top of the repository. A deleted file has no entry. */
export type Entries = Map<string, string | undefined>;

export function treeEntries(root: string, tree: string | undefined): Entries {
  const rows = tree ? splitNul(git(root, ['ls-tree', '-r', '-z', '--full-name', tree], { env: snapshotEnv(root) })) : [];
  return new Map(rows.map((row) => [row.slice(row.indexOf('\t') + 1), row.replace(/^(\d+) \w+ (\w+)\t.*/s, '$1 $2')]));
}

function indexEntries(root: string): Entries {
  const rows = splitNul(git(root, ['ls-files', '--stage', '-z', '--full-name']));
  return new Map(rows.map((row) => [row.slice(row.indexOf('\t') + 1), row.replace(/^(\d+ \w+) .*/s, '$1')]));
}

export interface CommitContent {
  /** What differs from HEAD. */
  entries: Entries;
  /** Files where the unit's change builds on the user's uncommitted edit, so that one cannot go in without the other. */
  entangled: string[];
}

export function commitContent(root: string, trees: { head?: string; base: string; tree: string }, wholeFiles: boolean): CommitContent {
  const prefix = git(root, ['rev-parse', '--show-prefix']);
  const [head, base, wanted] = [treeEntries(root, trees.head), treeEntries(root, trees.base), treeEntries(root, trees.tree)];
  const files = changedFiles(root, trees.base, trees.tree).flatMap(({ path: file, oldPath }) => (oldPath ? [oldPath, file] : [file]));
  const content: CommitContent = { entries: new Map(), entangled: [] };
  for (const file of files.map((name) => prefix + name)) {
    const merged = merge(root, { ours: head.get(file), base: base.get(file), theirs: wanted.get(file) });
    const entry = merged ? merged.entry : wanted.get(file);
    if (!merged && !wholeFiles) content.entangled.push(file);
    else if (entry !== head.get(file)) content.entries.set(file, entry);
  }
  return content;
}

/** Copies the blobs from Ring's own object store into the repository's, and stages them in the index that `env` names. */
export function stage(root: string, entries: Entries, env: Record<string, string> = {}): void {
  const blobs = [...entries.values()].flatMap((entry) => (entry && !entry.startsWith('160000') ? [oidOf(entry)] : []));
  if (blobs.length > 0) {
    const pack = runGit(root, ['pack-objects', '--stdout', '-q'], { env: snapshotEnv(root), input: `${blobs.join('\n')}\n` });
    git(root, ['unpack-objects', '-q'], { input: pack.stdout });
  }
  const absent = `0 ${'0'.repeat(git(root, ['rev-parse', '--show-object-format']) === 'sha256' ? 64 : 40)}`;
  git(root, ['update-index', '-z', '--index-info'], {
    env,
    input: [...entries].map(([file, entry]) => `${entry ?? absent}\t${file}\0`).join(''),
  });
}

/** Brings the user's index level with a commit that was made beside it. What they had staged stays staged. */
export function syncIndex(root: string, parent: string | undefined, commit: string): void {
  const [before, after, index] = [treeEntries(root, parent), treeEntries(root, commit), indexEntries(root)];
  const updates: Entries = new Map();
  for (const file of new Set([...before.keys(), ...after.keys()])) {
    const merged = merge(root, { ours: index.get(file), base: before.get(file), theirs: after.get(file) });
    const entry = merged ? merged.entry : after.get(file);
    if (entry !== index.get(file)) updates.set(file, entry);
  }
  if (updates.size > 0) stage(root, updates);
}

function oidOf(entry: string): string {
  return entry.slice(entry.indexOf(' ') + 1);
}

/** Applies the step from `base` to `theirs` on `ours`. Undefined on a conflict. */
function merge(
  root: string,
  { ours, base, theirs }: Record<'ours' | 'base' | 'theirs', string | undefined>,
): { entry: string | undefined } | undefined {
  if (base === theirs || ours === theirs) return { entry: ours };
  if (ours === base) return { entry: theirs };
  if (!ours || !base || !theirs || ![ours, base, theirs].every((entry) => entry.startsWith('100'))) return undefined;
  const dir = fs.mkdtempSync(path.join(ringDir(root, 'tmp'), 'merge-'));
  try {
    const env = snapshotEnv(root);
    const sides = [ours, base, theirs].map((entry, side) => {
      const file = path.join(dir, String(side));
      fs.writeFileSync(file, runGit(root, ['cat-file', 'blob', oidOf(entry)], { env }).stdout);
      return file;
    });
    const { ok, stdout } = runGit(root, ['merge-file', '--stdout', ...sides]);
    return ok
      ? { entry: `${theirs.split(' ')[0]} ${git(root, ['hash-object', '-w', '--stdin', '--no-filters'], { env, input: stdout })}` }
      : undefined;
  } finally {
    fs.rmSync(dir, { recursive: true, force: true });
  }
}
