import { s, type Infer } from '../../shared/schema.js';
import { SEVERITIES, citationSchema } from '../../agents/explorers/api.js';
import { TENANCY_MODELS } from './tenancy-models.js';

/** What an explorer adds to each finding. */
export const gapSchema = s.object({ rule: s.text(), changes_behaviour: s.boolean(), title: s.optional(s.text()) });

/** What an explorer adds to its answer: a row for each section of its brief. */
export const rowsSchema = s.object({
  sections: s.array(
    s.object({
      id: s.text(),
      status: s.enum(['compliant', 'gaps', 'not-applicable']),
      reason: s.text(),
      evidence: s.optional(citationSchema),
    }),
  ),
});
export type Row = Infer<typeof rowsSchema>['sections'][number];

const sectionSchema = s.object({
  id: s.text(),
  title: s.text(),
  angle: s.text(),
  /** None for a team's own text. Its gaps name the section in place of a rule. */
  rules: s.array(s.object({ id: s.text(), severity: s.enum(SEVERITIES), statement: s.text() })),
});
export type Section = Infer<typeof sectionSchema>;

export const auditSchema = s.object({
  name: s.text(),
  scope: s.text(),
  tenancy: s.optional(s.enum(TENANCY_MODELS)),
  sections: s.array(sectionSchema),
  /** What is not audited, and why: waivers, a team's text that could not be loaded, sections that the user left out. */
  set_aside: s.array(s.text()),
});
export type Audit = Infer<typeof auditSchema>;
