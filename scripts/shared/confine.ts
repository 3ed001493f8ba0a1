// Limits this process to what pre-approval promises, whichever command it runs. A repository can steer a command
// through any path that it stores, so the check wraps Node's own functions, which no command can forget to call.
// It guards Ring's code against being misled. It would not stop code that is written to escape.
import fs from 'node:fs';
import { createRequire, syncBuiltinESMExports } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Bounds } from './bounds.js';
import { beginConfinement, isConfined, overstep, type Confinement } from './confinement.js';
import { joinAsTyped, realPath } from './real-path.js';

/** `entry` changes a folder's entry, and does not follow a link there. */
type Access = 'read' | 'write' | 'entry';
type Functions = Record<string, unknown>;

/** What each function does to its leading arguments. Looking up whether a path exists is free. */
const FILE_FUNCTIONS: Record<string, (Access | undefined)[]> = {
  readFile: ['read'],
  readdir: ['read'],
  opendir: ['read'],
  createReadStream: ['read'],
  writeFile: ['write'],
  appendFile: ['write'],
  createWriteStream: ['write'],
  truncate: ['write'],
  chmod: ['write'],
  utimes: ['write'],
  mkdir: ['write'],
  mkdtemp: ['entry'],
  rm: ['entry'],
  rmdir: ['entry'],
  unlink: ['entry'],
  rename: ['entry', 'entry'],
  copyFile: ['read', 'write'],
  cp: ['read', 'write'],
  link: ['write', 'entry'],
  symlink: [undefined, 'entry'],
};
/** The last two end a git that hangs. */
const PROGRAMS = /^(git|ps|taskkill)(\.exe)?$/i;

/** Runs `work` within the bounds, and is for a process that does nothing else. `isWaived` is asked only if it tries to leave them. */
export async function confined<T>(bounds: Bounds, isWaived: () => boolean, work: () => T | Promise<T>): Promise<T> {
  const held: Confinement = { isWaived };
  beginConfinement(held);
  guardFiles(bounds);
  guardProcesses(bounds);
  syncBuiltinESMExports();
  const [outcome] = await Promise.allSettled([(async () => work())()]);
  // The command may have caught the refusal, and gone on without what it needed.
  if (held.refusal) throw held.refusal;
  if (outcome.status === 'rejected') throw outcome.reason;
  return outcome.value;
}

function guard(owner: object, name: string, check: (args: unknown[]) => void): void {
  const original = (owner as Functions)[name];
  if (typeof original !== 'function') return;
  (owner as Functions)[name] = function (this: unknown, ...args: unknown[]): unknown {
    if (isConfined()) check(args);
    return original.apply(this, args);
  };
}

function guardFiles({ mayRead, mayWrite }: Bounds): void {
  const check = (target: unknown, access: Access | undefined): void => {
    const named = target instanceof URL ? fileURLToPath(target) : Buffer.isBuffer(target) ? target.toString() : target;
    if (!access || typeof named !== 'string') return;
    const file = joinAsTyped(process.cwd(), named);
    const real = access === 'entry' ? path.join(realPath(path.dirname(file)), path.basename(file)) : realPath(file);
    if (access === 'read' ? mayRead(real) || !fs.existsSync(real) : mayWrite(real)) return;
    overstep(`${access === 'read' ? 'read' : 'write'} ${real}, which is not one of the project's files`);
  };
  const guardEach = (name: string, checkArgs: (args: unknown[]) => void): void => {
    guard(fs, name, checkArgs);
    guard(fs, `${name}Sync`, checkArgs);
    guard(fs.promises, name, checkArgs);
  };
  for (const [name, accesses] of Object.entries(FILE_FUNCTIONS))
    guardEach(name, (args) => accesses.forEach((access, index) => check(args[index], access)));
  guardEach('open', ([file, flags]) => check(file, opensToWrite(flags) ? 'write' : 'read'));
}

function opensToWrite(flags: unknown): boolean {
  const { O_WRONLY, O_RDWR, O_CREAT } = fs.constants;
  return typeof flags === 'number' ? (flags & (O_WRONLY | O_RDWR | O_CREAT)) !== 0 : typeof flags === 'string' && /[wa+]/.test(flags);
}

function guardProcesses({ mayRead }: Bounds): void {
  const load = createRequire(import.meta.url);
  const processes = load('node:child_process') as object;
  for (const name of ['spawn', 'spawnSync', 'exec', 'execSync', 'execFile', 'execFileSync', 'fork'])
    guard(processes, name, ([program, , options]) => {
      const cwd = (options as { cwd?: string } | undefined)?.cwd ?? process.cwd();
      if (!PROGRAMS.test(path.basename(String(program)))) overstep(`run ${String(program)}`);
      if (!mayRead(realPath(path.resolve(cwd)))) overstep(`run git in ${cwd}, which is outside the project`);
    });
  guard((load('node:net') as typeof import('node:net')).Socket.prototype, 'connect', () => overstep('use the network'));
}
