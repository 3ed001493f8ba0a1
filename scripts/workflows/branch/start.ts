import type { Result } from '../../shared/command.js';
import { InputError, Refusal } from '../../shared/errors.js';
import { mainRemote } from '../../git/forge/remote.js';
import { fetchRefs, remoteDefaultBranch } from '../../git/forge/transfer.js';
import { commitOf, git, runGit, tryGit } from '../../git/git.js';
import { count, oneLine } from '../../shared/markdown.js';
import { commitsBetween, requireCommitted } from '../../git/work-tree.js';
import { remoteNamedIn, requireBase } from './base.js';

export interface StartOptions {
  base?: string;
  'no-fetch'?: boolean;
}

/** Branches from the remote's tip, so the user's own copy of the base is never moved. */
export function startBranch(root: string, name: string, options: StartOptions): Result {
  if (name.startsWith('-') || name === 'HEAD' || !runGit(root, ['check-ref-format', `refs/heads/${name}`]).ok) {
    throw new InputError(`"${oneLine(name)}" is not a valid branch name. Use one such as feat/short-topic.`);
  }
  requireCommitted(root, { untracked: 'refuse' });
  const remote = remoteNamedIn(root, options.base ?? '') ?? mainRemote(root);
  if (remote && !options['no-fetch']) refresh(root, remote);
  const taken = [`refs/heads/${name}`, `refs/remotes/${mainRemote(root)}/${name}`].find((ref) => commitOf(root, ref));
  if (taken) throw new Refusal(`The branch ${name} exists already (${taken}). Switch to it, or choose another name.`);
  const base = requireBase(root, options.base, name);
  git(root, ['switch', '--quiet', '--no-track', '--no-overwrite-ignore', '--create', name, base.commit]);
  git(root, ['config', `branch.${name}.ringBase`, base.ref]);
  const localBase = commitOf(root, `refs/heads/${base.name}`);
  const leftOut = localBase ? commitsBetween(root, base.commit, localBase) : [];
  const lines = [
    `On ${name}, from ${base.ref} at ${base.commit.slice(0, 7)}${remote && options['no-fetch'] ? ', as last fetched' : ''}.`,
    leftOut.length > 0 && `The local ${base.name} has ${count(leftOut.length, 'unpushed commit')} that this branch lacks. Tell the user.`,
  ];
  return { text: lines.filter(Boolean).join('\n'), json: { branch: name, base, left_out: leftOut } };
}

function refresh(root: string, remote: string): void {
  try {
    fetchRefs(root, remote);
    const name = remoteDefaultBranch(root, remote);
    if (name) tryGit(root, ['remote', 'set-head', '--', remote, name]);
  } catch (error) {
    if (error instanceof Refusal) throw new Refusal(`${error.message}\nTo start from the base as last fetched, pass --no-fetch.`);
    throw error;
  }
}
