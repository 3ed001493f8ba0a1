// Generated from scripts/agents/scheduled-prompts.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { writeAtomic } from "../shared/atomic-file.js";
import { sha256 } from "../shared/sha256.js";
import { ringDir } from "../shared/workspace.js";
const KEPT_MS = 367 * 24 * 3600 * 1e3;
const nameOf = (text) => sha256(text.trim().replace(/\s+/g, " "));
export function noteScheduled({ root, dataDir }, text) {
  if (root) writeAtomic(path.join(ringDir(root, "scheduled"), nameOf(text)), "");
  if (dataDir) writeAtomic(path.join(dataDir, "scheduled", nameOf(text)), "");
}
export function isScheduled({ root, dataDir }, text) {
  return [root && path.join(root, ".ring"), dataDir].some((dir) => {
    const noted = dir && fs.statSync(path.join(dir, "scheduled", nameOf(text)), { throwIfNoEntry: false })?.mtimeMs;
    return noted && Date.now() - noted < KEPT_MS;
  });
}
