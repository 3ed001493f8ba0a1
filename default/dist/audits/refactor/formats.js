// Generated from scripts/audits/refactor/formats.ts by `npm run compile`. Do not edit.
import { s } from "../../shared/schema.js";
import { SEVERITIES, citationSchema } from "../../agents/explorers/api.js";
import { TENANCY_MODELS } from "./tenancy-models.js";
export const gapSchema = s.object({ rule: s.text(), changes_behaviour: s.boolean(), title: s.optional(s.text()) });
export const rowsSchema = s.object({
  sections: s.array(
    s.object({
      id: s.text(),
      status: s.enum(["compliant", "gaps", "not-applicable"]),
      reason: s.text(),
      evidence: s.optional(citationSchema)
    })
  )
});
const sectionSchema = s.object({
  id: s.text(),
  title: s.text(),
  angle: s.text(),
  /** None for a team's own text. Its gaps name the section in place of a rule. */
  rules: s.array(s.object({ id: s.text(), severity: s.enum(SEVERITIES), statement: s.text() }))
});
export const auditSchema = s.object({
  name: s.text(),
  scope: s.text(),
  tenancy: s.optional(s.enum(TENANCY_MODELS)),
  sections: s.array(sectionSchema),
  /** What is not audited, and why: waivers, a team's text that could not be loaded, sections that the user left out. */
  set_aside: s.array(s.text())
});
