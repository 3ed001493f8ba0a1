// Generated from scripts/evidence/browser/compare.ts by `npm run compile`. Do not edit.
import { isAccessibility } from "./format.js";
export function steady(text = "") {
  return text.replace(/\(\d{3}\)$|[\da-f-]{8,}|\d+|(?<=-)[\w-]{8}(?=\.(js|css))/gi, (part) => /^\(|^[a-f-]+$/i.test(part) ? part : "#");
}
export function newFaults(before, after) {
  const isOld = (fault, old) => old.kind === fault.kind && steady(old.text) === steady(fault.text) && (!isAccessibility(fault) || (fault.viewports ?? []).every((viewport) => old.viewports?.includes(viewport)));
  const unused = new Set(before);
  const unmatched = (faults, key) => faults.filter((fault) => {
    const twin = [...unused].find((old) => isOld(fault, old) && steady(old[key]) === steady(fault[key]));
    if (twin && isAccessibility(twin)) unused.delete(twin);
    return !twin;
  });
  return unmatched(unmatched(after, "html"), "element");
}
