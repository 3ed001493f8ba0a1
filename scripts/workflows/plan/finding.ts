import type { Place } from '../../shared/place.js';

export type Rule =
  | 'missing-document'
  | 'unreadable'
  | 'no-requirements'
  | 'requirement-without-id'
  | 'duplicate-requirement'
  | 'requirement-without-task'
  | 'requirement-without-design'
  | 'unknown-requirement'
  | 'task-without-requirement'
  | 'task-without-criteria'
  | 'not-carried'
  | 'task-file'
  | 'orphan-subtask'
  | 'too-many-tasks'
  | 'placeholder'
  | 'unapproved'
  | 'edited'
  | 'stale';

export interface Finding extends Place {
  rule: Rule;
  severity: 'error' | 'warning';
  message: string;
}

export function error(rule: Rule, { file, line }: Place, message: string): Finding {
  return { rule, severity: 'error', file, line, message };
}

export function warning(rule: Rule, place: Place, message: string): Finding {
  return { ...error(rule, place, message), severity: 'warning' };
}

export function isError({ severity }: Finding): boolean {
  return severity === 'error';
}

export function describeFindings(findings: Finding[]): string {
  return findings.map(({ file, line, severity, message }) => `${file}:${line}: ${severity}: ${message}`).join('\n');
}
