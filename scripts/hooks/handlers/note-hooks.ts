import { noteHooksRan } from '../../agents/hooks-seen.js';
import type { Handler } from '../events.js';

/** Lets a cycle's command know that the conversation which runs it has hooks. */
export const handle: Handler<'shell'> = ({ session }, root) => {
  if (root) noteHooksRan(root, session);
  return undefined;
};
