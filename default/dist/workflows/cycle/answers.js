// Generated from scripts/workflows/cycle/answers.ts by `npm run compile`. Do not edit.
import { readAnswer } from "../../agents/briefs/store.js";
import { oneLine } from "../../shared/markdown.js";
import { s } from "../../shared/schema.js";
export const blockedSchema = s.object({ blocked: s.text({ description: "The question that only the user can answer." }) });
export const summarySchema = s.object({ summary: s.text() });
const place = { file: s.text(), line: s.integer({ minimum: 1 }) };
const proofSchema = s.anyOf([s.array(s.text(), { minItems: 1 }), s.object({ ...place, shows: s.text() })]);
const testsWithReasons = s.optional(s.array(s.object({ test: s.text(), reason: s.text() })));
export const complianceSchema = s.string({ pattern: "^(met\\b|(n/a|not met): *\\S)" });
export const testClaimsSchema = s.object({
  summary: s.text(),
  criteria: s.optional(s.record(proofSchema)),
  removed_tests: testsWithReasons,
  changed_tests: testsWithReasons,
  missed_faults: s.optional(s.array(s.object({ at: s.text(), reason: s.text() })))
});
export const standardsTableSchema = s.object({ standards: s.record(complianceSchema) });
export function engineerSchema(sections) {
  const standards = s.object(Object.fromEntries(sections.map((id) => [id, complianceSchema])));
  return { ...testClaimsSchema, properties: { ...testClaimsSchema.properties, standards }, required: ["summary", "standards"] };
}
const evidence = s.object({ ...place, quote: s.text() });
const sreCheck = s.object({ status: s.enum(["pass", "fail", "not_applicable"]), note: s.text(), evidence: s.array(evidence) });
export const sreSchema = s.object({
  verdict: s.enum(["PASS", "FAIL"]),
  structured_logs: sreCheck,
  trace_propagation: sreCheck,
  operations: s.array(s.object({ ...place, quote: s.text(), instrumented: s.boolean() })),
  issues: s.array(s.object({ ...place, problem: s.text() }))
});
export function answersOf(root, unit, roles, schema) {
  return unit.briefs.filter(({ role }) => roles.includes(role)).flatMap((brief) => {
    const answer = readAnswer(root, brief.id, schema);
    return answer ? [{ brief, ...answer }] : [];
  });
}
export function engineersWords(root, unit, step) {
  return answersOf(root, unit, ["engineer"], summarySchema).filter(({ brief }) => step === void 0 || brief.label === `${unit.id} ${step}`).map(({ value }) => oneLine(value.summary, 400));
}
