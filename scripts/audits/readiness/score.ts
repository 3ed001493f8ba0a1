import type { Severity } from '../../agents/explorers/api.js';
import type { AuditRecord, DimensionResult, ReadinessFinding } from './formats.js';

/** Only a dimension's worst finding counts, so the score does not depend on how many places an explorer lists. */
export const POINTS: Record<Severity, number> = { CRITICAL: 0, HIGH: 40, MEDIUM: 70, LOW: 90 };

export function dimensionScore(findings: ReadinessFinding[]): number {
  return Math.min(100, ...findings.map(({ severity }) => POINTS[severity]));
}

/** Rounded down, so that 100 means no finding. Undefined where nothing was checked. */
export function meanScore(dimensions: DimensionResult[]): number | undefined {
  const scores = dimensions.flatMap(({ score }) => score ?? []);
  return scores.length > 0 ? Math.floor(scores.reduce((sum, score) => sum + score) / scores.length) : undefined;
}

/** A mean can hide one open door, so the verdict does not use the score. */
export function verdictOf(dimensions: DimensionResult[], findings: ReadinessFinding[]): AuditRecord['verdict'] {
  const has = (severity: Severity): boolean => findings.some((finding) => finding.severity === severity);
  if (has('CRITICAL')) return 'NOT_READY';
  if (dimensions.some(({ status }) => status === 'not-checked') || meanScore(dimensions) === undefined) return 'INCOMPLETE';
  return has('HIGH') ? 'NEEDS_WORK' : 'READY';
}
