// Generated from scripts/hooks/handlers/note-message.ts by `npm run compile`. Do not edit.
import { isScheduled, noteScheduled } from "../../agents/scheduled-prompts.js";
import { noteScheduledMessage, noteUserMessage } from "../../agents/user-consent.js";
export const handle = ({ kind, text, session, dataDir }, root) => {
  if (kind === "scheduled") noteScheduled({ root, dataDir }, text);
  else if (root && isScheduled({ root, dataDir }, text)) noteScheduledMessage(root, session);
  else if (root) noteUserMessage(root, session, text);
  return void 0;
};
