// Generated from scripts/workflows/plan/ids.ts by `npm run compile`. Do not edit.
export const ID = String.raw`(?:[A-Z]{1,6}(?:-[A-Z]{1,10}){0,2}-?|(?:n?fr|req)-)\d+(?:\.\d+)*[a-z]?`;
export const USUAL_ID = /^(N?FR|REQ|RN?F)[-\d]/i;
const ANY_ID = new RegExp(String.raw`(?<![\w-])${ID}(?![\w-])`, "g");
export function keyOf(id) {
  return id.toUpperCase().replace(/-?(?<![\d.])0*(?=\d)/g, "");
}
export function areRelated(one, other) {
  const [a, b] = [`${keyOf(one)}.`, `${keyOf(other)}.`];
  return a.startsWith(b) || b.startsWith(a);
}
export function idsIn(text) {
  return text.match(ANY_ID) ?? [];
}
export function hasUsualPrefix(id) {
  return USUAL_ID.test(id) && /-\d/.test(id);
}
