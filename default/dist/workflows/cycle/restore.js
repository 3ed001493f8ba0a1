// Generated from scripts/workflows/cycle/restore.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { Refusal } from "../../shared/errors.js";
import { withLock } from "../../shared/lock.js";
import { newRunId, projectRoot } from "../../shared/workspace.js";
import { resultOf } from "./session.js";
import { CYCLE_KINDS } from "./state.js";
import { STATE_FILES, StateFileError, backupFile, isOpen, readState, saveCycle } from "./store.js";
export function restoreCycle(cwd) {
  const root = projectRoot(cwd);
  return withLock(root, "cycle", () => {
    for (const kind of CYCLE_KINDS) {
      const condition = conditionOf(root, kind);
      const backup = condition === "sound" ? void 0 : readState(root, kind, "whole", backupFile(kind));
      if (!backup || condition === "missing" && !isOpen(backup)) continue;
      const aside = `${STATE_FILES[kind]}.damaged-${newRunId()}`;
      if (condition === "damaged") fs.copyFileSync(path.join(root, STATE_FILES[kind]), path.join(root, aside));
      const line = `Restored the state of ${backup.updated_at}.${condition === "damaged" ? ` The damaged file is kept as ${aside}.` : ""}`;
      saveCycle(root, backup);
      return resultOf(root, backup, { lines: [line], refused: false });
    }
    throw new Refusal("There is nothing to restore: no state file is damaged or missing, or .ring/ has no copy of it.");
  });
}
function conditionOf(root, kind) {
  try {
    return readState(root, kind) ? "sound" : "missing";
  } catch (error) {
    if (error instanceof StateFileError && error.fault === "damaged") return "damaged";
    throw error;
  }
}
