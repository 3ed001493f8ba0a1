import { groupBy } from '../../../shared/group-by.js';
import { count, oneLine } from '../../../shared/markdown.js';
import type { Finding, LintResult } from '../types.js';

const COLOURS = { error: 31, warning: 33, info: 36, bold: 1, dim: 2 };
const MAX_PLACES = 5;

export function wantsColour(env: NodeJS.ProcessEnv, isTerminal: boolean): boolean {
  if (env.NO_COLOR) return false;
  return env.FORCE_COLOR === undefined ? isTerminal && env.TERM !== 'dumb' : !['0', 'false'].includes(env.FORCE_COLOR);
}

/** One line for each cause, in the form that terminals and editors turn into a link. `expanded` gives one for each finding. */
export function asText(result: LintResult, { coloured = false, expanded = false } = {}): string {
  const paint = (style: keyof typeof COLOURS, text: string): string => (coloured ? `\x1b[${COLOURS[style]}m${text}\x1b[0m` : text);
  const lineOf = ({ file, line, column, severity, message, mend, rule }: Finding): string =>
    `${paint('bold', `${oneLine(file)}:${line}:${column}`)} ${paint(severity, severity)} ${message} ${mend} ${paint('dim', `[${rule}]`)}`;
  const groups = [...groupBy(result.findings, (finding) => (expanded ? undefined : finding.group) ?? finding).values()];
  const lines = groups.flatMap(([first, ...others]) => {
    if (!first || others.length === 0) return first ? [lineOf(first)] : [];
    const places = others.slice(0, MAX_PLACES).map(({ file, line }) => `${file === first.file ? 'line ' : `${oneLine(file)}:`}${line}`);
    const rest = others.length > MAX_PLACES ? ' and others (--expand lists them)' : '';
    return [lineOf(first), paint('dim', `  ${others.length} more with this cause: ${places.join(', ')}${rest}`)];
  });
  return [...lines, summaryLine(result)].join('\n');
}

export function summaryLine({ findings, summary: { files, errors, warnings, infos, fixed, suppressed, baselined } }: LintResult): string {
  const levels = [errors > 0 && count(errors, 'error'), warnings > 0 && count(warnings, 'warning'), infos > 0 && count(infos, 'note')];
  const fixable = findings.filter((finding) => finding.fixable).length;
  const notes = [
    fixed > 0 && `${fixed} fixed.`,
    fixable > 0 && `${fixable} can be fixed with --fix.`,
    suppressed > 0 && `${suppressed} suppressed.`,
    baselined > 0 && `${baselined} in the baseline.`,
  ];
  return [`${levels.filter(Boolean).join(', ') || 'No findings'} in ${count(files, 'file')}.`, ...notes].filter(Boolean).join(' ');
}
