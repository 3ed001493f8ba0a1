import { annotation } from '../../../shared/github-annotation.js';
import type { LintResult } from '../types.js';
import { summaryLine } from './text.js';

const LEVELS = { error: 'error', warning: 'warning', info: 'notice' };

export function asAnnotations(result: LintResult): string {
  const lines = result.findings.map(({ severity, file, line, column, rule, message, mend }) =>
    annotation(LEVELS[severity], { file, line, col: column, title: rule }, `${message} ${mend}`),
  );
  return [...lines, summaryLine(result)].join('\n');
}
