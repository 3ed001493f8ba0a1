import type { LintResult } from '../types.js';
import { summaryLine } from './text.js';

const LEVELS = { error: 'error', warning: 'warning', info: 'notice' };

const data = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
const property = (text: string): string => text.replace(/[%\r\n:,]/g, encodeURIComponent);

/** GitHub's workflow commands. The escapes keep a file's name or text from becoming a command of its own. */
export function asAnnotations(result: LintResult): string {
  const lines = result.findings.map(
    ({ severity, file, line, column, rule, message, mend }) =>
      `::${LEVELS[severity]} file=${property(file)},line=${line},col=${column},title=${property(rule)}::${data(`${message} ${mend}`)}`,
  );
  return [...lines, summaryLine(result)].join('\n');
}
