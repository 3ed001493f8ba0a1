import type { ChildProcess } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { codeOf } from './errors.js';

/** Loaded on first use: it brings Node's streams and sockets, which a command that starts nothing can do without. */
export const childProcess = (): typeof import('node:child_process') =>
  createRequire(import.meta.url)('node:child_process') as typeof import('node:child_process');

/** Of each stream only this much, the end, is kept. */
const MAX_OUTPUT_BYTES = 128 * 1024 * 1024;
export const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const isWindows = process.platform === 'win32';
const running = new Set<ChildProcess>();
/** Each is told the ids of all running processes, whenever one starts or ends. */
export const processWatchers = new Set<(pids: number[]) => void>();

export interface RunOptions {
  cwd: string;
  timeoutMs: number;
  /** The whole environment. This process's by default. */
  env?: NodeJS.ProcessEnv;
  input?: string;
  /** In place of `input`: gets the running child, to write to it and read from it. */
  talk?(child: ChildProcess): void;
  /** Ends it early, with the processes that it started. */
  signal?: AbortSignal;
}

export interface ProcessRun {
  outcome: 'exited' | 'timed-out' | 'not-found';
  exitCode: number | null;
  stdout: string;
  stderr: string;
  durationMs: number;
}

/** Runs a program with no shell. When it ends or its time is up, so do the processes that it started. */
export async function runProcess([program = '', ...args]: readonly string[], options: RunOptions): Promise<ProcessRun> {
  // Windows installs npm's commands as .cmd files, which `spawn` cannot start.
  const start = isWindows ? (await import('cross-spawn')).default : childProcess().spawn;
  const startedAt = Date.now();
  const child = start(program, args, { cwd: options.cwd, env: options.env, detached: !isWindows, windowsHide: true });
  const stdout = collect(child.stdout);
  const stderr = collect(child.stderr);
  child.stdin?.on('error', () => undefined);
  if (options.talk) options.talk(child);
  else child.stdin?.end(options.input);
  let outcome: ProcessRun['outcome'] = 'exited';
  const timer = setTimeout(() => {
    outcome = 'timed-out';
    killTree(child);
  }, options.timeoutMs);
  options.signal?.addEventListener('abort', () => running.has(child) && killTree(child));
  track(child);
  try {
    const exitCode = await new Promise<number | null>((resolve, reject) => {
      child.on('error', (error) => {
        if (codeOf(error) !== 'ENOENT' && codeOf(error) !== 'EACCES') return reject(error);
        outcome = 'not-found';
        resolve(null);
      });
      child.on('exit', (code) => {
        clearTimeout(timer);
        killTree(child);
        // A daemon that left the process group may hold the pipes open for ever.
        setTimeout(() => setImmediate(resolve, code), 5_000).unref();
      });
      child.on('close', resolve);
    });
    return { outcome, exitCode, stdout: stdout(), stderr: stderr(), durationMs: Date.now() - startedAt };
  } finally {
    clearTimeout(timer);
    untrack(child);
    child.stdout?.destroy();
    child.stderr?.destroy();
  }
}

function collect(stream: NodeJS.ReadableStream | null): () => string {
  const chunks: Buffer[] = [];
  let size = 0;
  stream?.on('data', (chunk: Buffer) => {
    chunks.push(chunk);
    for (size += chunk.length; size > MAX_OUTPUT_BYTES;) size -= chunks.shift()?.length ?? size;
  });
  return () => Buffer.concat(chunks).toString();
}

export function killTree({ pid, exitCode }: Pick<ChildProcess, 'pid' | 'exitCode'>): void {
  if (pid === undefined) return;
  if (isWindows) {
    if (exitCode === null) childProcess().spawnSync('taskkill', ['/pid', String(pid), '/T', '/F']);
    return;
  }
  for (const target of [-pid, ...(exitCode === null ? descendantsOf(pid) : [])]) {
    try {
      process.kill(target, 'SIGKILL');
    } catch {
      // It has ended already.
    }
  }
}

/** Finds also the children that started a process group of their own. */
function descendantsOf(pid: number): number[] {
  const table = childProcess().spawnSync('ps', ['-A', '-o', 'pid=,ppid='], { encoding: 'utf8' }).stdout ?? '';
  const pairs = table.split('\n').map((row) => row.trim().split(/\s+/).map(Number));
  const family = new Set([pid]);
  for (const member of family) for (const [child, parent] of pairs) if (child && parent === member) family.add(child);
  return [...family].slice(1);
}

function stopAll(signal: NodeJS.Signals): void {
  for (const child of running) {
    killTree(child);
    untrack(child);
  }
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}

function track(child: ChildProcess): void {
  if (running.size === 0) for (const signal of STOP_SIGNALS) process.on(signal, stopAll);
  running.add(child);
  tellWatchers();
}

function untrack(child: ChildProcess): void {
  running.delete(child);
  tellWatchers();
  if (running.size === 0) for (const signal of STOP_SIGNALS) process.off(signal, stopAll);
}

function tellWatchers(): void {
  for (const tell of processWatchers) tell([...running].flatMap(({ pid }) => pid ?? []));
}

/** Looks in `node_modules/.bin` from `cwd` upwards, where one is given, and then on the PATH. */
export function findProgram(name: string, cwd?: string): string | undefined {
  const dirs = [...(cwd === undefined ? [] : localBinDirs(cwd)), ...(process.env.PATH ?? '').split(path.delimiter).filter(Boolean)];
  const names = isWindows ? ['.exe', '.cmd', '.bat'].map((extension) => name + extension) : [name];
  return dirs.flatMap((dir) => names.map((file) => path.join(dir, file))).find((file) => fs.existsSync(file) && fs.statSync(file).isFile());
}

function localBinDirs(dir: string): string[] {
  const parent = path.dirname(dir);
  return [path.join(dir, 'node_modules', '.bin'), ...(parent === dir ? [] : localBinDirs(parent))];
}

/** How to start one of the project's commands as a package script would: with its packages' programs, and its leading `NAME=value` words. */
export function asScript(cwd: string, words: string[], variables: NodeJS.ProcessEnv = {}): { argv: string[]; env: NodeJS.ProcessEnv } {
  const start = words.findIndex((word) => !/^\w+=/.test(word));
  const pathKey = Object.keys(process.env).find((key) => key.toUpperCase() === 'PATH') ?? 'PATH';
  const env = {
    ...process.env,
    [pathKey]: [...localBinDirs(cwd), process.env[pathKey]].join(path.delimiter),
    // CI keeps runners from watching, from honouring `.only` and from writing the snapshots that they should compare.
    CI: 'true',
    ...variables,
    ...Object.fromEntries(words.slice(0, start).map((word) => word.split(/=(.*)/s, 2))),
  };
  return { argv: words.slice(start), env };
}
