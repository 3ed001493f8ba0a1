import { count } from '../../../shared/markdown.js';
import { STEPS, stepName, wishesOf, type Unit } from '../state.js';
import { checksLacking } from '../test-checks-text.js';

const POINTS = { attempt: 10, rejection: 20, lackingCheck: 10, finding: { critical: 15, high: 10, medium: 5 } as Record<string, number> };

export interface Deduction {
  unit: string;
  points: number;
  reason: string;
}

export interface Score {
  score: number;
  deductions: Deduction[];
}

/** How much of the work was shown to be right the first time: the mean of the units' scores, each 100 less its deductions. */
export function scoreOf(units: Unit[]): Score {
  const perUnit = units.map(deductionsOf);
  const scores = perUnit.map((deductions) => Math.max(0, 100 - deductions.reduce((sum, { points }) => sum + points, 0)));
  return { score: Math.round(scores.reduce((sum, score) => sum + score, 0) / Math.max(1, scores.length)), deductions: perUnit.flat() };
}

function deductionsOf(scored: Unit): Deduction[] {
  const { id: unit, steps, findings = [], notes, browser } = scored;
  // A failed review is paid for by its findings.
  const attempts = STEPS.filter((step) => step !== 'review').map((step) => ({ step, amount: steps[step]?.failures.length ?? 0 }));
  const upheld = findings.filter(({ fate }) => !['dismissed', 'unverified', 'merged', 'refuted'].includes(fate));
  const severities = Object.entries(POINTS.finding).map(([severity, each]) => ({
    severity,
    each,
    amount: upheld.filter((finding) => finding.severity === severity).length,
  }));
  const rejections = wishesOf({ notes }).length;
  return [
    ...attempts.map(({ step, amount }) => ({
      points: amount * POINTS.attempt,
      reason: `${count(amount, 'failed attempt')} at ${stepName(step, { browser })}`,
    })),
    ...severities.map(({ severity, each, amount }) => ({ points: amount * each, reason: count(amount, `${severity} finding`) })),
    { points: rejections * POINTS.rejection, reason: count(rejections, 'rejection') },
    ...checksLacking(scored).map((reason) => ({ points: POINTS.lackingCheck, reason })),
  ].flatMap((deduction) => (deduction.points > 0 ? [{ unit, ...deduction }] : []));
}

export function scoreLine(label: string, units: Unit[]): string {
  const { score, deductions } = scoreOf(units);
  const reasons =
    deductions
      .slice(0, 4)
      .map(({ reason }) => reason)
      .join(', ') + (deductions.length > 4 ? ', …' : '');
  return `${label} scores ${score} of 100${reasons ? ` (${reasons})` : ''}.`;
}
