// Generated from scripts/agents/explorers/advance.ts by `npm run compile`. Do not edit.
import { findBrief, isWorking, readAnswer } from "../briefs/store.js";
import { withLock } from "../../shared/lock.js";
import { answerSchema, briefFor, dismissalSchema, findingSchema } from "./brief.js";
import { locateQuote } from "./quote.js";
import { readRun, saveRun } from "./run.js";
import { statusOf } from "./status.js";
const MOST_ANSWERS = 3;
const MOST_OFFERS = 3;
const MOST_AT_ONCE = 10;
export function advanceRun(root, id, { vet, vetAnswer, dispatch = true } = {}) {
  return withLock(root, "sweep", () => {
    const run = readRun(root, id);
    for (const angle of run.angles) {
      for (const part of run.parts.filter((each) => each.angle === angle.id)) {
        const answer = part.brief === void 0 ? void 0 : readAnswer(root, part.brief, answerSchema);
        if (!answer) continue;
        const refusal = vetAnswer?.(answer.value, angle);
        if (refusal === void 0) takeAnswer({ root, run, angle, part, vet }, answer.value);
        else
          part.rejections.push(
            answer.value.findings.map(({ file, line, problem }) => ({ file, line, problem, reason: "its answer was refused" }))
          );
        closeBrief(part, answer.relayed, refusal);
      }
    }
    const pending = dispatch ? handOut(root, run) : [];
    saveRun(root, run);
    const stalled = pending.length > 0 && run.parts.every((part) => part.done || part.offers > MOST_OFFERS);
    return { ...statusOf(root, run), root, pending, stalled };
  });
}
function extraOf(value, { properties = {} }) {
  return Object.fromEntries(Object.entries(value).filter(([key]) => !Object.hasOwn(properties, key)));
}
function takeAnswer({ root, run, angle, part, vet }, value) {
  const offered = new Set(part.open);
  const open = new Set(part.open);
  const candidatesAmong = (numbers, among) => [...new Set(numbers)].filter((number) => among.has(number)).flatMap((number) => angle.candidates[number - 1] ?? []);
  const rejections = [];
  for (const given of value.findings) {
    const { candidates: numbers = [], severity, quote, problem, fix } = given;
    const place = locateQuote(root, given);
    const id = `F-${String(run.parts.reduce((sum, { findings }) => sum + findings.length, 1)).padStart(3, "0")}`;
    const details = { id, angle: angle.id, severity, quote, problem, fix, candidates: candidatesAmong(numbers, offered) };
    const finding = typeof place === "string" ? place : { ...details, ...place, extra: extraOf(given, findingSchema) };
    const outcome = typeof finding === "string" ? finding : vet?.(finding, angle) ?? finding;
    if (typeof outcome === "string") {
      rejections.push({ file: given.file, line: given.line, problem, reason: outcome });
      continue;
    }
    const twin = part.findings.find((other) => other.file === outcome.file && other.line === outcome.line && other.problem === problem);
    if (twin) twin.candidates.push(...candidatesAmong(numbers, open));
    else part.findings.push(outcome);
    for (const number of numbers) open.delete(number);
  }
  for (const given of value.dismissed) {
    const candidates = candidatesAmong(given.candidates, open);
    if (candidates.length > 0) part.dismissals.push({ candidates, reason: given.reason, extra: extraOf(given, dismissalSchema) });
    for (const number of given.candidates) open.delete(number);
  }
  const unfinished = value.unfinished?.trim();
  part.open = [...open];
  part.searches &&= Boolean(unfinished);
  part.unfinished = unfinished || void 0;
  part.searched.push(unfinished ? `${value.searched} Unfinished: ${unfinished}` : value.searched);
  part.rejections.push(rejections);
  part.extras.push(extraOf(value, answerSchema));
}
function closeBrief(part, relayed, refusal) {
  const settled = refusal === void 0 && part.open.length === 0 && !part.searches && part.rejections.at(-1)?.length === 0;
  part.refusal = refusal;
  part.relayed ||= relayed;
  part.answers++;
  part.done = settled || part.answers >= MOST_ANSWERS;
  part.brief = void 0;
  part.offers = 0;
}
function handOut(root, run) {
  const batchOf = (angle) => angle.batch ?? 1;
  const waiting = run.angles.flatMap(
    (angle) => run.parts.filter((part) => part.angle === angle.id && !part.done).map((part) => ({ angle, part }))
  );
  const batch = Math.min(...waiting.filter(({ part }) => part.offers < MOST_OFFERS).map(({ angle }) => batchOf(angle)));
  const isStuck = ({ part }) => Number(part.offers >= MOST_OFFERS);
  const due = waiting.filter(({ angle }) => batchOf(angle) <= batch).sort((a, b) => isStuck(a) - isStuck(b));
  return due.slice(0, MOST_AT_ONCE).map(({ angle, part }) => {
    if (part.brief === void 0 || !isWorking(root, part.brief)) part.offers++;
    const unanswered = findBrief(root, part.brief);
    if (unanswered) return unanswered;
    const earlier = new Set(run.angles.filter((other) => batchOf(other) < batchOf(angle)).map(({ id }) => id));
    const known = [...part.findings, ...run.parts.filter((other) => earlier.has(other.angle)).flatMap(({ findings }) => findings)];
    const brief = briefFor(root, run, angle, part, known);
    part.brief = brief.id;
    return brief;
  });
}
