import { describeForNewContext } from '../workflows/cycle/api.js';
import type { Handler } from './event.js';

/** Says where a cycle stands, in a new conversation and after compaction. */
export const handle: Handler = ({ session_id }, root) => {
  const additionalContext = root && describeForNewContext(root, session_id);
  return additionalContext ? { hookSpecificOutput: { hookEventName: 'SessionStart', additionalContext } } : undefined;
};
