// Generated from scripts/code/analyze/linters/reports.ts by `npm run compile`. Do not edit.
import { isRecord } from "../../../shared/validate.js";
export const fields = (value) => isRecord(value) ? value : {};
export const text = (value) => typeof value === "string" ? value : "";
const position = (value) => Math.max(1, Number.parseInt(String(value), 10) || 1);
export function records(value, what) {
  if (!Array.isArray(value)) throw new Error(`its output has no list of ${what}`);
  return value.map(fields);
}
export function json(output) {
  try {
    return JSON.parse(output);
  } catch {
    throw new Error("its output is not JSON");
  }
}
export function securitySeverity(level) {
  return level === "HIGH" ? "error" : level === "MEDIUM" ? "warning" : "info";
}
export function located(file, line, column) {
  return { file: text(file), line: position(line), column: position(column) };
}
export function typeErrors(output, pattern) {
  return [...output.matchAll(pattern)].map(({ groups: { file, line, column, message, rule = "misc" } = {} }) => ({
    rule,
    severity: "error",
    ...located(file, line, column),
    message: text(message)
  }));
}
