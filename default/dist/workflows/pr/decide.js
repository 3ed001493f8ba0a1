// Generated from scripts/workflows/pr/decide.ts by `npm run compile`. Do not edit.
import { InputError, Refusal } from "../../shared/errors.js";
import { shortList } from "../../shared/markdown.js";
import { idsOf, needsDecision, pickItems, requireBoard } from "./items.js";
import { nextStep } from "./next.js";
import { saveState } from "./state.js";
const MAX_REASON_CHARACTERS = 1e4;
const ADVICE = { new: "fix", agreed: "fix", contested: "contest", fixed: "done" };
export function decide(root, state, choice) {
  const chosen = chooseItems(requireBoard(root, state).items, choice);
  const actions = chosen.map((item) => ({ item, action: choice.action === "accept" ? ADVICE[item.stance] : choice.action }));
  const taken = actions.flatMap(({ item, action }) => action ? { id: item.id, decision: decisionFor(state, item, action, choice) } : []);
  const unadvised = actions.filter(({ action }) => !action).map(({ item }) => item.id);
  const next = { ...state, decisions: { ...state.decisions, ...Object.fromEntries(taken.map(({ id, decision }) => [id, decision])) } };
  saveState(root, next);
  const lines = [...new Set(taken.map(({ decision }) => decision.action))].map(
    (action) => `${action}: ${idsOf(taken.filter(({ decision }) => decision.action === action))}`
  );
  if (unadvised.length > 0) lines.push(`The reviewers have no agreed advice on ${shortList(unadvised, 20)}: ask the user.`);
  return { text: [...lines, `Next: ${nextStep(root, next)}`].join("\n"), json: { decided: taken, undecided: unadvised } };
}
function chooseItems(items, { ids, all, severity, from }) {
  const isBulk = all === true || severity !== void 0 || from !== void 0;
  if (isBulk === ids.length > 0) throw new InputError("Name the items, or choose them with --all, --severity or --from; not both.");
  if (!isBulk) return pickItems(items, ids);
  const chosen = items.filter(needsDecision).filter((item) => !severity || severity.some((level) => level === item.severity)).filter((item) => !from || from === (item.comment?.source ?? "reviewers"));
  if (chosen.length === 0) throw new Refusal("No undecided item fits. To change a decision, name the item.");
  return chosen;
}
function decisionFor({ review }, item, action, choice) {
  const reason = choice.reason?.trim() || void 0;
  const hasOwnWords = action === "contest" ? item.judgements.some(({ judgement }) => judgement.verdict === "contest") : action === "comment" && !item.comment;
  if (!reason && action !== "fix" && action !== "done" && !hasOwnWords) {
    throw new InputError(
      `To ${action} ${item.id}, give the user's words with --reason: ${action === "defer" ? "where it is tracked" : "they go in the reply"}.`
    );
  }
  if (reason && reason.length > MAX_REASON_CHARACTERS)
    throw new InputError(`--reason has ${reason.length} characters; the limit is ${MAX_REASON_CHARACTERS}.`);
  const isUncommitted = action === "done" && review?.tree !== review?.commit;
  const earlier = action === "fix" && item.decision?.action === "fix" ? item.decision : void 0;
  const file = choice.file?.replaceAll("\\", "/").replace(/^\.\//, "") ?? earlier?.file;
  return {
    action: isUncommitted ? "fix" : action,
    reason,
    file,
    commit: (earlier ?? review)?.commit ?? "",
    last_human_post: item.comment?.last_human_post
  };
}
