// The pull request's commits in this clone.
import { Refusal } from '../../shared/errors.js';
import { fetchRefs } from '../../git/forge/transfer.js';
import { git, splitNul, tryGit } from '../../git/git.js';
import { contains } from '../../git/work-tree.js';
import type { Pull, State } from './state.js';
import type { Target } from './target.js';

/** Through the base repository's `refs/pull`, which also serves forks. */
export function fetchPull(root: string, { remote, number }: Target, pull: Pull): void {
  fetchRefs(root, remote, [
    `+refs/pull/${number}/head:refs/ring/pr/${number}`,
    `+refs/heads/${pull.base}:refs/remotes/${remote}/${pull.base}`,
  ]);
  if (!contains(root, `refs/ring/pr/${number}`, pull.commit))
    throw new Refusal(`#${number} changed while it was read. Run the same command again.`);
}

export function mergeBase(root: string, { repository, pull }: State, commit: string): string {
  const base = tryGit(root, ['merge-base', `refs/remotes/${repository.remote}/${pull.base}`, commit]);
  if (base === undefined)
    throw new Refusal(`#${pull.number} shares no history with ${pull.base} here. In a shallow clone, run \`git fetch --unshallow\`.`);
  return base;
}

export function filesOf(root: string, state: State): string[] {
  return splitNul(git(root, ['diff', '--name-only', '--no-renames', '-z', mergeBase(root, state, state.pull.commit), state.pull.commit]));
}
