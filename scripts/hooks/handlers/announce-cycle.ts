import { describeForNewContext } from '../../workflows/cycle/api.js';
import type { Handler } from '../events.js';

/** Reports a cycle's status, in a new conversation and after compaction. */
export const handle: Handler<'session-start'> = ({ session }, root) => {
  const text = root && describeForNewContext(root, session);
  return text ? { kind: 'add-context', text } : undefined;
};
