import { readCoverageFile } from '../project/runners/coverage-formats.js';
import type { LineCoverage } from '../project/runners/runner.js';

export type { LineCoverage };

/** Reads a run's coverage file, or any report whose paths start at the project root. */
export function readCoverage(root: string, file: string): Promise<LineCoverage> {
  return readCoverageFile({ root, cwd: root }, file);
}
