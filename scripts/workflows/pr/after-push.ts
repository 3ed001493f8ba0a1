// GitHub takes a moment to show a push: first as the pull request's head, then in its checks.
import { setTimeout as sleep } from 'node:timers/promises';
import { CI_START_MS } from '../../git/forge/checks.js';
import { git, splitNul } from '../../git/git.js';
import { contains } from '../../git/work-tree.js';
import { readPull } from './github.js';
import type { Pull, State } from './state.js';
import type { Target } from './target.js';

const REREADINGS = 5;

/** Reads again while the head is behind the one that is known. If it stays there, the branch was really reset. */
export async function readCurrentPull(root: string, target: Target, known: Pull | undefined): Promise<Pull> {
  for (let reading = 0; ; reading++) {
    const pull = await readPull(target);
    const isBehind = known && pull.commit !== known.commit && contains(root, known.commit, pull.commit);
    if (!isBehind || reading === REREADINGS) return pull;
    await sleep(1000);
  }
}

/**
 * The checks that `head` is likely to get and does not show yet. A new head should get as many as the one before,
 * and at least one where it has a workflow. A path filter may rightly start fewer, so the wait has an end.
 */
export function awaitedChecks(root: string, earlier: State | undefined, head: string, shown: number): State['awaited_checks'] {
  const awaited =
    earlier?.pull.commit === head
      ? earlier.awaited_checks
      : { count: likelyChecks(root, earlier, head), until: new Date(Date.now() + CI_START_MS).toISOString() };
  return awaited && shown < awaited.count && Date.now() < Date.parse(awaited.until) ? awaited : undefined;
}

function likelyChecks(root: string, earlier: State | undefined, head: string): number {
  const before = Object.values(earlier?.checks ?? {}).reduce((sum, amount) => sum + amount, 0);
  const workflows = splitNul(git(root, ['ls-tree', '-z', '--name-only', head, '.github/workflows/']));
  return Math.max(before, earlier?.awaited_checks?.count ?? 0, workflows.some((file) => /\.ya?ml$/.test(file)) ? 1 : 0);
}
