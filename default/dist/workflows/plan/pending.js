// Generated from scripts/workflows/plan/pending.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { writeJson } from "../../shared/atomic-file.js";
import { s } from "../../shared/schema.js";
import { sha256 } from "../../shared/sha256.js";
import { tryReadJson } from "../../shared/text-file.js";
import { matches } from "../../shared/validate.js";
import { ringDir } from "../../shared/workspace.js";
const pendingSchema = s.object({
  /** `subject` names the step and the exact text that the user was asked about. */
  question: s.optional(s.object({ subject: s.string(), at: s.string() })),
  /** Brief ids, by angle. */
  research: s.optional(s.record(s.string()))
});
function fileOf({ root, label }) {
  return path.join(ringDir(root, "plans"), `${sha256(label).slice(0, 16)}.json`);
}
export function readPending(plan) {
  const value = tryReadJson(fileOf(plan));
  return matches(pendingSchema, value) ? value : {};
}
export function updatePending(plan, change) {
  writeJson(fileOf(plan), { ...readPending(plan), ...change });
}
