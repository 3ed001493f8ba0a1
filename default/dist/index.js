// Generated from scripts/index.ts by `npm run compile`. Do not edit.
import { lint as lintPaths } from "./authoring/lint/api.js";
export function lint(paths = ".", options = {}) {
  return lintPaths([paths].flat(), options);
}
