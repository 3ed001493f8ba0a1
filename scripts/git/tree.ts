// Snapshots of the working tree, as git tree ids. Their objects go to `.ring/objects`, so that taking one changes
// nothing in `.git`, and `git gc` cannot take one away from a paused cycle.
import fs from 'node:fs';
import path from 'node:path';
import { writeAtomic } from '../shared/atomic-file.js';
import { git, runGit, splitNul, type GitOptions } from './git.js';
import { ringDir } from '../shared/workspace.js';

/** Ring's own records, and what tools leave behind in projects that forgot to ignore it. */
const NOT_CONTENT = [
  'docs/dev-cycle/**',
  'docs/dev-refactor/**',
  '**/*.ring-tmp',
  '**/node_modules/**',
  '**/__pycache__/**',
  '**/.pytest_cache/**',
  '**/.coverage',
  '**/.claude/settings.local.json',
];
const PLAIN_DIFF = ['diff', '--no-ext-diff', '--no-textconv', '--relative', '--src-prefix=a/', '--dst-prefix=b/', '--inter-hunk-context=0'];
const LEFT_OUT_FILE = '.ring/left-out';
const environments = new Map<string, Record<string, string>>();
const answers = new Map<string, unknown>();
const [MOST_ANSWERS, LONGEST_ANSWER] = [200, 100_000];

/** Files that no snapshot or diff takes in while a cycle runs: what test runs write, and what the user set aside. */
export function leftOutFiles(root: string): string[] {
  const file = path.join(root, LEFT_OUT_FILE);
  return fs.existsSync(file) ? splitNul(fs.readFileSync(file, 'utf8')) : [];
}

export function setLeftOutFiles(root: string, files: string[]): void {
  ringDir(root);
  writeAtomic(path.join(root, LEFT_OUT_FILE), [...new Set(files)].join('\0'));
}

function contentPathspec(root: string): string[] {
  return ['.', ...NOT_CONTENT.map((glob) => `:(exclude,glob)${glob}`), ...leftOutFiles(root).map((file) => `:(exclude,literal)${file}`)];
}

export function gitPath(root: string, name: string): string {
  return path.resolve(root, git(root, ['rev-parse', '--git-path', name]));
}

/** The environment under which git sees snapshots as well as the repository's own objects. */
export function snapshotEnv(root: string): Record<string, string> {
  const known = environments.get(root) ?? { GIT_ALTERNATE_OBJECT_DIRECTORIES: JSON.stringify(gitPath(root, 'objects')) };
  environments.set(root, known);
  return { ...known, GIT_OBJECT_DIRECTORY: ringDir(root, 'objects') };
}

function treeGit(root: string, args: string[], options: GitOptions = {}): string {
  return git(root, args, { ...options, env: { ...snapshotEnv(root), ...options.env } });
}

/** What git says of objects named by their ids cannot change, and the checks of one change ask the same things many times. */
function askOnce<T extends string | Buffer | undefined>(ids: string[], question: unknown[], ask: () => T): T {
  if (!ids.every((id) => /^[\da-f]{40,64}$/.test(id))) return ask();
  const key = JSON.stringify(question);
  if (answers.has(key)) return answers.get(key) as T;
  if (answers.size >= MOST_ANSWERS) answers.clear();
  const answer = ask();
  if (answer !== undefined && answer.length < LONGEST_ANSWER) answers.set(key, answer);
  return answer;
}

function diff(root: string, from: string, to: string, options: string[], pathspec: string[]): string {
  const args = [...PLAIN_DIFF, '-M', ...options, from, to, '--', ...pathspec];
  return askOnce([from, to], [root, args], () => treeGit(root, args));
}

/** Runs `work` with an index file of its own: a copy of the user's, or an empty one. */
export function withScratchIndex<T>(root: string, start: 'copy' | 'empty', work: (env: Record<string, string>) => T): T {
  const dir = fs.mkdtempSync(path.join(ringDir(root, 'tmp'), 'index-'));
  const index = path.join(dir, 'index');
  try {
    const original = gitPath(root, 'index');
    // Git compares the index's own time with each file's, to catch an edit made in the same instant.
    if (start === 'copy' && fs.existsSync(original)) fs.cpSync(original, index, { preserveTimestamps: true });
    return work({ GIT_INDEX_FILE: index });
  } finally {
    fs.rmSync(dir, { recursive: true, force: true });
  }
}

