// Generated from scripts/workflows/debug/notes.ts by `npm run compile`. Do not edit.
import { cleanPrompt } from "../../agents/user-prompt.js";
import { snapshotTree } from "../../git/tree.js";
import { UsageError } from "../../shared/command.js";
import { Refusal } from "../../shared/errors.js";
import { oneLine } from "../../shared/markdown.js";
import { newRunId } from "../../shared/workspace.js";
import { RESULTS, openSession, readSession, saveSession } from "./session.js";
import { withNext } from "./status.js";
function required(flag, typed) {
  const text = cleanPrompt(typed, `Keep --${flag} to its gist.`);
  if (!text) throw new UsageError(`--${flag} is missing.`);
  return text;
}
export function startSession(root, typed) {
  const symptom = required("symptom", typed);
  const open = readSession(root);
  if (open)
    throw new Refusal(
      `A failure is being debugged already: ${oneLine(open.symptom, 120)}
Go on with \`ring debug status\`, or end it with \`ring debug close\`.`
    );
  const session = { format_version: 1, id: newRunId(), symptom, start: snapshotTree(root), hypotheses: [] };
  saveSession(root, session);
  return withNext(session, ["Started."]);
}
export function addHypothesis(root, typed) {
  const hypothesis = { claim: required("claim", typed.claim), expect: required("expect", typed.expect) };
  const session = openSession(root);
  const { hypotheses } = session;
  if (hypotheses.some(({ result }) => !result))
    throw new Refusal(`Hypothesis ${hypotheses.length} is still open. Record its result first, with \`ring debug result\`.`);
  hypotheses.push(hypothesis);
  saveSession(root, session);
  return withNext(session, []);
}
export function addResult(root, word, saw) {
  const result = RESULTS.find((each) => each === word);
  if (!result) throw new UsageError(`The result is one of ${RESULTS.join(", ")}; not "${oneLine(word, 40)}".`);
  const session = openSession(root);
  const open = session.hypotheses.find((hypothesis) => !hypothesis.result);
  if (!open) throw new Refusal("No hypothesis is open. State one before the experiment, with `ring debug hypothesis`.");
  Object.assign(open, { result, saw: required("saw", saw) });
  saveSession(root, session);
  return withNext(session, []);
}
