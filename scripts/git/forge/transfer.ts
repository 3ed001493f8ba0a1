// The git commands that talk to a remote.
import { Refusal } from '../../shared/errors.js';
import { runGit, tryGit } from '../git.js';
import { isOffline } from '../../shared/install.js';
import { parseRemoteUrl, withoutCredentials } from './remote.js';

export function requireOnline(what: string): void {
  if (isOffline()) throw new Refusal(`${what} needs the network, and RING_OFFLINE=1 is set. Unset it to go on.`);
}

/** `remote` is a remote's name or an address. One on this machine works offline. */
function transfer(root: string, verb: 'fetch' | 'push' | 'ls-remote', remote: string, flags: string[], refs: string[]): string {
  const addresses =
    tryGit(root, ['remote', 'get-url', ...(verb === 'push' ? ['--push', '--all'] : []), '--', remote]) ??
    tryGit(root, ['ls-remote', '--get-url', '--', remote]) ??
    remote;
  if (addresses.split('\n').some(parseRemoteUrl)) requireOnline(`git ${verb}`);
  const { ok, stdout, stderr } = runGit(root, [verb, ...flags, '--', remote, ...refs]);
  if (ok) return stdout.toString();
  // Git's hints name forced pushes, and a failing hook explains itself on either stream.
  const lines = `${stdout.toString()}\n${stderr}`.split('\n').filter((line) => line.trim() && !line.startsWith('hint:'));
  const behind = /non-fast-forward|fetch first/.test(stderr)
    ? '\nThe remote has commits that you lack. Merge them, check again, then push.'
    : '';
  throw new Refusal(`git ${verb} failed:\n${withoutCredentials(lines.slice(-20).join('\n'))}${behind}`);
}

export function fetchRefs(root: string, remote: string, refspecs: string[] = []): void {
  transfer(root, 'fetch', remote, ['--quiet', '--no-recurse-submodules'], refspecs);
}

/** Pushes one object to one ref, with hooks. It cannot force: the refspec starts with an object id. */
export function pushRef(root: string, remote: string, objectId: string, ref: string): void {
  transfer(root, 'push', remote, ['--quiet', '--no-follow-tags'], [`${objectId}:${ref}`]);
}

/** The branch that the remote's HEAD names now. A clone remembers only what it was at cloning. */
export function remoteDefaultBranch(root: string, remote: string): string | undefined {
  return /^ref: refs\/heads\/(\S+)\tHEAD$/m.exec(transfer(root, 'ls-remote', remote, ['--symref'], ['HEAD']))?.[1];
}
