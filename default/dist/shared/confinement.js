// Generated from scripts/shared/confinement.ts by `npm run compile`. Do not edit.
import { Refusal } from "./errors.js";
export const UNCONFINED_FLAG = "--unconfined";
let current;
export function beginConfinement(confinement) {
  current = confinement;
}
export function isConfined() {
  return current !== void 0;
}
export function overstep(deed) {
  const held = current;
  if (!held) return;
  current = void 0;
  try {
    if (!held.refusal && held.isWaived()) return;
  } catch {
  }
  current = held;
  held.refusal ??= new Refusal(
    `This call runs with no permission prompt, so it may not ${deed}. If the user expects that, add ${UNCONFINED_FLAG}, which asks them.`
  );
  throw held.refusal;
}
