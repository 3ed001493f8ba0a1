// Generated from scripts/workflows/review/pool.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { pluginRoot } from "../../shared/install.js";
import { s } from "../../shared/schema.js";
import { readJson } from "../../shared/text-file.js";
import { validated } from "../../shared/validate.js";
import { SIGNS } from "./small-change.js";
export const POOLS = ["auto", "initial", "final"];
const quickSignSchema = s.object({ subject: s.text(), within: s.enum(["removed", "new", "edit", "near", "around"]), pattern: s.text() });
const reviewerSchema = s.object({
  name: s.text(),
  core: s.boolean(),
  focus: s.text(),
  sign: s.optional(s.enum(SIGNS)),
  needs: s.optional(s.object({ subject: s.text(), pattern: s.text() })),
  quick: s.optional(s.anyOf([s.enum(["always"]), quickSignSchema]))
});
export function allReviewers() {
  const file = path.join(pluginRoot, "reviewers.json");
  return validated(s.object({ reviewers: s.array(reviewerSchema) }), readJson(file), file).reviewers;
}
export function shortName(reviewer) {
  return reviewer.replace(/-reviewer$/, "");
}
