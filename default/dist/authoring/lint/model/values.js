// Generated from scripts/authoring/lint/model/values.ts by `npm run compile`. Do not edit.
export function stringsIn(value) {
  return [value].flat().filter((item) => typeof item === "string");
}
export function spelt(value) {
  if (Array.isArray(value)) return value.map(spelt).join(",");
  return typeof value === "object" && value !== null ? "{\u2026}" : String(value ?? "");
}
export function isTrue(value) {
  return /^(true|yes|on|1)$/i.test(spelt(value));
}
