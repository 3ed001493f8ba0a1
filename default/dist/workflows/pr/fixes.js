// Generated from scripts/workflows/pr/fixes.ts by `npm run compile`. Do not edit.
import { Refusal } from "../../shared/errors.js";
import { tryGit } from "../../git/git.js";
import { changedFiles, sameContent } from "../../git/tree.js";
import { idsOf, isSerious, needsDecision, requireBoard } from "./items.js";
const SEARCHED_COMMITS = 30;
export function isFix({ decision }) {
  return decision?.action === "fix";
}
export function areVerified({ verified }, fixes) {
  return fixes.every(({ id }) => verified?.fixes.includes(id));
}
export function unconfirmedFixes(fixes) {
  return fixes.filter((item) => isSerious(item) && item.stance !== "fixed" && item.comment?.kind !== "check" && !item.comment?.closed);
}
function fileOf({ decision, file }) {
  return decision?.file ?? file;
}
export function requireDecided(root, state) {
  const { items } = requireBoard(root, state);
  const undecided = items.filter(needsDecision);
  if (undecided.length > 0) throw new Refusal(`Fixes go in as one batch, after every decision. Undecided: ${idsOf(undecided)}.`);
  return items;
}
export function unmadeFixes(root, { review }, fixes, tree) {
  const changes = /* @__PURE__ */ new Map();
  const changedSince = (from) => {
    if (!changes.has(from))
      changes.set(
        from,
        changedFiles(root, from, tree).flatMap((change) => [change.path, change.oldPath ?? change.path])
      );
    return changes.get(from) ?? [];
  };
  return fixes.filter((item) => {
    const sinceDecision = changedSince(item.decision?.commit ?? tree);
    if (item.stance === "fixed" && sinceDecision.length > 0) return false;
    const changed = item.comment?.kind === "check" || item.comment?.closed || item.question ? sinceDecision : changedSince(review?.tree ?? tree);
    const file = fileOf(item);
    return file === void 0 ? item.comment?.kind !== "check" || changed.length === 0 : !changed.includes(file);
  });
}
export function verifiedCommit(root, { verified }, tip) {
  const commits = (verified && tryGit(root, ["rev-list", `--max-count=${SEARCHED_COMMITS}`, tip, "--"])?.split("\n")) ?? [];
  return commits.find((commit) => verified && sameContent(root, verified.tree, commit));
}
export function commitOfFix(root, item, verified) {
  const file = fileOf(item);
  return file && tryGit(root, ["rev-list", "-1", `${item.decision?.commit}..${verified}`, "--", `:(literal)${file}`]) || verified;
}
