// Puts the pull request's code in the working tree.
import path from 'node:path';
import { Refusal } from '../../shared/errors.js';
import { commitOf, currentBranch, runGit } from '../../git/git.js';
import { oneLine, shortList } from '../../shared/markdown.js';
import { contains, requireCommitted } from '../../git/work-tree.js';
import type { Pull, State } from './state.js';
import { filesActingOnCheckout, isFromStranger, mayRun } from './trust.js';

/** A stranger's branch may be called `main`, so it gets a name of its own. */
export function localBranchFor(root: string, pull: Pull): string {
  return isFromStranger(root, pull) || pull.branch.startsWith('-') ? `pr/${pull.number}` : pull.branch;
}

/** `earlierHead` is the head at the last reading. A local branch that is still there holds nothing of the user's. */
export function checkOut(root: string, state: State, earlierHead: string | undefined): void {
  const { pull, local_branch: branch } = state;
  const local = commitOf(root, `refs/heads/${branch}`);
  const isCurrent = local !== undefined && contains(root, local, pull.commit);
  // Once fixes are under way, a dirty tree is the work itself.
  if (isCurrent && currentBranch(root) === branch && state.review) return;
  requireCommitted(root, { untracked: 'allow' });
  if (local && !isCurrent && local !== earlierHead && !contains(root, pull.commit, local)) {
    throw new Refusal(
      `The local branch ${branch} and #${pull.number} have diverged. With the user, merge refs/ring/pr/${pull.number} into it or rename it.`,
    );
  }
  const isTrusted = mayRun(root, state);
  const acting = isTrusted ? [] : filesActingOnCheckout(root, state);
  if (acting.length > 0) {
    throw new Refusal(
      `#${pull.number} comes from a fork and changes ${oneLine(shortList(acting))}, which take effect on checkout. Run \`ring pr trust\`.`,
    );
  }
  // The user's own post-checkout hook may install or build whatever was checked out.
  const hooks = isTrusted ? [] : ['-c', `core.hooksPath=${path.join(root, '.git', 'ring-no-hooks')}`];
  const where = isCurrent ? [branch] : ['--force-create', branch, pull.commit];
  const { ok, stderr } = runGit(root, [...hooks, 'switch', '--quiet', '--no-overwrite-ignore', ...where]);
  if (!ok) throw new Refusal(`Cannot check out #${pull.number}: ${stderr}`);
}

export function requireCheckedOut(root: string, { local_branch, pull }: State): void {
  if (currentBranch(root) !== local_branch || !contains(root, 'HEAD', pull.commit)) {
    throw new Refusal(`The working tree is not on #${pull.number}. Run \`ring pr open ${pull.number}\`.`);
  }
}
