// Generated from scripts/analyze/linters/linter.ts by `npm run compile`. Do not edit.
import { isRecord } from "../../shared/validate.js";
export const fields = (value) => isRecord(value) ? value : {};
export const text = (value) => typeof value === "string" ? value : "";
export const position = (value) => Math.max(1, Number.parseInt(String(value), 10) || 1);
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
