// What a reviewer hands back.
import { s, type Infer, type JsonSchema } from '../../shared/schema.js';

/** Worst first. */
export const SEVERITIES = ['critical', 'high', 'medium', 'low'] as const;
export type Severity = (typeof SEVERITIES)[number];

/** Two reports of one of these kinds on one line are one defect, however they are worded. */
export const NARROW_KINDS = ['nil', 'injection', 'access', 'secret', 'race', 'resource-leak', 'tenancy', 'dead-code'] as const;
export const KINDS = [
  ...NARROW_KINDS,
  'logic',
  'error-handling',
  'contract',
  'performance',
  'test',
  'missing-test',
  'design',
  'other',
] as const;

export function rankOf(severity: Severity): number {
  return SEVERITIES.indexOf(severity);
}

export function blocks(severity: Severity): boolean {
  return severity !== 'low';
}

const line = s.integer({ minimum: 0 });

/** What a finding may add to its wording. */
export const details = {
  missing_test: s.optional(s.string({ description: 'The test that would have caught this bug.' })),
  breaks: s.optional(
    s.object(
      { quote: s.text(), file: s.optional(s.string()) },
      { description: 'The acceptance criterion or project rule that it breaks.' },
    ),
  ),
};

export const claimSchema = s.object({
  severity: s.enum(SEVERITIES),
  kind: s.optional(s.enum(KINDS)),
  file: s.text(),
  line,
  quote: s.text({ description: 'The code at that line, copied exactly.' }),
  deleted: s.optional(s.boolean({ description: 'The quote is code that the change removed.' })),
  title: s.text(),
  failure: s.text({ description: 'The input or state, and what then goes wrong.' }),
  fix: s.text(),
  ...details,
});
/** A finding as one reviewer gave it, before Ring has checked it. */
export type Claim = Infer<typeof claimSchema>;

const recheckSchema = s.object({
  state: s.enum(['fixed', 'remains']),
  why: s.text(),
  line: s.optional(line),
  quote: s.optional(s.string({ description: 'Where the defect is now, if its code was rewritten.' })),
});
export type Recheck = Infer<typeof recheckSchema>;

export const answerSchema = s.object({
  verdict: s.enum(['PASS', 'FAIL', 'NEEDS_DISCUSSION']),
  summary: s.optional(s.string({ description: 'What was checked, and what could not be.' })),
  findings: s.array(claimSchema),
  questions: s.optional(s.array(s.object({ file: s.text(), line, question: s.text() }))),
  earlier: s.optional(s.record(recheckSchema, { description: 'By id, each earlier finding that the brief asks about.' })),
});
export type ReviewAnswer = Infer<typeof answerSchema>;

/** One brief's schema. It requires a verdict on each earlier finding, so that silence never counts as "fixed". */
export function answerSchemaFor(asked: string[], extraFields: Record<string, JsonSchema> = {}): JsonSchema {
  const extra = s.object(extraFields);
  return {
    ...answerSchema,
    properties: { ...extraFields, ...answerSchema.properties, earlier: { ...s.record(recheckSchema), required: asked } },
    required: [...(answerSchema.required ?? []), ...(asked.length > 0 ? ['earlier'] : []), ...(extra.required ?? [])],
  };
}

export function answerExample(asked: string[]): object {
  const finding = { severity: 'high', kind: 'logic', file: 'path/from/root', line: 1, quote: '…', title: '…', failure: '…', fix: '…' };
  const earlier = Object.fromEntries(asked.map((id) => [id, { state: 'fixed|remains', why: '…' }]));
  return { verdict: 'PASS|FAIL|NEEDS_DISCUSSION', summary: '…', findings: [finding], ...(asked.length > 0 && { earlier }) };
}
