// Generated from scripts/audits/readyz/derived.ts by `npm run compile`. Do not edit.
import { schemaFile } from "../../shared/derived.js";
import { readinessSchema } from "./contract.js";
export const derive = () => [schemaFile("readyz", "The answer of a readiness probe", readinessSchema)];
