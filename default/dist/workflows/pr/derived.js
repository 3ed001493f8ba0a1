// Generated from scripts/workflows/pr/derived.ts by `npm run compile`. Do not edit.
import { schemaFile } from "../../shared/derived.js";
import { stateSchema } from "./state.js";
export const derive = () => [schemaFile("pull-request", "Ring pull request review state", stateSchema)];
