// Generated from scripts/review/pool.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { runGit, splitNul } from "../shared/git.js";
import { isTestFile, isVendored, languageOf } from "../shared/file-kinds.js";
import { pluginRoot } from "../shared/install.js";
import { s } from "../shared/schema.js";
import { readJson } from "../shared/text-file.js";
import { snapshotEnv } from "../shared/tree.js";
import { validated } from "../shared/validate.js";
import { SIGNS } from "./small-change.js";
export const POOLS = ["auto", "initial", "final"];
const reviewerSchema = s.object({
  name: s.text(),
  core: s.boolean(),
  focus: s.text(),
  sign: s.optional(s.enum(SIGNS)),
  needs: s.optional(s.object({ subject: s.text(), pattern: s.text() }))
});
export function allReviewers() {
  const file = path.join(pluginRoot, "reviewers.json");
  return validated(s.object({ reviewers: s.array(reviewerSchema) }), readJson(file), file).reviewers;
}
export function shortName(reviewer) {
  return reviewer.replace(/-reviewer$/, "");
}
const PROSE_OR_MEDIA = /\.(md|rst|adoc|png|jpe?g|gif|svg|ico|pdf)$|(^|\/)(LICEN[SC]E|NOTICE|AUTHORS|CODEOWNERS)[^/]*$/i;
const SCHEMA_OR_MANIFEST = /\.(sql|prisma|proto|graphql)$|(^|\/)(go\.mod|package\.json)$/i;
export function whyNotApplicable(root, { needs }, tree, files) {
  if (files.every((file) => PROSE_OR_MEDIA.test(file))) return "only documents and images changed";
  if (needs && !filesMentioning(root, tree, needs.pattern).some(isEvidence)) return `the project's code has no ${needs.subject}`;
  return void 0;
}
function isEvidence(file) {
  return (languageOf(file) !== void 0 || SCHEMA_OR_MANIFEST.test(file)) && !isVendored(file) && !isTestFile(file);
}
function filesMentioning(root, tree, pattern) {
  const args = ["grep", "--no-full-name", "-I", "-i", "-l", "-z", "-E", "-e", pattern, tree, "--", "."];
  return splitNul(runGit(root, args, { env: snapshotEnv(root) }).stdout.toString()).map((entry) => entry.slice(tree.length + 1));
}
