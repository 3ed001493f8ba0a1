// Generated from scripts/workflows/cycle/derived.ts by `npm run compile`. Do not edit.
import { schemaFile } from "../../shared/derived.js";
import { cycleSchema } from "./state.js";
export const derive = () => [schemaFile("cycle-state", "Ring cycle state (current-cycle.json)", cycleSchema)];
