// Generated from scripts/audits/simplify/api.ts by `npm run compile`. Do not edit.
import { isOnList, keptNow } from "./keep-list.js";
export function keptNames(root) {
  const kept = keptNow(root);
  return (name, file) => isOnList(kept, name, file);
}
