// Generated from scripts/workflows/debug/status.ts by `npm run compile`. Do not edit.
import { oneLine } from "../../shared/markdown.js";
const MISSES_BEFORE_RETHINK = 3;
export function causeOf({ hypotheses }) {
  return hypotheses.findLast(({ result }) => result === "confirmed");
}
function nextStep(session) {
  const { reproduction, hypotheses } = session;
  const last = hypotheses.at(-1);
  if (last && !last.result)
    return `Test hypothesis ${hypotheses.length}, then run \`ring debug result confirmed|refuted|unclear --saw TEXT\`.`;
  if (!reproduction) return "Write a test that asserts the right behaviour, then run `ring debug reproduce FILE`.";
  if (last?.result === "confirmed")
    return "If this explains the whole failure, undo your experiments and run `ring debug fix --prompt TEXT --title TEXT`. If not, state the next hypothesis.";
  const misses = hypotheses.length - 1 - hypotheses.findLastIndex(({ result }) => result === "confirmed");
  const rethink = misses >= MISSES_BEFORE_RETHINK ? `${misses} hypotheses in a row were not confirmed, so check what they all assume. ` : "";
  const narrow = reproduction.first_bad && hypotheses.length === 0 ? "Read what the bisect found with `git show`" : "Narrow it down";
  return `${rethink}${narrow}, then run \`ring debug hypothesis --claim TEXT --expect TEXT\`.`;
}
export function statusOf(session) {
  const { symptom, reproduction, hypotheses } = session;
  const lines = [
    `Debugging: ${oneLine(symptom)}`,
    ...reproduction ? describeReproduction(reproduction) : ["Not reproduced yet."],
    ...reproduction?.first_bad ? [`Bisect: ${reproduction.first_bad}`] : [],
    ...hypotheses.map(
      ({ claim, expect, result = "open", saw }, at) => `${at + 1}. (${result}) ${oneLine(claim)} Expected: ${oneLine(expect)}${saw ? ` Saw: ${oneLine(saw)}` : ""}`
    )
  ];
  return withNext(session, lines);
}
export function describeReproduction({ tests, failures, runs, log }) {
  return [
    `Reproduced in ${failures} of ${runs} runs (output in ${log}):`,
    ...tests.slice(0, 5).map(({ id, message }) => `- ${oneLine(id)}: ${message}`)
  ];
}
export function withNext(session, lines) {
  const next = nextStep(session);
  return { text: [...lines, `Next: ${next}`].join("\n"), json: { status: "open", ...session, next } };
}
