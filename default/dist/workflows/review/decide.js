// Generated from scripts/workflows/review/decide.ts by `npm run compile`. Do not edit.
import { InputError } from "../../shared/errors.js";
import { withLock } from "../../shared/lock.js";
import { shortList } from "../../shared/markdown.js";
import { requireConsent } from "../../agents/user-consent.js";
import { isOpen } from "./finding.js";
import { tally } from "./ledger.js";
import { reviewStatus } from "./status.js";
import { readReview, writeReview } from "./store.js";
const VERB = String.raw`(?<!(?:not|n['’]?t|never) )\b(?:dismiss|ignore|skip)\b`;
const NAMED = new RegExp(String.raw`${VERB}((?:[\s,:&]+(?:[FQ]\d+(?:-F?\d+)?|findings?|and)\b)+)`, "gi");
const REFERRED = new RegExp(String.raw`\b([FQ]\d+)\b(?:(?![FQ]\d)[^\n])*?${VERB} +(?:it|that)\b`, "gi");
const EVERY = new RegExp(
  String.raw`${VERB} +(?:(?:them )?all(?: of them|(?: the)? findings)?|the rest) *(?:[.,:;!\n]|$|because|but|except)`,
  "i"
);
export function dismisses(message, id) {
  const said = message.split(/(?<=[.!?\n])/).filter((sentence) => !sentence.endsWith("?")).join("");
  const number = Number(id.slice(1));
  const ranges = [...said.matchAll(NAMED)].flatMap(([, list = ""]) => [...list.toUpperCase().matchAll(/([FQ])(\d+)(?:-F?(\d+))?/g)]);
  const isNamed = ranges.some(
    ([, letter = "", from, to = from]) => id.startsWith(letter) && number >= Number(from) && number <= Number(to)
  );
  const isReferredTo = [...said.matchAll(REFERRED)].some(([, named]) => named?.toUpperCase() === id);
  return isNamed || isReferredTo || EVERY.test(said) && !new RegExp(`\\b${id}\\b`, "i").test(message);
}
export function dismissFindings(root, id, ids, reason, consent) {
  return decide(root, id, reason, (review) => {
    const open = tally(root, review).findings.filter(isOpen);
    const chosen = [...new Set(ids.map((given2) => given2.toUpperCase()))].map((given2) => pick(open, given2, "finding"));
    const names = chosen.map((finding) => finding.id);
    const given = consent ?? requireConsent(root, {
      since: chosen.map(({ at }) => at).sort().at(-1) ?? "",
      command: `ring review dismiss ${names.join(" ")} --reason "\u2026"`,
      saying: { word: `dismiss ${names.join(", ")}`, test: (message) => names.every((name) => dismisses(message, name)) }
    });
    return names.map((name) => decisionOf(name, "dismissed", reason, given));
  });
}
export function resolveQuestion(root, id, questionId, outcome, answer) {
  return decide(root, id, answer, (review) => {
    const question = pick(
      tally(root, review).questions.filter(({ decision }) => !decision),
      questionId.toUpperCase(),
      "question"
    );
    const consent = requireConsent(root, { since: question.at, command: `ring review resolve ${question.id} --${outcome} --reason "\u2026"` });
    return [decisionOf(question.id, outcome, answer, consent)];
  });
}
async function decide(root, id, reason, take) {
  if (!reason.trim()) throw new InputError('A decision is recorded with its reason: add --reason "\u2026".');
  await withLock(root, "review", () => {
    const review = readReview(root, id);
    writeReview(root, { ...review, decisions: [...review.decisions, ...take(review)] });
  });
  return reviewStatus(root, id);
}
function pick(open, id, noun) {
  const item = open.find((candidate) => candidate.id === id);
  if (item) return item;
  throw new InputError(
    `${id} is not an open ${noun} of this review. Open: ${shortList(
      open.map((other) => other.id),
      20
    ) || "none"}.`
  );
}
function decisionOf(id, outcome, reason, consent) {
  const user_message = consent.via === "message" ? consent.text : void 0;
  return { id, outcome, reason: reason.trim(), at: (/* @__PURE__ */ new Date()).toISOString(), via: consent.via, user_message };
}
