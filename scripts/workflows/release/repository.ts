// Where the facts are read: in the user's repository, which stays as it is, or in a clone that is removed afterwards.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { InputError, Refusal } from '../../shared/errors.js';
import { mainRemote, withoutCredentials } from '../../git/forge/remote.js';
import { currentBranch, isShallow, tryGit } from '../../git/git.js';
import { isOffline } from '../../shared/install.js';
import { oneLine } from '../../shared/markdown.js';
import { STOP_SIGNALS, runProcess } from '../../shared/process.js';

export type Mode = 'STRICT_NO_TOUCH' | 'TEMP_CLONE_FOR_FRESH_REFS';

export interface Repository {
  dir: string;
  name: string;
  mode: Mode;
  /** What `HEAD` stands for. In a clone it would be the remote's default branch, not the user's. */
  head: string;
}

/** A partial clone would otherwise download the files that it lacks, into `.git`. */
export const NO_FETCH = { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none' };
const CLONE_TIMEOUT_MS = 540_000;

export function topLevel(cwd: string): string {
  const dir = tryGit(cwd, ['rev-parse', '--show-toplevel']);
  if (!dir) throw new InputError(`${cwd} is not in a git repository. Change to the project that is being released.`);
  return dir;
}

export function isPartialClone(dir: string): boolean {
  return tryGit(dir, ['config', '--get-regexp', '^(remote\\..*\\.promisor|extensions\\.partialclone)$']) !== undefined;
}

export async function withRepository<T>(cwd: string, clone: boolean, work: (repository: Repository) => T | Promise<T>): Promise<T> {
  const dir = topLevel(cwd);
  const remote = mainRemote(dir);
  const url = remote === undefined ? undefined : tryGit(dir, ['remote', 'get-url', '--', remote]);
  const name =
    (url ?? dir)
      .replace(/[\\/]*(\.git)?[\\/]*$/, '')
      .split(/[\\/:]/)
      .at(-1) || 'repository';
  if (!clone) {
    if (!isShallow(dir)) return work({ dir, name, mode: 'STRICT_NO_TOUCH', head: 'HEAD' });
    throw new InputError(
      'This clone is shallow, so commits may be missing from the range. Add --clone, or run `git fetch --unshallow --tags`.',
    );
  }
  if (url === undefined) throw new InputError('--clone needs a remote, and this repository has none. Leave it out to read the local refs.');
  if (isOffline() && !url.startsWith('file://') && !fs.existsSync(path.resolve(dir, url))) {
    throw new Refusal('--clone uses the network, and RING_OFFLINE is set. Leave it out to read the local refs.');
  }
  return withTemporaryFolder(async (folder) => {
    await cloneInto(folder, url, dir);
    return work({ dir: folder, name, mode: 'TEMP_CLONE_FOR_FRESH_REFS', head: currentBranch(dir) ?? 'HEAD' });
  });
}

async function cloneInto(folder: string, url: string, local: string): Promise<void> {
  // Borrowing the local objects leaves only what is new to download.
  const borrow = isShallow(local) || isPartialClone(local) ? [] : ['--reference-if-able', local];
  const command = ['git', 'clone', '--quiet', '--no-checkout', '--no-local', '--origin', 'origin', ...borrow, '--', url, folder];
  const run = await runProcess(command, { cwd: local, timeoutMs: CLONE_TIMEOUT_MS, env: { ...process.env, GIT_TERMINAL_PROMPT: '0' } });
  if (run.exitCode === 0) return;
  const reason = run.outcome === 'timed-out' ? `timed out after ${CLONE_TIMEOUT_MS / 1000} s` : oneLine(run.stderr, 400);
  throw new InputError(withoutCredentials(`Cannot clone ${url}: ${reason}`));
}

/** A signal is held back until the folder is gone, then raised again. */
async function withTemporaryFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  let received: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals): void => void (received = signal);
  for (const signal of STOP_SIGNALS) process.on(signal, hold);
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'ring-clone-'));
  try {
    return await work(folder);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    for (const signal of STOP_SIGNALS) process.off(signal, hold);
    if (received) process.kill(process.pid, received);
  }
}
