import { isAnswered } from '../agents/briefs/store.js';
import { isRecord } from '../shared/validate.js';
import { briefNamedIn } from './brief-marker.js';
import type { Handler } from './event.js';

/** Keeps a recorded answer out of the orchestrator's context: `ring` reports what matters in it. */
export const handle: Handler = ({ tool_input: input, tool_response: response }, root) => {
  const id = briefNamedIn(input?.prompt)?.id;
  if (!root || !id || !isAnswered(root, id) || !isRecord(response) || !Array.isArray(response.content)) return undefined;
  const content = [{ type: 'text', text: 'Ring has recorded this answer.' }];
  return { hookSpecificOutput: { hookEventName: 'PostToolUse', updatedToolOutput: { ...response, content } } };
};
