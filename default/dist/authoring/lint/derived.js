// Generated from scripts/authoring/lint/derived.ts by `npm run compile`. Do not edit.
// scripts/authoring/lint/derived.ts
import { generatedFiles } from "./api.js";
export {
  generatedFiles as derive
};
