// Generated from scripts/workflows/cycle/announce.ts by `npm run compile`. Do not edit.
import { RingError } from "../../shared/errors.js";
import { headline } from "./overview.js";
import { ownerOf } from "./owner.js";
import { isOpen, loadCycle } from "./store.js";
export function describeForNewContext(root, session) {
  try {
    const cycle = loadCycle(root, "current-unit");
    if (!cycle || !isOpen(cycle)) return void 0;
    const advice = ownerOf(root) === session ? "This conversation runs it. Run `ring cycle next` and do what it says; agents make the edits." : "Leave it alone unless the user asks to go on: /ring:dev-cycle --resume.";
    return `A Ring cycle is open in this project. ${headline(cycle)}
${advice}`;
  } catch (error) {
    if (error instanceof RingError) return `Ring: ${error.message}`;
    throw error;
  }
}
