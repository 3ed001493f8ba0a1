// Generated from scripts/hooks/allow-draft.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { isGuideDraft } from "../workflows/release/guide-draft.js";
import { permission } from "./event.js";
export const handle = ({ tool_input: input, cwd }) => isGuideDraft(path.resolve(cwd, input?.file_path ?? "")) ? permission("allow", "A draft that Ring made.") : void 0;
