// Generated from scripts/workflows/pr/next.ts by `npm run compile`. Do not edit.
import { count } from "../../shared/markdown.js";
import { sameContent } from "../../git/tree.js";
import { contains } from "../../git/work-tree.js";
import { areVerified, isFix, unconfirmedFixes, unmadeFixes, verifiedCommit } from "./fixes.js";
import { boardOf, idsOf, needsDecision } from "./items.js";
import { replyKey, wantsReply } from "./replies.js";
import { workSnapshot } from "./snapshot.js";
export function hasUnreviewedCommits(root, { review, pull, verified }) {
  if (!review || contains(root, review.commit, pull.commit)) return false;
  return ![review, verified].some((known) => known && sameContent(root, known.tree, pull.commit));
}
export function ciWait({ checks, awaited_checks }) {
  if (!checks) return "CI has not been read since the push";
  if (checks.failed > 0) return void 0;
  return checks.pending > 0 ? "CI is still running" : awaited_checks && "CI has checks still to start";
}
export function nextStep(root, state, board = boardOf(root, state), wording = {}) {
  const { pull } = state;
  if (!board) return "`ring pr review`, with --pool initial for work in progress or --pool final for all ten reviewers.";
  if (board.status.pending.length > 0) return "`ring pr status` prints the reviewers that have not answered.";
  if (hasUnreviewedCommits(root, state)) return "the pull request has commits that no reviewer has seen: `ring pr review`.";
  const undecided = board.items.filter(needsDecision);
  if (undecided.some(({ stance }) => stance === "unjudged"))
    return "comments have come since the review: `ring pr review`, or `ring pr show` to decide without a review.";
  if (undecided.length > 0) return `${count(undecided.length, "item")} to decide: \`ring pr show\`, then \`ring pr decide\`.`;
  const fixes = board.items.filter(isFix);
  if (fixes.length > 0 && !(areVerified(state, fixes) && verifiedCommit(root, state, pull.commit)))
    return fixingStep(root, state, fixes, wording);
  if (board.items.filter(wantsReply).some((item) => !state.answered.includes(replyKey(item)))) return "`ring pr post` shows the replies.";
  if (ciWait(state))
    return `\`ring branch ci --commit ${pull.commit.slice(0, 12)} --wait 540\` waits for CI. Then \`ring pr open ${pull.url}\` reads it.`;
  return wording.whenDone ?? "nothing is left. `ring pr summary` gives the verdict.";
}
export function failedChecksStep(failed) {
  return `fix ${failed.join(", ")}, then \`ring pr verify\`. If a check cannot run here, ask the user; --command names the ones to run.`;
}
function fixingStep(root, state, fixes, { isBatchShown }) {
  const { verified, last_verify: last } = state;
  const tree = workSnapshot(root, state);
  const unconfirmed = unconfirmedFixes(fixes);
  const review = unconfirmed.length > 0 && `\`ring pr review\`, to confirm the critical and high fixes (${idsOf(unconfirmed)})`;
  const unmade = unmadeFixes(root, state, fixes, tree);
  if (unmade.length > 0) {
    const then = `then ${review ? `${review}, and after that ` : ""}\`ring pr verify\`.`;
    if (unmade.length < fixes.length)
      return `fix ${idsOf(unmade)} (if it went in another file: \`ring pr decide fix ID --file PATH\`), ${then}`;
    return isBatchShown ? `make them all, ${then}` : `\`ring pr fixes\` lists the batch. Make it, ${then}`;
  }
  if (last && last.failed.length > 0 && sameContent(root, last.tree, tree)) return failedChecksStep(last.failed);
  if (unconfirmed.some(({ finding }) => finding?.proof?.state === "reproduced") && state.review && sameContent(root, state.review.tree, tree))
    return "`ring pr prove`, to see the tests of the reproduced findings pass.";
  if (review) return `${review}.`;
  if (!(verified && areVerified(state, fixes) && sameContent(root, verified.tree, tree))) return "`ring pr verify`.";
  return verifiedCommit(root, state, "HEAD") ? "`ring pr push`." : "show the user `ring pr summary`, and ask whether to commit the fixes.";
}
