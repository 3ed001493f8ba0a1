// An edit to only comments, formatting or documents keeps a round valid.
import { sameContent, snapshotIndex, snapshotTree, treeExists } from '../../git/tree.js';
import { withLock } from '../../shared/lock.js';
import { readReview, writeReview, type Review, type Round } from './store.js';

export function treeOnDisk(root: string, { scope }: Review): string {
  return scope?.staged ? snapshotIndex(root) : snapshotTree(root);
}

export function holdsFor(root: string, round: Round, tree: string): boolean {
  return [round.tree, round.also_holds_for].some((known) => known !== undefined && sameContent(root, known, tree));
}

export async function isCosmeticEdit(root: string, round: Round, tree: string): Promise<boolean> {
  const { onlyCosmeticChanged } = await import('../../code/syntax/cosmetic.js');
  return treeExists(root, round.tree) && onlyCosmeticChanged(root, round.tree, tree);
}

/** Call this before reading a status against the files on disk. */
export async function acceptCosmeticEdits(root: string, id: string): Promise<void> {
  const review = readReview(root, id);
  const tree = treeOnDisk(root, review);
  if (holdsFor(root, review.round, tree) || !(await isCosmeticEdit(root, review.round, tree))) return;
  await withLock(root, 'review', () => {
    const latest = readReview(root, id);
    if (latest.round.number === review.round.number) writeReview(root, { ...latest, round: { ...latest.round, also_holds_for: tree } });
  });
}
