import { isScheduled, noteScheduled } from '../../agents/scheduled-prompts.js';
import { noteScheduledMessage, noteUserMessage } from '../../agents/user-consent.js';
import type { Handler } from '../events.js';

/** Notes the user's latest message, and tells it from a prompt that the model scheduled for itself. */
export const handle: Handler<'user-message' | 'scheduled'> = ({ kind, text, session, dataDir }, root) => {
  if (kind === 'scheduled') noteScheduled({ root, dataDir }, text);
  else if (root && isScheduled({ root, dataDir }, text)) noteScheduledMessage(root, session);
  else if (root) noteUserMessage(root, session, text);
  return undefined;
};
