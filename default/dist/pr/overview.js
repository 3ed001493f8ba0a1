// Generated from scripts/pr/overview.ts by `npm run compile`. Do not edit.
import { dispatchText } from "../shared/briefs/store.js";
import { count, oneLine, paragraphs, shortList } from "../shared/markdown.js";
import { sameContent } from "../shared/tree.js";
import { contains } from "../shared/work-tree.js";
import { isFix, verifiedCommit } from "./fixes.js";
import { boardOf, needsDecision, placeOf, requireBoard } from "./items.js";
import { replyKey, wantsReply } from "./replies.js";
import { workSnapshot } from "./snapshot.js";
import { ACTIONS, writeBeside } from "./state.js";
const LIST_BYTES = 4e3;
const HEADINGS = {
  new: "new",
  question: "for the user to settle",
  agreed: "agreed with",
  contested: "contested",
  split: "with reviewers split",
  fixed: "already fixed",
  "no request": "asking for nothing",
  unjudged: "newer than the review"
};
export function itemLine(item) {
  const { id, severity, stance, title, sources } = item;
  const marks = [severity, (!severity || stance === "split" || stance === "question") && stance];
  return [id, ...marks, placeOf(item), JSON.stringify(oneLine(title, 90)), `[${sources.replaceAll("-reviewer", "")}]`].filter(Boolean).join(" ");
}
function withinBudget(lines, file) {
  let left = LIST_BYTES;
  const shown = lines.filter((line) => (left -= Buffer.byteLength(line) + 1) >= 0);
  return shown.length < lines.length ? [...shown, `${lines.length - shown.length} more in ${file}`] : shown;
}
function stanceCounts(items) {
  const counts = Object.entries(HEADINGS).map(
    ([stance, heading]) => [items.filter((item) => item.stance === stance).length, heading]
  );
  return counts.filter(([amount]) => amount > 0).map((parts) => parts.join(" ")).join(", ") || "no finding and no open comment";
}
function hasUnreviewedCommits(root, { review, pull, verified }) {
  if (!review || contains(root, review.commit, pull.commit)) return false;
  return ![review, verified].some((known) => known && sameContent(root, known.tree, pull.commit));
}
function areVerified({ verified }, fixes) {
  return fixes.every(({ id }) => verified?.fixes.includes(id));
}
export function nextStep(root, state, board = boardOf(root, state)) {
  if (!board) return "`ring pr review`, with --pool initial for work in progress or --pool final for all ten reviewers.";
  if (board.status.pending.length > 0) return "`ring pr status` prints the reviewers that have not answered.";
  if (hasUnreviewedCommits(root, state)) return "the pull request has commits that no reviewer has seen: `ring pr review`.";
  const undecided = board.items.filter(needsDecision);
  if (undecided.some(({ stance }) => stance === "unjudged"))
    return "comments have come since the review: `ring pr review`, or `ring pr show` to decide without.";
  if (undecided.length > 0) return `${count(undecided.length, "item")} to decide: \`ring pr show\`, then \`ring pr decide\`.`;
  const fixes = board.items.filter(isFix);
  if (fixes.length > 0 && !(areVerified(state, fixes) && verifiedCommit(root, state, state.pull.commit))) {
    const isCurrent = state.verified && areVerified(state, fixes) && sameContent(root, state.verified.tree, workSnapshot(root, state));
    if (!isCurrent) return "`ring pr fixes` lists the batch. Make it, then `ring pr verify`.";
    return verifiedCommit(root, state, "HEAD") ? "`ring pr push`." : "show the user the summary, and ask whether to commit the fixes.";
  }
  const isUnanswered = board.items.filter(wantsReply).some((item) => !state.answered.includes(replyKey(item)));
  return isUnanswered ? "`ring pr post` shows the replies." : "nothing is left. `ring pr summary` gives the verdict.";
}
export function overview(root, state) {
  const board = boardOf(root, state);
  const next = nextStep(root, state, board);
  if (!board)
    return { text: `#${state.pull.number} is not reviewed yet. Next: ${next}`, json: { number: state.pull.number, items: [], next } };
  const { status, items } = board;
  const json = {
    number: state.pull.number,
    round: status.round,
    reviewers: status.reviewers,
    pending: status.pending.map(({ id, agent }) => ({ id, agent }))
  };
  const notes = [
    ...status.reviewers.flatMap(
      ({ name, state: seat, reason }) => reason && reason !== "no answer yet" ? `${name}, ${seat.replace("_", " ")}: ${oneLine(reason, 200)}` : []
    ),
    ...status.warnings.map((warning) => `Warning: ${oneLine(warning, 200)}`)
  ];
  if (status.pending.length > 0) return { text: [...notes, dispatchText(status.pending), "Then run `ring pr status`."].join("\n"), json };
  const file = writeBeside(root, state, "items.txt", items.map(itemLine).join("\n"));
  const idsOf = (list) => shortList(
    list.map(({ id }) => id),
    20
  );
  const unverified = status.findings.filter(({ fate }) => fate === "unverified");
  const idle = items.filter(({ stance, decision }) => stance === "no request" && !decision);
  const relayed = status.reviewers.filter((reviewer) => reviewer.relayed).map(({ name }) => name);
  const lines = [
    `#${state.pull.number}, round ${status.round}: ${stanceCounts(items)}. Decided: ${items.filter(({ decision }) => decision).length}.`,
    ...notes,
    relayed.length > 0 && `Relayed, not seen by Ring: ${relayed.join(", ")}`,
    ...withinBudget(items.filter(needsDecision).map(itemLine), file),
    idle.length > 0 && `No decision needed, though one can be taken: ${idsOf(idle)}`,
    unverified.length > 0 && `Set aside, because their quoted code is not there: ${idsOf(unverified)} (${status.report})`,
    `Next: ${next}`
  ];
  return { text: lines.filter(Boolean).join("\n"), json: { ...json, items, unverified, next } };
}
function obstaclesOf(root, state, { items }) {
  const { pull, checks } = state;
  const fixes = items.filter(isFix);
  const undecided = items.filter(needsDecision);
  const isSerious = ({ severity }) => severity === "critical" || severity === "high";
  const kept = items.filter((item) => isSerious(item) && ["skip", "defer", "comment"].includes(item.decision?.action ?? ""));
  return [
    undecided.length > 0 && `${count(undecided.length, "item")} undecided`,
    kept.length > 0 && `critical or high and not fixed: ${shortList(
      kept.map(({ id }) => id),
      20
    )}`,
    !areVerified(state, fixes) ? "the fixes are not verified" : fixes.length > 0 && !verifiedCommit(root, state, pull.commit) && "the fixes are not pushed",
    hasUnreviewedCommits(root, state) && "it has commits that no reviewer has seen",
    !checks && "CI is unread since the push: `ring pr open` reads it",
    checks && (checks.failed > 0 ? "CI failed" : checks.pending > 0 && "CI is still running"),
    pull.review_decision === "CHANGES_REQUESTED" && "a reviewer on GitHub has requested changes",
    pull.conflicts && "it conflicts with its base",
    pull.draft && "it is a draft"
  ].filter((obstacle) => typeof obstacle === "string");
}
export function summary(root, state) {
  const board = requireBoard(root, state);
  const obstacles = obstaclesOf(root, state, board);
  const groups = ACTIONS.map((action) => ({ action, items: board.items.filter(({ decision }) => decision?.action === action) })).filter(
    ({ items }) => items.length > 0
  );
  const detailed = (item) => `- ${itemLine(item)}${item.decision?.reason ? `: ${oneLine(item.decision.reason)}` : ""}`;
  const file = writeBeside(
    root,
    state,
    "summary.txt",
    paragraphs(...groups.map(({ action, items }) => [`${action}:`, ...items.map(detailed)].join("\n")))
  );
  const sources = ["human", "bot", "ci", void 0].flatMap((source) => {
    const own = board.items.filter(({ comment }) => comment?.source === source);
    return own.length > 0 ? `From ${source ?? "reviewers"}: ${stanceCounts(own)}` : [];
  });
  const lines = [
    `#${state.pull.number}: ${obstacles.length > 0 ? `NEEDS CHANGES (${obstacles.join("; ")})` : "READY FOR MERGE"}`,
    ...state.checks?.passed === 0 ? ["No CI check has passed on its head."] : [],
    ...sources,
    ...groups.map(
      ({ action, items }) => `${action} (${items.length}): ${shortList(
        items.map(({ id }) => id),
        20
      )}`
    ),
    `Checks passed here: ${state.verified?.commands.join(", ") ?? "none run"}`,
    `Each decision with its reason: ${file}`,
    `Next: ${nextStep(root, state, board)}`
  ];
  return { text: lines.join("\n"), json: { ready: obstacles.length === 0, obstacles, decisions: state.decisions } };
}
