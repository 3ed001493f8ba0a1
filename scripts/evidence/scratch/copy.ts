// A scratch copy lies in the system's temp folder: inside the project, the user's own runner would find its tests,
// and Node would resolve its imports to the user's files.
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { commitOf, git, headCommit } from '../../git/git.js';
import { gitPath, snapshotEnv } from '../../git/tree.js';
import { InputError } from '../../shared/errors.js';
import { pluginRoot } from '../../shared/install.js';
import { isRunning, pidScope } from '../../shared/is-running.js';
import { processWatchers } from '../../shared/process.js';
import { isInside, ringDir } from '../../shared/workspace.js';
import { redirectPython } from './python.js';
import { bringUntracked } from './untracked.js';

export interface ScratchCopy {
  /** The project root in the copy. The copy is a git repository of its own, with the user's history. */
  root: string;
  /** Variables that every command in the copy needs, so that it loads the copy's code. */
  env: Record<string, string>;
  /** Ignored files and folders that were too large to copy. */
  notCopied: string[];
  /** Puts the files of another snapshot or commit in place, and undoes every `write`. */
  checkout(tree: string): void;
  /** Replaces one file, or removes it. The path is relative to `root`. */
  write(file: string, content: string | Buffer | undefined): void;
  /** A new empty folder beside the copy, which is removed with it. */
  newFolder(): string;
}

export interface ScratchOptions {
  /** Ignored files and folders to do without, relative to the root. The others (generated code, build output, `.env`) are copied. */
  leaveOut?: string[];
}

/** For a copy whose process cannot be seen from here. */
const ABANDONED_MS = 7 * 24 * 3600 * 1000;

/** Runs `work` in a copy of a snapshot or commit, and removes the copy afterwards. */
export async function withScratchCopy<T>(
  root: string,
  tree: string,
  work: (copy: ScratchCopy) => T | Promise<T>,
  { leaveOut = [] }: ScratchOptions = {},
): Promise<T> {
  removeAbandoned();
  const home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), `ring-scratch-${pidScope()}-${process.pid}-`)));
  const endGuard = startGuard(home);
  try {
    return await work(makeCopy(fs.realpathSync(root), tree, home, leaveOut));
  } finally {
    remove(home);
    endGuard();
  }
}

/** If Ring ends before it calls the function returned, the guard stops the tests and removes the copy. */
function startGuard(home: string): () => void {
  const program = path.join(pluginRoot, 'dist', 'evidence', 'scratch', 'guard.js');
  const guard = spawn(process.execPath, [program, home], {
    cwd: os.tmpdir(),
    stdio: ['pipe', 'ignore', 'ignore'],
    detached: true,
    windowsHide: true,
  });
  // Without it the checks still work, and the next run removes the copy.
  for (const emitter of [guard, guard.stdin]) emitter.on('error', () => undefined);
  const tell = (pids: number[]): void => void guard.stdin.write(`${JSON.stringify(pids)}\n`);
  processWatchers.add(tell);
  return () => {
    processWatchers.delete(tell);
    guard.kill('SIGKILL');
  };
}

function makeCopy(root: string, tree: string, home: string, leaveOut: string[]): ScratchCopy {
  const from = path.resolve(git(root, ['rev-parse', '--show-toplevel']));
  const to = path.join(home, 'tree', path.basename(from));
  const copyRoot = path.join(to, path.relative(from, root));
  const written = new Set<string>();
  const checkout = (next: string): void => {
    for (const file of written) fs.rmSync(file, { force: true });
    written.clear();
    // The user's repository writes the files, so that its line ends and filters apply as in their own tree.
    const settings = ['core.splitIndex', 'core.fsmonitor', 'index.sparse', 'submodule.recurse'].flatMap((key) => ['-c', `${key}=false`]);
    const env = { ...snapshotEnv(root), GIT_INDEX_FILE: path.join(to, '.git', 'index'), GIT_WORK_TREE: to };
    git(from, [...settings, 'read-tree', '--reset', '-u', next], { env });
    const head = commitOf(root, next) ?? headCommit(root) ?? 'ref: refs/heads/main';
    fs.writeFileSync(path.join(to, '.git', 'HEAD'), `${head}\n`);
    fs.mkdirSync(copyRoot, { recursive: true });
  };
  const write = (file: string, content: string | Buffer | undefined): void => {
    const target = path.resolve(copyRoot, file);
    let folder = path.dirname(target);
    while (!fs.existsSync(folder)) folder = path.dirname(folder);
    if (!isInside(to, fs.realpathSync(folder))) throw new InputError(`${file} lies outside the scratch copy, so Ring does not write it.`);
    const stats = fs.lstatSync(target, { throwIfNoEntry: false });
    written.add(target);
    // A link is replaced, never written through.
    if (content === undefined || !stats?.isFile()) fs.rmSync(target, { force: true, recursive: true });
    if (content === undefined) return;
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.writeFileSync(target, content);
  };
  const newFolder = (): string => fs.mkdtempSync(path.join(home, 'run-'));

  shareHistory(root, path.join(to, '.git'));
  checkout(tree);
  const notCopied = bringUntracked({ from, to, leftOut: new Set(leaveOut.map((file) => path.resolve(root, file))) });
  // uv and pnpm would otherwise reinstall into the user's packages, to make them fit the copy.
  const env = { ...redirectPython(from, to, newFolder()), UV_NO_SYNC: '1', npm_config_verify_deps_before_run: 'false', PWD: copyRoot };
  return { root: copyRoot, env, notCopied, checkout, write, newFolder };
}

/** A repository that borrows the user's objects. `git worktree` would leave a record in their `.git`, and `git clone` cannot share a shallow one. */
function shareHistory(root: string, gitDir: string): void {
  for (const folder of ['objects/info', 'refs', 'info']) fs.mkdirSync(path.join(gitDir, folder), { recursive: true });
  const isSha256 = git(root, ['rev-parse', '--show-object-format']) === 'sha256';
  const refs = git(root, ['for-each-ref', '--format=%(objectname) %(refname)', 'refs/heads', 'refs/tags', 'refs/remotes']);
  const inherited = (name: string): string => (fs.existsSync(gitPath(root, name)) ? fs.readFileSync(gitPath(root, name), 'utf8') : '');
  const files = {
    config: `[core]\nrepositoryformatversion = ${isSha256 ? '1\n[extensions]\nobjectformat = sha256' : '0'}\n`,
    'objects/info/alternates': `${gitPath(root, 'objects')}\n${ringDir(root, 'objects')}\n`,
    'packed-refs': refs && `${refs}\n`,
    'info/exclude': `${inherited('info/exclude')}\nnode_modules\n.venv\nvenv\n`,
    shallow: inherited('shallow'),
  };
  for (const [name, text] of Object.entries(files)) if (text) fs.writeFileSync(path.join(gitDir, name), text);
}

/** A copy stays behind where its guard was killed too. */
function removeAbandoned(): void {
  for (const name of fs.readdirSync(os.tmpdir())) {
    const [, scope, pid] = /^ring-scratch-(\w+)-(\d+)-/.exec(name) ?? [];
    if (!pid) continue;
    const home = path.join(os.tmpdir(), name);
    const age = Date.now() - (fs.lstatSync(home, { throwIfNoEntry: false })?.mtimeMs ?? 0);
    if (age > ABANDONED_MS || (scope === pidScope() && !isRunning(Number(pid)))) remove(home);
  }
}

function remove(home: string): void {
  try {
    fs.rmSync(home, { recursive: true, force: true, maxRetries: 3 });
  } catch {
    // A test may leave files that cannot be removed. That must not cost the result.
  }
}
