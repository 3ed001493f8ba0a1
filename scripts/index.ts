import { lint as lintPaths } from './authoring/lint/api.js';
import type { LintOptions, LintResult } from './authoring/lint/types.js';

export type { Finding, LintOptions, LintResult, Profile, Severity } from './authoring/lint/types.js';

/**
 * Checks marketplaces, plugins, `.claude` folders, skill folders or files, as `ring lint` does.
 * Rejects where the command exits 2: a missing path, a faulty config, or nothing to check.
 */
export function lint(paths: string | string[] = '.', options: LintOptions = {}): Promise<LintResult> {
  return lintPaths([paths].flat(), options);
}
