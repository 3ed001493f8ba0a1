import { s, type Infer } from '../../shared/schema.js';
import { SEVERITIES, citationSchema } from '../../agents/explorers/api.js';
import { auditSchema } from '../refactor/api.js';

export const FORMAT_VERSION = 1;
const closed = { additionalProperties: false };

const dimensionSchema = s.object(
  {
    id: s.string({ pattern: '^[a-z0-9]+(-[a-z0-9]+)*$', maxLength: 40 }),
    title: s.text(),
    check: s.text({ description: 'What to read, and what counts as a finding.' }),
    skip_when: s.optional(s.text({ description: 'When the dimension does not apply.' })),
  },
  closed,
);
export type Dimension = Infer<typeof dimensionSchema>;

export const dimensionsSchema = s.object(
  {
    format_version: s.enum([FORMAT_VERSION]),
    areas: s.array(s.object({ title: s.text(), dimensions: s.array(dimensionSchema, { minItems: 1, maxItems: 50 }) }, closed), {
      minItems: 1,
      maxItems: 20,
    }),
  },
  closed,
);

const findingSchema = s.object({
  id: s.text(),
  dimension: s.text(),
  severity: s.enum(SEVERITIES),
  file: s.text(),
  line: s.integer({ minimum: 1 }),
  quote: s.text(),
  problem: s.text(),
  fix: s.text(),
});
export type ReadinessFinding = Infer<typeof findingSchema>;

const score = s.optional(s.integer({ minimum: 0, maximum: 100, description: 'Absent where nothing was checked.' }));
const resultSchema = s.object({
  id: s.text(),
  title: s.text(),
  area: s.text(),
  status: s.enum(['checked', 'not-applicable', 'not-checked']),
  reason: s.text(),
  evidence: s.optional(citationSchema),
  score,
});
export type DimensionResult = Infer<typeof resultSchema>;

const changeSchema = s.object({
  since: s.text({ description: 'The folder of the earlier audit.' }),
  scores: s.optional(
    s.object({ before: s.integer(), now: s.integer(), dimensions: s.integer() }, { description: 'Over what both audits checked.' }),
  ),
  new: s.array(s.text(), { description: 'Ids of findings that the earlier audit lacked.' }),
  closed: s.array(s.object({ finding: findingSchema, reason: s.text(), line_unchanged: s.boolean() })),
  not_rechecked: s.array(findingSchema),
});
export type Change = Infer<typeof changeSchema>;

/** Stored as readiness.json beside the page, where the next audit finds it. */
export const recordSchema = s.object({
  format_version: s.enum([FORMAT_VERSION]),
  run: s.text(),
  started_at: s.text(),
  commit: s.optional(s.text()),
  scope: s.text(),
  verdict: s.enum(['READY', 'NEEDS_WORK', 'NOT_READY', 'INCOMPLETE']),
  score,
  dimensions: s.array(resultSchema),
  findings: s.array(findingSchema),
  change: s.optional(changeSchema),
});
export type AuditRecord = Infer<typeof recordSchema>;

export const runDataSchema = s.object({
  audit: auditSchema,
  /** By the id of each dimension. */
  areas: s.record(s.text()),
  previous: s.optional(s.object({ folder: s.text(), record: recordSchema })),
});
export type RunData = Infer<typeof runDataSchema>;
export type Previous = NonNullable<RunData['previous']>;
