// Generated from scripts/audits/readiness/score.ts by `npm run compile`. Do not edit.
export const POINTS = { CRITICAL: 0, HIGH: 40, MEDIUM: 70, LOW: 90 };
export function dimensionScore(findings) {
  return Math.min(100, ...findings.map(({ severity }) => POINTS[severity]));
}
export function meanScore(dimensions) {
  const scores = dimensions.flatMap(({ score }) => score ?? []);
  return scores.length > 0 ? Math.floor(scores.reduce((sum, score) => sum + score) / scores.length) : void 0;
}
export function verdictOf(dimensions, findings) {
  const has = (severity) => findings.some((finding) => finding.severity === severity);
  if (has("CRITICAL")) return "NOT_READY";
  if (dimensions.some(({ status }) => status === "not-checked") || meanScore(dimensions) === void 0) return "INCOMPLETE";
  return has("HIGH") ? "NEEDS_WORK" : "READY";
}
