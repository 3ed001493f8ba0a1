// Generated from scripts/evidence/changed-coverage-format.ts by `npm run compile`. Do not edit.
import { s } from "../shared/schema.js";
const strings = s.array(s.string());
export const changedCoverageSchema = s.object({
  covered: s.integer(),
  total: s.integer(),
  files: s.array(
    s.object({
      file: s.string(),
      covered: s.integer(),
      total: s.integer(),
      uncovered: s.string(),
      in_report: s.boolean(),
      hidden: s.optional(s.string({ description: "The uncovered lines that the change told the coverage tool to ignore." }))
    })
  ),
  exempt: strings,
  other_platform: s.optional(s.array(s.string(), { description: "Changed files that are not built on this machine." }))
});
