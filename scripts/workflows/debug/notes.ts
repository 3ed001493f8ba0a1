// The steps that only keep the record, and run none of the project's code.
import { cleanPrompt } from '../../agents/user-prompt.js';
import { snapshotTree } from '../../git/tree.js';
import { UsageError, type Result } from '../../shared/command.js';
import { Refusal } from '../../shared/errors.js';
import { oneLine } from '../../shared/markdown.js';
import { newRunId } from '../../shared/workspace.js';
import { RESULTS, openSession, readSession, saveSession, type Session } from './session.js';
import { withNext } from './status.js';

function required(flag: string, typed: string | undefined): string {
  const text = cleanPrompt(typed, `Keep --${flag} to its gist.`);
  if (!text) throw new UsageError(`--${flag} is missing.`);
  return text;
}

export function startSession(root: string, typed: string | undefined): Result {
  const symptom = required('symptom', typed);
  const open = readSession(root);
  if (open)
    throw new Refusal(
      `A failure is being debugged already: ${oneLine(open.symptom, 120)}\nGo on with \`ring debug status\`, or end it with \`ring debug close\`.`,
    );
  const session: Session = { format_version: 1, id: newRunId(), symptom, start: snapshotTree(root), hypotheses: [] };
  saveSession(root, session);
  return withNext(session, ['Started.']);
}

export function addHypothesis(root: string, typed: { claim?: string; expect?: string }): Result {
  const hypothesis = { claim: required('claim', typed.claim), expect: required('expect', typed.expect) };
  const session = openSession(root);
  const { hypotheses } = session;
  if (hypotheses.some(({ result }) => !result))
    throw new Refusal(`Hypothesis ${hypotheses.length} is still open. Record its result first, with \`ring debug result\`.`);
  hypotheses.push(hypothesis);
  saveSession(root, session);
  return withNext(session, []);
}

export function addResult(root: string, word: string, saw: string | undefined): Result {
  const result = RESULTS.find((each) => each === word);
  if (!result) throw new UsageError(`The result is one of ${RESULTS.join(', ')}; not "${oneLine(word, 40)}".`);
  const session = openSession(root);
  const open = session.hypotheses.find((hypothesis) => !hypothesis.result);
  if (!open) throw new Refusal('No hypothesis is open. State one before the experiment, with `ring debug hypothesis`.');
  Object.assign(open, { result, saw: required('saw', saw) });
  saveSession(root, session);
  return withNext(session, []);
}
