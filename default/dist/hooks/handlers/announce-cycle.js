// Generated from scripts/hooks/handlers/announce-cycle.ts by `npm run compile`. Do not edit.
import { describeForNewContext } from "../../workflows/cycle/api.js";
export const handle = ({ session }, root) => {
  const text = root && describeForNewContext(root, session);
  return text ? { kind: "add-context", text } : void 0;
};
