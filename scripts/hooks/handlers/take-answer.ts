import { extractAnswer, recordAnswer } from '../../agents/briefs/record.js';
import { agentState, dispatches, forgetDispatch, hasMark, noteSentBack } from '../../agents/briefs/running.js';
import { briefExists, readBrief } from '../../agents/briefs/store.js';
import { RECORDED, briefNamedIn } from '../brief-marker.js';
import type { Decision, Handler, RingEvent } from '../events.js';

/** A last message up to this length costs the orchestrator less than another turn of the agent would. */
const SHORT_CHARACTERS = 400;

/** Records an agent's answer, and sends a malformed one back once. */
export const handle: Handler<'answer'> = (event, root) => {
  const id = root && briefOf(event, root);
  if (!root || !id || !briefExists(root, id) || event.agent !== readBrief(root, id).agent) return undefined;
  const decision = take(event, root, id);
  if (event.via === 'stop' && !decision) forgetDispatch(root, id);
  return decision;
};

function take({ message, via, wasSentBack }: RingEvent<'answer'>, root: string, id: string): Decision | undefined {
  const isSecondTry = wasSentBack || hasMark(root, id, 'sent-back');
  // Closing words after a report are no answer, and must not replace the reason why the report was refused.
  if (via === 'stop' && hasMark(root, id, 'sent-back') && !message.includes('{')) return undefined;
  const recording = recordAnswer(root, id, message, { relayed: false });
  if (recording.outcome === 'malformed') {
    if (isSecondTry) return undefined;
    if (via === 'tool') noteSentBack(root, id);
    const again = via === 'tool' ? 'Report again, with the whole JSON block as the message' : 'Give the whole JSON block again';
    const reason = `Ring could not record your answer: ${recording.problems.join('; ')}. ${again}, in the shape that your brief shows.`;
    return { kind: 'send-back', reason };
  }
  if (via === 'tool') return { kind: 'replace-answer', text: RECORDED };
  // A background agent's last message reaches the orchestrator whole, and no hook can replace it.
  const isLong = recording.outcome === 'recorded' && hasMark(root, id, 'background') && message.length > SHORT_CHARACTERS;
  return isLong ? { kind: 'send-back', reason: `${RECORDED} Do nothing more, and reply with the one word "Recorded".` } : undefined;
}

function briefOf({ prompt, message, agent, session }: RingEvent<'answer'>, root: string): string | undefined {
  const named = briefNamedIn(prompt)?.id;
  if (named) return named;
  const answer = extractAnswer(message);
  if (typeof answer !== 'string' && typeof answer.brief === 'string' && briefExists(root, answer.brief)) return answer.brief;
  // An agent whose prompt names no brief was not sent by Ring.
  if (prompt) return undefined;
  const [only, ...others] = dispatches(root).filter(
    (sent) => sent.agent === agent && sent.session === session && agentState(root, sent.id) !== 'stopped',
  );
  return others.length === 0 ? only?.id : undefined;
}
