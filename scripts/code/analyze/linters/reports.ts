// Reads the reports of linters, which may be anything when a linter breaks.
import { isRecord } from '../../../shared/validate.js';
import type { Severity, ToolFinding } from './linter.js';

type Fields = Record<string, unknown>;

export const fields = (value: unknown): Fields => (isRecord(value) ? value : {});
export const text = (value: unknown): string => (typeof value === 'string' ? value : '');
/** gosec gives lines as text, such as `"12-14"`. */
const position = (value: unknown): number => Math.max(1, Number.parseInt(String(value), 10) || 1);

export function records(value: unknown, what: string): Fields[] {
  if (!Array.isArray(value)) throw new Error(`its output has no list of ${what}`);
  return value.map(fields);
}

export function json(output: string): unknown {
  try {
    return JSON.parse(output);
  } catch {
    throw new Error('its output is not JSON');
  }
}

export function securitySeverity(level: unknown): Severity {
  return level === 'HIGH' ? 'error' : level === 'MEDIUM' ? 'warning' : 'info';
}

export function located(file: unknown, line: unknown, column: unknown): Pick<ToolFinding, 'file' | 'line' | 'column'> {
  return { file: text(file), line: position(line), column: position(column) };
}

/** The errors of a type checker that prints text. `pattern` has the groups `file`, `line`, `column`, `message` and `rule`. */
export function typeErrors(output: string, pattern: RegExp): ToolFinding[] {
  return [...output.matchAll(pattern)].map(({ groups: { file, line, column, message, rule = 'misc' } = {} }) => ({
    rule,
    severity: 'error',
    ...located(file, line, column),
    message: text(message),
  }));
}
