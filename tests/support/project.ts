// Scratch projects, and the built `ring` run in them as a user runs it.
import { execFileSync, spawn } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export const REPO_ROOT = path.join(import.meta.dirname, '..', '..');
export const RING_BIN = path.join(REPO_ROOT, 'default', 'bin', 'ring');

export type Files = Record<string, string | Uint8Array>;

let scratchRoot: string | undefined;
let sharedHome: string | undefined;

/** A new folder outside the checkout. Under vitest, the whole run's temp folder is removed at the end. */
export function scratchDir(files: Files = {}): string {
  scratchRoot ??= fs.realpathSync(process.env.RING_TEST_TMP ?? os.tmpdir());
  const dir = fs.mkdtempSync(path.join(scratchRoot, 'ring-'));
  writeFiles(dir, files);
  return dir;
}

/** For a benchmark or tool, which has no vitest to clean up after it: every scratch folder of `work` is removed. */
export async function withScratch<T>(work: (dir: string) => T | Promise<T>): Promise<T> {
  const dir = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'ring-scratch-')));
  [scratchRoot, sharedHome] = [dir, undefined];
  try {
    return await work(dir);
  } finally {
    [scratchRoot, sharedHome] = [undefined, undefined];
    fs.rmSync(dir, { recursive: true, force: true, maxRetries: 3 });
  }
}

export function writeFiles(dir: string, files: Files): void {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(dir, name)), { recursive: true });
    fs.writeFileSync(path.join(dir, name), content);
  }
}

export function readFile(dir: string, name: string): string {
  return fs.readFileSync(path.join(dir, name), 'utf8');
}

/** An environment built from nothing: none of the machine's git settings, credentials or model variables. */
export function cleanEnv(extra: NodeJS.ProcessEnv = {}): NodeJS.ProcessEnv {
  sharedHome ??= scratchDir({ '.gitconfig': '[user]\nname = Test\nemail = test@example.invalid\n[init]\ndefaultBranch = main\n' });
  return {
    PATH: process.env.PATH,
    HOME: sharedHome,
    LANG: 'C.UTF-8',
    GIT_CONFIG_NOSYSTEM: '1',
    RING_OFFLINE: '1',
    // Planting faults takes seconds for each unit. The tests that are about it turn it on.
    RING_MUTATION: '0',
    GOCACHE: path.join(REPO_ROOT, 'node_modules', '.cache', 'go-build'),
    GOPROXY: 'off',
    GOTOOLCHAIN: 'local',
    ...extra,
  };
}

export function git(dir: string, ...args: string[]): string {
  return execFileSync('git', args, { cwd: dir, env: cleanEnv(), encoding: 'utf8', stdio: 'pipe' }).replace(/\n$/, '');
}

export function commitAll(dir: string, message = 'Change'): string {
  git(dir, 'add', '-A');
  git(dir, 'commit', '-q', '--allow-empty', '-m', message);
  return git(dir, 'rev-parse', 'HEAD');
}

/** A git repository on `main`, with these files in its first commit. */
export function scratchRepo(files: Files = {}): string {
  const dir = scratchDir(files);
  git(dir, 'init', '-q');
  commitAll(dir, 'Start');
  return dir;
}

export interface RunOptions {
  env?: NodeJS.ProcessEnv;
  input?: string;
}

export interface Run {
  code: number | null;
  stdout: string;
  stderr: string;
  /** Both streams. */
  output: string;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- tests assert on the shape
  readonly json: any;
}

/** Asynchronous, so that a loopback server in the same test can answer. */
export function run(cwd: string, [program = '', ...args]: string[], { env, input }: RunOptions = {}): Promise<Run> {
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, { cwd, env: cleanEnv(env) });
    let stdout = '';
    let stderr = '';
    child.stdout.setEncoding('utf8').on('data', (text: string) => (stdout += text));
    child.stderr.setEncoding('utf8').on('data', (text: string) => (stderr += text));
    child.stdin.on('error', () => undefined).end(input);
    child.on('error', reject).on('close', (code) => {
      const result = { code, stdout, stderr, output: stdout + stderr };
      resolve(Object.defineProperty(result, 'json', { get: () => JSON.parse(stdout) }) as Run);
    });
  });
}

/** What marks a call as the model's, in the conversation `one`. */
export const IN_CONVERSATION: RunOptions = { env: { CLAUDECODE: '1', CLAUDE_CODE_SESSION_ID: 'one' } };

export function ring(cwd: string, args: string[], options?: RunOptions): Promise<Run> {
  return run(cwd, [process.execPath, RING_BIN, ...args], options);
}
