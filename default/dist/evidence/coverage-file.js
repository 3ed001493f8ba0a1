// Generated from scripts/evidence/coverage-file.ts by `npm run compile`. Do not edit.
import { readCoverageFile } from "../project/runners/coverage-formats.js";
export function readCoverage(root, file) {
  return readCoverageFile({ root, cwd: root }, file);
}
