import { dispatches, hasMark, mark } from '../../agents/briefs/running.js';
import { isAnswered } from '../../agents/briefs/store.js';
import { RECORDED, briefNamedIn } from '../brief-marker.js';
import type { Handler } from '../events.js';

/** Keeps the record of which agents are working, and a recorded answer out of the orchestrator's context. */
export const handle: Handler<'agent-started' | 'dispatch-returned' | 'agents-ended' | 'user-message'> = (event, root) => {
  if (!root) return undefined;
  if (event.kind === 'dispatch-returned') {
    const id = briefNamedIn(event.prompt)?.id;
    if (id && isAnswered(root, id)) return { kind: 'replace-answer', text: RECORDED };
    if (id) mark(root, id, event.inBackground ? 'background' : 'stopped');
    return id && event.inBackground ? { kind: 'hide-transcript' } : undefined;
  }
  for (const { id, agent, call } of dispatches(root).filter(({ session }) => session === event.session)) {
    // The event names no brief, but the dispatches of one message start together.
    if (event.kind === 'agent-started' && agent === event.agent) mark(root, id, 'started');
    if (event.kind === 'agents-ended' && call && event.calls.includes(call)) mark(root, id, 'stopped');
    // An agent that the user interrupts ends with no event. While one works in the foreground, no message gets through.
    if (event.kind === 'user-message' && !hasMark(root, id, 'background')) mark(root, id, 'stopped');
  }
  return undefined;
};
