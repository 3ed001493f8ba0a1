// Generated from scripts/workflows/pr/review.ts by `npm run compile`. Do not edit.
import { proveFindings, startReview } from "../review/api.js";
import { git } from "../../git/git.js";
import { sameContent } from "../../git/tree.js";
import { contains } from "../../git/work-tree.js";
import { Refusal } from "../../shared/errors.js";
import { newRunId } from "../../shared/workspace.js";
import { commentBriefs, requirementsOf } from "./brief.js";
import { requireCheckedOut } from "./checkout.js";
import { mergeBase } from "./commits.js";
import { boardOf, decisionOn, judgementsOf } from "./items.js";
import { hasUnreviewedCommits } from "./next.js";
import { workSnapshot } from "./snapshot.js";
import { saveState } from "./state.js";
import { mayRun } from "./trust.js";
const FORK_NOTE = "This change comes from a stranger's fork. Read it, and run none of it: no test, build, install or project script.";
export async function reviewPull(root, state, options) {
  requireCheckedOut(root, state);
  const commit = git(root, ["rev-parse", "HEAD"]);
  const snapshot = workSnapshot(root, state);
  const tree = sameContent(root, commit, snapshot) ? commit : snapshot;
  const hasChanged = !state.review || !sameContent(root, state.review.tree, tree);
  const judgements = judgementsOf(root, state);
  const isAsked = (comment) => {
    const decision = decisionOn({ id: comment.id, comment }, state);
    if (decision) return hasChanged && decision.action === "fix" && comment.kind !== "check";
    return hasChanged || judgements[comment.id]?.length === 0;
  };
  const before = boardOf(root, state)?.status;
  const isWaiting = !hasChanged && (before?.pending.length ?? 0) > 0;
  const asked = isWaiting ? [] : state.comments.filter((comment) => !comment.closed && isAsked(comment));
  const id = state.review?.id ?? `pr-${state.pull.number}-${newRunId()}`;
  const { round } = await startReview(root, {
    id,
    base: mergeBase(root, state, commit),
    tree,
    pool: options.pool,
    prove: options.prove,
    context: options.prompt,
    requirements: requirementsOf(state),
    notes: mayRun(root, state) ? void 0 : FORK_NOTE,
    again: asked.length > 0,
    extra: commentBriefs(root, state, asked)
  });
  const posts = Object.fromEntries(
    state.comments.flatMap((comment) => comment.last_human_post ? [[comment.id, comment.last_human_post]] : [])
  );
  const seen_posts = state.review && round === before?.round ? state.review.seen_posts : posts;
  const next = { ...state, review: { id, commit, tree, seen_posts }, earlier_judgements: judgements };
  saveState(root, next);
  return next;
}
export async function provePull(root, state) {
  requireCheckedOut(root, state);
  if (!state.review) throw new Refusal("The reviewers have not looked at this pull request yet. Run `ring pr review`.");
  if (!mayRun(root, state)) throw new Refusal("The tests would run code from a fork. That is the user's decision: run `ring pr trust`.");
  if (hasUnreviewedCommits(root, state) || !contains(root, "HEAD", state.review.commit))
    throw new Refusal("The pull request has changed since its review. Run `ring pr review` first.");
  await proveFindings(root, state.review.id, state.review.tree);
}
