// What is uncommitted in a checkout, and how its commits relate.
import fs from 'node:fs';
import path from 'node:path';
import { Refusal } from '../shared/errors.js';
import { git, runGit, splitNul } from './git.js';
import { groupBy } from '../shared/group-by.js';
import { oneLine, shortList } from '../shared/markdown.js';

const OPERATIONS = {
  MERGE_HEAD: 'merge',
  'rebase-merge': 'rebase',
  'rebase-apply': 'rebase',
  CHERRY_PICK_HEAD: 'cherry-pick',
  REVERT_HEAD: 'revert',
};

export interface Uncommitted {
  changed: string[];
  untracked: string[];
  /** Such as `rebase`, while one is half done. */
  operation?: string;
}

/** Covers the whole repository. Paths are relative to its top. */
export function uncommitted(root: string): Uncommitted {
  const entries = splitNul(git(root, ['status', '--porcelain', '-z', '--no-renames', '--untracked-files=normal']));
  const pathsOf = (isNew: boolean): string[] => entries.filter((entry) => entry.startsWith('??') === isNew).map((entry) => entry.slice(3));
  return { changed: pathsOf(false), untracked: pathsOf(true), operation: operationInProgress(root) };
}

export function operationInProgress(root: string): string | undefined {
  const gitDir = path.resolve(root, git(root, ['rev-parse', '--git-dir']));
  return Object.entries(OPERATIONS).find(([marker]) => fs.existsSync(path.join(gitDir, marker)))?.[1];
}

export function requireCommitted(root: string, { untracked: newFiles }: { untracked: 'allow' | 'refuse' }): void {
  const { changed, untracked, operation } = uncommitted(root);
  if (operation) throw new Refusal(`A ${operation} is in progress. The user must finish or abort it first.`);
  const files = [...changed, ...(newFiles === 'refuse' ? untracked : [])];
  if (files.length > 0) {
    throw new Refusal(
      `The working tree has uncommitted changes: ${oneLine(shortList(files))}. Ask the user whether to commit or stash them.`,
    );
  }
}

/** Whether `commit` is `tip` or comes before it. False where either is not in this clone. */
export function contains(root: string, tip: string, commit: string): boolean {
  return runGit(root, ['merge-base', '--is-ancestor', commit, tip]).ok;
}

/** The commits that `to` has and `from` lacks, newest first, each as `abc1234 Subject`. */
export function commitsBetween(root: string, from: string, to: string): string[] {
  return splitNul(git(root, ['log', '-z', '--no-show-signature', '--format=%h %s', `${from}..${to}`, '--'])).map((line) =>
    oneLine(line, 100),
  );
}

const MOST_FILES = 1000;
const MOST_BYTES = 20 * 1024 * 1024;

/** Untracked files and folders, relative to `root`, that are too large to copy into every snapshot. */
export function largeUntracked(root: string): string[] {
  const list = (...more: string[]): string[] =>
    splitNul(git(root, ['--literal-pathspecs', 'ls-files', '-z', '--others', '--exclude-standard', '--exclude=node_modules/', ...more]));
  const entries = new Set(list('--directory', '--no-empty-directory'));
  const entryOf = (file: string): string =>
    [...file.matchAll(/\//g)].map(({ index }) => file.slice(0, index + 1)).find((dir) => entries.has(dir)) ?? file;
  const sizeOf = (file: string): number => fs.lstatSync(path.join(root, file), { throwIfNoEntry: false })?.size ?? 0;
  return [...groupBy(list(), entryOf)]
    .filter(([, files]) => files.length > MOST_FILES || files.reduce((sum, file) => sum + sizeOf(file), 0) > MOST_BYTES)
    .map(([entry]) => entry.replace(/\/$/, ''));
}
