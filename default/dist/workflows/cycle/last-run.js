// Generated from scripts/workflows/cycle/last-run.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { writeAtomic } from "../../shared/atomic-file.js";
import { InputError } from "../../shared/errors.js";
import { sha256 } from "../../shared/sha256.js";
import { readJsonIfPresent } from "../../shared/text-file.js";
import { sameContent } from "../../git/tree.js";
import { ringDir } from "../../shared/workspace.js";
import { MAX_REPORT_BYTES } from "../../project/runners/xml.js";
import { packagesOf } from "./settings.js";
const MAX_AGE_MS = 12 * 3600 * 1e3;
const fileIn = (root) => path.join(ringDir(root, "cycles"), "last-run.json");
const setupOf = ({ settings }) => sha256(JSON.stringify([packagesOf(settings).map(({ dir, tests }) => [dir, tests]), process.version]));
export function saveLastRun(root, cycle, tree, result) {
  const last = { cycle: cycle.id, tree, setup: setupOf(cycle), at: Date.now(), result };
  writeAtomic(fileIn(root), JSON.stringify(last));
}
export function lastRunOn(root, cycle, tree) {
  const last = readLastRun(root);
  if (last?.setup !== setupOf(cycle) || last.result.fault) return void 0;
  const isRecent = last.cycle === cycle.id || Date.now() - last.at < MAX_AGE_MS;
  return isRecent && sameContent(root, last.tree, tree) ? last : void 0;
}
function readLastRun(root) {
  try {
    return readJsonIfPresent(fileIn(root), { maxBytes: MAX_REPORT_BYTES });
  } catch (error) {
    if (error instanceof InputError) return void 0;
    throw error;
  }
}
