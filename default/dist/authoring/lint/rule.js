// Generated from scripts/authoring/lint/rule.ts by `npm run compile`. Do not edit.
import { withoutCredentials } from "./credentials.js";
export function quoted(whole) {
  const text = withoutCredentials(whole);
  return `"${text.length > 120 ? `${text.slice(0, 119)}\u2026` : text}"`;
}
export function didYouMean(meant, otherwise) {
  return meant === void 0 ? otherwise : `Did you mean ${quoted(meant)}?`;
}
