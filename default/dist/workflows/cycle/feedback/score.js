// Generated from scripts/workflows/cycle/feedback/score.ts by `npm run compile`. Do not edit.
import { count } from "../../../shared/markdown.js";
import { STEPS, stepName, wishesOf } from "../state.js";
import { checksLacking } from "../test-checks-text.js";
const POINTS = { attempt: 10, rejection: 20, lackingCheck: 10, finding: { critical: 15, high: 10, medium: 5 } };
export function scoreOf(units) {
  const perUnit = units.map(deductionsOf);
  const scores = perUnit.map((deductions) => Math.max(0, 100 - deductions.reduce((sum, { points }) => sum + points, 0)));
  return { score: Math.round(scores.reduce((sum, score) => sum + score, 0) / Math.max(1, scores.length)), deductions: perUnit.flat() };
}
function deductionsOf(scored) {
  const { id: unit, steps, findings = [], notes, browser } = scored;
  const attempts = STEPS.filter((step) => step !== "review").map((step) => ({ step, amount: steps[step]?.failures.length ?? 0 }));
  const upheld = findings.filter(({ fate }) => !["dismissed", "unverified", "merged", "refuted"].includes(fate));
  const severities = Object.entries(POINTS.finding).map(([severity, each]) => ({
    severity,
    each,
    amount: upheld.filter((finding) => finding.severity === severity).length
  }));
  const rejections = wishesOf({ notes }).length;
  return [
    ...attempts.map(({ step, amount }) => ({
      points: amount * POINTS.attempt,
      reason: `${count(amount, "failed attempt")} at ${stepName(step, { browser })}`
    })),
    ...severities.map(({ severity, each, amount }) => ({ points: amount * each, reason: count(amount, `${severity} finding`) })),
    { points: rejections * POINTS.rejection, reason: count(rejections, "rejection") },
    ...checksLacking(scored).map((reason) => ({ points: POINTS.lackingCheck, reason }))
  ].flatMap((deduction) => deduction.points > 0 ? [{ unit, ...deduction }] : []);
}
export function scoreLine(label, units) {
  const { score, deductions } = scoreOf(units);
  const reasons = deductions.slice(0, 4).map(({ reason }) => reason).join(", ") + (deductions.length > 4 ? ", \u2026" : "");
  return `${label} scores ${score} of 100${reasons ? ` (${reasons})` : ""}.`;
}
