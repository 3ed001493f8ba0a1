// A review's status. This is also the JSON report.
import { s, type Infer } from '../../shared/schema.js';
import { findingSchema, questionSchema } from './finding.js';
import { FORMAT_VERSION } from './store.js';

const reviewerSchema = s.object({
  name: s.text(),
  state: s.enum(['answered', 'pending', 'not_applicable']),
  relayed: s.boolean({ description: 'A command recorded the answer, so Ring did not see the agent give it.' }),
  reason: s.optional(s.string({ description: 'Why it is pending or not applicable.' })),
  summary: s.optional(s.string({ description: "The reviewer's own account of what it checked." })),
});
export type ReviewerState = Infer<typeof reviewerSchema>;

const verifierSchema = s.object({
  state: s.enum(['answered', 'pending']),
  relayed: s.boolean(),
});

export const outcomeSchema = s.object({
  format_version: s.enum([FORMAT_VERSION]),
  id: s.text(),
  verdict: s.enum(['PASS', 'FAIL', 'NEEDS_DISCUSSION', 'INCOMPLETE', 'STALE']),
  scope: s.optional(s.string()),
  round: s.integer({ minimum: 1 }),
  base: s.text(),
  tree: s.text(),
  files: s.array(s.string()),
  reviewers: s.array(reviewerSchema),
  verifier: s.optional(verifierSchema),
  raw_findings: s.integer({ description: "How many findings this round's answers had before merging." }),
  findings: s.array(findingSchema, { description: 'Worst first, of every fate.' }),
  questions: s.array(questionSchema, { description: 'One with no decision is open.' }),
  warnings: s.array(s.string()),
});
export type Outcome = Infer<typeof outcomeSchema>;
export type Verdict = Outcome['verdict'];

/** Without the keys that a status adds. */
export function outcomeIn(status: Outcome): Outcome {
  return Object.fromEntries(Object.entries(status).filter(([key]) => key in (outcomeSchema.properties ?? {}))) as Outcome;
}
