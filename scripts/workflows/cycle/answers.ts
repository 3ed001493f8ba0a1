// What each agent of the cycle answers. An answer is a claim: the gates check it.
import { readAnswer } from '../../agents/briefs/store.js';
import { oneLine } from '../../shared/markdown.js';
import { s, type Infer, type Schema } from '../../shared/schema.js';
import type { Role, Step, Unit } from './state.js';

export const blockedSchema = s.object({ blocked: s.text({ description: 'The question that only the user can answer.' }) });
export const summarySchema = s.object({ summary: s.text() });

const place = { file: s.text(), line: s.integer({ minimum: 1 }) };
const proofSchema = s.anyOf([s.array(s.text(), { minItems: 1 }), s.object({ ...place, shows: s.text() })]);
export type Proof = Infer<typeof proofSchema>;
const testsWithReasons = s.optional(s.array(s.object({ test: s.text(), reason: s.text() })));
export const complianceSchema = s.string({ pattern: '^(met\\b|(n/a|not met): *\\S)' });

export const testClaimsSchema = s.object({
  summary: s.text(),
  criteria: s.optional(s.record(proofSchema)),
  removed_tests: testsWithReasons,
  changed_tests: testsWithReasons,
  missed_faults: s.optional(s.array(s.object({ at: s.text(), reason: s.text() }))),
});
export const standardsTableSchema = s.object({ standards: s.record(complianceSchema) });

/** An engineer's answer, with a required row for each standards section in the brief. */
export function engineerSchema(sections: string[]): Schema<unknown> {
  const standards = s.object(Object.fromEntries(sections.map((id) => [id, complianceSchema])));
  return { ...testClaimsSchema, properties: { ...testClaimsSchema.properties, standards }, required: ['summary', 'standards'] };
}

const evidence = s.object({ ...place, quote: s.text() });
const sreCheck = s.object({ status: s.enum(['pass', 'fail', 'not_applicable']), note: s.text(), evidence: s.array(evidence) });
export const sreSchema = s.object({
  verdict: s.enum(['PASS', 'FAIL']),
  structured_logs: sreCheck,
  trace_propagation: sreCheck,
  operations: s.array(s.object({ ...place, quote: s.text(), instrumented: s.boolean() })),
  issues: s.array(s.object({ ...place, problem: s.text() })),
});
export type SreAnswer = Infer<typeof sreSchema>;

/** The unit's answered briefs of these roles, oldest first. */
export function answersOf<T>(
  root: string,
  unit: Unit,
  roles: Role[],
  schema: Schema<T>,
): { brief: Unit['briefs'][number]; value: T; relayed: boolean }[] {
  return unit.briefs
    .filter(({ role }) => roles.includes(role))
    .flatMap((brief) => {
      const answer = readAnswer(root, brief.id, schema);
      return answer ? [{ brief, ...answer }] : [];
    });
}

/** What the engineer said of each of its turns after red, or only of those for one step. */
export function engineersWords(root: string, unit: Unit, step?: Step): string[] {
  return answersOf(root, unit, ['engineer'], summarySchema)
    .filter(({ brief }) => step === undefined || brief.label === `${unit.id} ${step}`)
    .map(({ value }) => oneLine(value.summary, 400));
}
