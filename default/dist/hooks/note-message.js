// Generated from scripts/hooks/note-message.ts by `npm run compile`. Do not edit.
import { noteUserMessage } from "../agents/user-consent.js";
export const handle = ({ prompt = "", session_id, agent_id }, root) => {
  const isUsers = agent_id === void 0 && !/^\s*<[a-z][\w-]*[\s>]/.test(prompt);
  if (root && isUsers) noteUserMessage(root, session_id, prompt);
  return void 0;
};
