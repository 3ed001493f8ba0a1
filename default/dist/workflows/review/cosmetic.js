// Generated from scripts/workflows/review/cosmetic.ts by `npm run compile`. Do not edit.
import { sameContent, snapshotIndex, snapshotTree, treeExists } from "../../git/tree.js";
import { withLock } from "../../shared/lock.js";
import { readReview, writeReview } from "./store.js";
export function treeOnDisk(root, { scope }) {
  return scope?.staged ? snapshotIndex(root) : snapshotTree(root);
}
export function holdsFor(root, round, tree) {
  return [round.tree, round.also_holds_for].some((known) => known !== void 0 && sameContent(root, known, tree));
}
export async function isCosmeticEdit(root, round, tree) {
  const { onlyCosmeticChanged } = await import("../../code/syntax/cosmetic.js");
  return treeExists(root, round.tree) && onlyCosmeticChanged(root, round.tree, tree);
}
export async function acceptCosmeticEdits(root, id) {
  const review = readReview(root, id);
  const tree = treeOnDisk(root, review);
  if (holdsFor(root, review.round, tree) || !await isCosmeticEdit(root, review.round, tree)) return;
  await withLock(root, "review", () => {
    const latest = readReview(root, id);
    if (latest.round.number === review.round.number) writeReview(root, { ...latest, round: { ...latest.round, also_holds_for: tree } });
  });
}
