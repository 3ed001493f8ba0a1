// Generated from scripts/hooks/handlers/note-hooks.ts by `npm run compile`. Do not edit.
import { noteHooksRan } from "../../agents/hooks-seen.js";
export const handle = ({ session }, root) => {
  if (root) noteHooksRan(root, session);
  return void 0;
};
