// Generated from scripts/workflows/pr/items.ts by `npm run compile`. Do not edit.
import { SEVERITIES, reviewAnswers, reviewStatus } from "../review/api.js";
import { InputError, Refusal } from "../../shared/errors.js";
import { oneLine, shortList } from "../../shared/markdown.js";
import { s } from "../../shared/schema.js";
import { judgementSchema } from "./state.js";
const STANCES = { agree: "agreed", contest: "contested", fixed: "fixed", no_request: "no request" };
const answerSchema = s.object({ comments: s.optional(s.record(judgementSchema)) });
export function judgementsOf(root, state) {
  const latest = /* @__PURE__ */ new Map();
  for (const { reviewer, value } of state.review ? reviewAnswers(root, state.review.id, answerSchema) : []) {
    for (const [id, judgement] of Object.entries(value.comments ?? {})) {
      latest.set(id, [...latest.get(id) ?? [], { reviewer, judgement, last_human_post: state.review?.seen_posts[id] }]);
    }
  }
  const standing = ({ id, last_human_post }) => (latest.get(id) ?? state.earlier_judgements[id] ?? []).filter((signed) => signed.last_human_post === last_human_post);
  return Object.fromEntries(state.comments.map((comment) => [comment.id, standing(comment)]));
}
export function boardOf(root, state) {
  if (!state.review) return void 0;
  const status = reviewStatus(root, state.review.id, state.review.tree);
  const judgements = judgementsOf(root, state);
  const items = [
    ...status.findings.filter(({ id, fate }) => fate === "new" || fate === "remains" || fate === "fixed" && id in state.decisions).map(ofFinding),
    ...status.questions.filter(({ decision }) => !decision).map(ofQuestion),
    ...state.comments.filter(({ id, closed }) => !closed || id in state.decisions).map((comment) => ofComment(comment, judgements[comment.id] ?? []))
  ].map((item) => ({ ...item, decision: decisionOn(item, state) }));
  const rank = ({ severity }) => severity ? SEVERITIES.indexOf(severity) : SEVERITIES.length;
  return { status, items: items.sort((a, b) => rank(a) - rank(b)) };
}
export function requireBoard(root, state) {
  const board = boardOf(root, state);
  if (!board) throw new Refusal("The reviewers have not looked at this pull request yet. Run `ring pr review`.");
  if (board.status.pending.length > 0) throw new Refusal("Not every reviewer has answered. `ring pr status` prints the missing calls.");
  return board;
}
export function pickItems(items, ids) {
  return ids.flatMap((word) => word.split(",")).filter(Boolean).map((id) => {
    const item = items.find((candidate) => candidate.id === id.toUpperCase());
    if (!item) throw new InputError(`There is no item "${oneLine(id, 40)}". \`ring pr status\` lists them.`);
    return item;
  });
}
export function needsDecision({ decision, stance, comment, finding }) {
  return !decision && stance !== "no request" && !comment?.closed && finding?.fate !== "fixed";
}
export function isSerious({ severity }) {
  return severity === "critical" || severity === "high";
}
export function idsOf(list) {
  return shortList(
    list.map(({ id }) => id),
    20
  );
}
export function quoted(title, maxLength) {
  const line = oneLine(title, maxLength);
  return line.includes('"') ? `\u201C${line}\u201D` : `"${line}"`;
}
export function placeOf({ file, line }) {
  return file === void 0 ? "" : oneLine(line === void 0 ? file : `${file}:${line}`);
}
export function decisionOn({ id, comment }, { decisions }) {
  return decisions[id]?.last_human_post === comment?.last_human_post ? decisions[id] : void 0;
}
function ofFinding(finding) {
  const { id, severity, file, line, title, reviewers, fate } = finding;
  return {
    id,
    stance: fate === "fixed" ? "fixed" : "new",
    severity,
    file,
    line,
    title,
    sources: reviewers.join(" + "),
    judgements: [],
    finding
  };
}
function ofQuestion(question) {
  const { id, file, line, reviewer } = question;
  return { id, stance: "question", severity: "medium", file, line, title: question.question, sources: reviewer, judgements: [], question };
}
export function titleOf({ text, source }) {
  return oneLine(source === "bot" && /^\*\*([^*\n]{8,})\*\*$/m.exec(text)?.[1] || text, 100);
}
function ofComment(comment, judgements) {
  const { id, file, line, author, source } = comment;
  const who = (verdict) => judgements.filter(({ judgement }) => judgement.verdict === verdict).map(({ reviewer }) => reviewer);
  const verdicts = [...new Set(judgements.map(({ judgement }) => judgement.verdict))].filter(
    (each, _, all) => each !== "no_request" || all.length === 1
  );
  const stance = verdicts.length > 1 ? "split" : verdicts[0] ? STANCES[verdicts[0]] : "unjudged";
  const severities = judgements.flatMap(({ judgement }) => judgement.verdict === "agree" ? judgement.severity ?? "medium" : []);
  const sources = [
    [`${author} (${source})`, ...who("agree")].join(" + "),
    who("contest").length > 0 && `contested by ${who("contest").join(", ")}`,
    who("fixed").length > 0 && `fixed, says ${who("fixed").join(", ")}`
  ];
  const severity = SEVERITIES.find((each) => severities.includes(each));
  return { id, stance, severity, file, line, title: titleOf(comment), sources: sources.filter(Boolean).join("; "), judgements, comment };
}
