// Generated from scripts/workflows/plan/finding.ts by `npm run compile`. Do not edit.
export function error(rule, { file, line }, message) {
  return { rule, severity: "error", file, line, message };
}
export function warning(rule, place, message) {
  return { ...error(rule, place, message), severity: "warning" };
}
export function isError({ severity }) {
  return severity === "error";
}
export function describeFindings(findings) {
  return findings.map(({ file, line, severity, message }) => `${file}:${line}: ${severity}: ${message}`).join("\n");
}
