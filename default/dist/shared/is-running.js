// Generated from scripts/shared/is-running.ts by `npm run compile`. Do not edit.
import { codeOf } from "./errors.js";
export function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}
