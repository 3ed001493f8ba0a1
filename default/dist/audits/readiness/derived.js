// Generated from scripts/audits/readiness/derived.ts by `npm run compile`. Do not edit.
import { schemaFile } from "../../shared/derived.js";
import { dimensionsSchema, recordSchema } from "./formats.js";
export const derive = () => [
  schemaFile("readiness-dimensions", "What a production readiness audit checks", dimensionsSchema),
  schemaFile("readiness-audit", "The result of a production readiness audit (readiness.json)", recordSchema)
];
