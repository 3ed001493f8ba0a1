// Generated from scripts/workflows/review/pool.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { REVIEW_POOLS } from "../../project/config.js";
import { pluginRoot } from "../../shared/install.js";
import { s } from "../../shared/schema.js";
import { readJson } from "../../shared/text-file.js";
import { validated } from "../../shared/validate.js";
import { SIGNS } from "./small-change.js";
export const POOLS = REVIEW_POOLS;
const reasonSchema = s.object({
  subject: s.text(),
  within: s.enum(["near", "removed", "dropped", "new"]),
  pattern: s.text(),
  paths: s.optional(s.text())
});
const reviewerSchema = s.object({
  name: s.text(),
  core: s.boolean(),
  focus: s.text(),
  /** In the lean pool: always, or where its `reason` holds. */
  lean: s.optional(s.boolean()),
  reason: s.optional(reasonSchema),
  sign: s.optional(s.enum(SIGNS)),
  needs: s.optional(s.object({ subject: s.text(), pattern: s.text() }))
});
export function alwaysRuns({ core, lean, reason }, pool) {
  return pool === "lean" ? lean === true && !reason : pool === "final" || core;
}
export function mayRun({ lean }, pool) {
  return pool === "lean" ? lean === true : pool !== "initial";
}
export function allReviewers() {
  const file = path.join(pluginRoot, "reviewers.json");
  return validated(s.object({ reviewers: s.array(reviewerSchema) }), readJson(file), file).reviewers;
}
export function shortName(reviewer) {
  return reviewer.replace(/-reviewer$/, "");
}
