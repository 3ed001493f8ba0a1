// Generated from scripts/hooks/handlers/allow-draft.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { isGuideDraft } from "../../workflows/release/guide-draft.js";
export const handle = (event) => {
  const files = event.kind === "read" ? [event.file] : event.files;
  return files.every((file) => isGuideDraft(event.cwd, path.resolve(event.cwd, file))) ? { kind: "allow", reason: "A draft that Ring made." } : void 0;
};
