// Generated from scripts/workflows/plan/derived.ts by `npm run compile`. Do not edit.
import { schemaFile } from "../../shared/derived.js";
import { recordSchema } from "./store.js";
export const derive = () => [schemaFile("plan", "Ring plan record (plan.json)", recordSchema)];
