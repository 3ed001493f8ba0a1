// Generated from scripts/hooks/brief-marker.ts by `npm run compile`. Do not edit.
const MARKER = /ring-brief: *([a-z0-9][a-z0-9-]*)(?: \(read [^)\n]*\))?/;
export function briefNamedIn(text = "") {
  const id = MARKER.exec(text)?.[1];
  return id ? { id, rest: text.replace(MARKER, "").trim() } : void 0;
}
export const RECORDED = "Ring has recorded this answer.";
