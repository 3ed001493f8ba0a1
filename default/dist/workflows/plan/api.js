// Generated from scripts/workflows/plan/api.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { RingError } from "../../shared/errors.js";
import { progressOf } from "./progress.js";
import { folderAt, isPlan } from "./store.js";
export function planWarnings(root, taskFile) {
  try {
    const folder = folderAt(root, path.dirname(path.resolve(root, taskFile)));
    const open = isPlan(folder) ? progressOf(folder).filter(({ state }) => state !== "approved") : [];
    const steps = open.map(({ step, state }) => `${step}: ${state}`).join(", ");
    return open.length === 0 ? [] : [`The plan ${folder.name} is not approved in its current form (${steps}). See \`ring plan next ${folder.name}\`.`];
  } catch (error) {
    if (error instanceof RingError) return [error.message];
    throw error;
  }
}
