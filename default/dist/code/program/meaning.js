// Generated from scripts/code/program/meaning.ts by `npm run compile`. Do not edit.
export const UNKNOWN = { is: "unknown", label: "?" };
export function labelOf(meaning) {
  return meaning.is === "external" || meaning.is === "unknown" ? meaning.label : "";
}
export function externalModule(from) {
  return { is: "external", label: from.replace(/^node:/, "").replace(/\/v\d+(?=\/|$)/, "") };
}
export function ownModule({ entry }) {
  return { is: "module", path: entry.path, importer: entry };
}
export function isPointerOrInterface(meaning) {
  return Boolean(meaning.pointer) || meaning.is === "instance" && Boolean(meaning.symbol.abstract);
}