/** The working tree's content, untracked files included. Compare two snapshots with `changedFiles`. */
export function snapshotTree(root: string): string {
  return withScratchIndex(root, 'copy', (env) => {
    const files = git(root, ['ls-files', '-z', '--modified', '--others', '--exclude-standard', '--', ...contentPathspec(root)], { env });
    // A nested repository is listed with a trailing slash. Its content is not this project's.
    const input = splitNul(files)
      .filter((file) => !file.endsWith('/'))
      .join('\0');
    if (input) treeGit(root, ['update-index', '--add', '--remove', '--replace', '-z', '--stdin'], { env, input: `${input}\0` });
    return writeTree(root, env);
  });
}

/** What is staged. */
export function snapshotIndex(root: string): string {
  return withScratchIndex(root, 'copy', (env) => writeTree(root, env));
}

/** A partial clone lacks the files that are not checked out, and git would otherwise fetch them all. */
function writeTree(root: string, env: Record<string, string>): string {
  return treeGit(root, ['write-tree', '--missing-ok'], { env });
}

/** The base to use before a first commit. */
export function emptyTree(root: string): string {
  return git(root, ['hash-object', '-t', 'tree', '--stdin'], { input: '' });
}

export function treeExists(root: string, tree: string): boolean {
  return runGit(root, ['cat-file', '-e', `${tree}^{tree}`], { env: snapshotEnv(root) }).ok;
}

export interface FileChange {
  path: string;
  status: 'added' | 'modified' | 'deleted' | 'renamed';
  oldPath?: string;
}

/** `from` and `to` are snapshots or commits. Paths are relative to `root`, and only those under it are listed. */
export function changedFiles(root: string, from: string, to: string): FileChange[] {
  if (from === to) return [];
  return parseNameStatus(diff(root, from, to, ['--name-status', '-z'], contentPathspec(root)));
}

/** Reads what git prints for `--name-status -z`. */
export function parseNameStatus(output: string): FileChange[] {
  const fields = splitNul(output);
  const changes: FileChange[] = [];
  for (let at = 0; at < fields.length; at += 2) {
    const [code = '', file = '', newPath = ''] = fields.slice(at, at + 3);
    if (code.startsWith('R')) {
      changes.push({ path: newPath, status: 'renamed', oldPath: file });
      at++;
    } else changes.push({ path: file, status: code === 'A' ? 'added' : code === 'D' ? 'deleted' : 'modified' });
  }
  return changes;
}

export function sameContent(root: string, from: string, to: string): boolean {
  return from === to || (treeExists(root, from) && changedFiles(root, from, to).length === 0);
}

export interface DiffOptions {
  paths?: string[];
  context?: number;
}

export function diffText(root: string, from: string, to: string, { paths, context = 3 }: DiffOptions = {}): string {
  const pathspec = paths?.map((file) => `:(literal)${file}`) ?? contentPathspec(root);
  return diff(root, from, to, [`-U${context}`], pathspec);
}

export interface Hunk {
  oldStart: number;
  oldLines: number;
  newStart: number;
  newLines: number;
}

/** The changed stretches of one file, with no context lines. */
export function hunksOf(root: string, from: string, to: string, change: FileChange): Hunk[] {
  return parseHunks(diffText(root, from, to, { paths: [change.path, change.oldPath ?? change.path], context: 0 }));
}

/** Reads the `@@` lines of a patch. */
export function parseHunks(patch: string): Hunk[] {
  return [...patch.matchAll(/^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/gm)].map(([, oldStart, oldLines, newStart, newLines]) => ({
    oldStart: Number(oldStart),
    oldLines: Number(oldLines ?? 1),
    newStart: Number(newStart),
    newLines: Number(newLines ?? 1),
  }));
}

/** The numbers of the lines that the change added or rewrote. */
export function changedLines(root: string, from: string, to: string, change: FileChange): number[] {
  return hunksOf(root, from, to, change).flatMap(({ newStart, newLines }) =>
    Array.from({ length: newLines }, (_, offset) => newStart + offset),
  );
}

/** A file's bytes in a snapshot or commit, or undefined where it has no such file. */
export function readFromTree(root: string, tree: string, file: string): Buffer | undefined {
  return askOnce([tree], [root, tree, file], () => {
    const { ok, stdout } = runGit(root, ['cat-file', 'blob', `${tree}:./${file}`], { env: snapshotEnv(root) });
    return ok ? stdout : undefined;
  });
}
