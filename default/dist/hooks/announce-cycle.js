// Generated from scripts/hooks/announce-cycle.ts by `npm run compile`. Do not edit.
import { describeForNewContext } from "../workflows/cycle/api.js";
export const handle = ({ session_id }, root) => {
  const additionalContext = root && describeForNewContext(root, session_id);
  return additionalContext ? { hookSpecificOutput: { hookEventName: "SessionStart", additionalContext } } : void 0;
};
