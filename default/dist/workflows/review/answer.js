// Generated from scripts/workflows/review/answer.ts by `npm run compile`. Do not edit.
import { s } from "../../shared/schema.js";
export const SEVERITIES = ["critical", "high", "medium", "low"];
export const NARROW_KINDS = ["nil", "injection", "access", "secret", "race", "resource-leak", "tenancy", "dead-code"];
export const KINDS = [
  ...NARROW_KINDS,
  "logic",
  "error-handling",
  "contract",
  "performance",
  "test",
  "missing-test",
  "design",
  "other"
];
export function rankOf(severity) {
  return SEVERITIES.indexOf(severity);
}
export function blocks(severity) {
  return severity !== "low";
}
const line = s.integer({ minimum: 0 });
export const details = {
  missing_test: s.optional(s.string({ description: "The test that would have caught this bug." })),
  breaks: s.optional(
    s.object(
      { quote: s.text(), file: s.optional(s.string()) },
      { description: "The acceptance criterion or project rule that it breaks." }
    )
  )
};
export const claimSchema = s.object({
  severity: s.enum(SEVERITIES),
  kind: s.optional(s.enum(KINDS)),
  file: s.text(),
  line,
  quote: s.text({ description: "The code at that line, copied exactly." }),
  deleted: s.optional(s.boolean({ description: "The quote is code that the change removed." })),
  title: s.text(),
  failure: s.text({ description: "The input or state, and what then goes wrong." }),
  fix: s.text(),
  ...details
});
const recheckSchema = s.object({
  state: s.enum(["fixed", "remains"]),
  why: s.text(),
  line: s.optional(line),
  quote: s.optional(s.string({ description: "Where the defect is now, if its code was rewritten." }))
});
export const answerSchema = s.object({
  verdict: s.enum(["PASS", "FAIL", "NEEDS_DISCUSSION"]),
  summary: s.optional(s.string({ description: "What was checked, and what could not be." })),
  findings: s.array(claimSchema),
  questions: s.optional(s.array(s.object({ file: s.text(), line, question: s.text() }))),
  earlier: s.optional(s.record(recheckSchema, { description: "By id, each earlier finding that the brief asks about." }))
});
export function answerSchemaFor(asked, extraFields = {}) {
  const extra = s.object(extraFields);
  return {
    ...answerSchema,
    properties: { ...extraFields, ...answerSchema.properties, earlier: { ...s.record(recheckSchema), required: asked } },
    required: [...answerSchema.required ?? [], ...asked.length > 0 ? ["earlier"] : [], ...extra.required ?? []]
  };
}
export function answerExample(asked) {
  const finding = { severity: "high", kind: "logic", file: "path/from/root", line: 1, quote: "\u2026", title: "\u2026", failure: "\u2026", fix: "\u2026" };
  const earlier = Object.fromEntries(asked.map((id) => [id, { state: "fixed|remains", why: "\u2026" }]));
  return { verdict: "PASS|FAIL|NEEDS_DISCUSSION", summary: "\u2026", findings: [finding], ...asked.length > 0 && { earlier } };
}
