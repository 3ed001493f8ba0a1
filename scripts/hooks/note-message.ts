import { noteUserMessage } from '../agents/user-consent.js';
import type { Handler } from './event.js';

export const handle: Handler = ({ prompt = '', session_id, agent_id }, root) => {
  // The client also submits text of its own here, such as a background task's result. That comes in tags.
  const isUsers = agent_id === undefined && !/^\s*<[a-z][\w-]*[\s>]/.test(prompt);
  if (root && isUsers) noteUserMessage(root, session_id, prompt);
  return undefined;
};
