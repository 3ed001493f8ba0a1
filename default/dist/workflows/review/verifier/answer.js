// Generated from scripts/workflows/review/verifier/answer.ts by `npm run compile`. Do not edit.
import { readAnswer } from "../../../agents/briefs/store.js";
import { writeJson } from "../../../shared/atomic-file.js";
import { s } from "../../../shared/schema.js";
import { readJsonIfPresent } from "../../../shared/text-file.js";
import { validated } from "../../../shared/validate.js";
import { SEVERITIES } from "../answer.js";
import { roundFile } from "../store.js";
export const VERIFIER = "finding-verifier";
const rulingSchema = s.object({
  verdict: s.enum(["confirmed", "merged", "refuted"]),
  reason: s.text(),
  severity: s.optional(s.enum(SEVERITIES, { description: "For a confirmed finding, where the reviewer had it wrong." })),
  into: s.optional(s.string({ description: "For a merged finding: the one that reports the same defect." })),
  file: s.optional(s.string({ description: "For a refuted finding, with `line` and `quote`: the code that prevents the failure." })),
  line: s.optional(s.integer({ minimum: 0 })),
  quote: s.optional(s.string())
});
const testSchema = s.object({
  file: s.optional(s.string({ description: "A new test file, from the project root." })),
  content: s.optional(s.string()),
  why_not: s.optional(s.string({ description: "In place of a test: why none can show this bug." }))
});
export const verifierAnswerSchema = s.object({
  verdicts: s.optional(s.record(rulingSchema, { description: "By id, each finding that the brief asks about." })),
  tests: s.optional(s.record(testSchema, { description: "By id, where the brief asks for tests." }))
});
const requestSchema = s.object({ brief: s.text(), judges: s.array(s.text()), proves: s.array(s.text()) });
export function schemaFor({ judges }) {
  if (judges.length === 0) return { ...verifierAnswerSchema, required: ["tests"] };
  const verdicts = { ...s.record(rulingSchema), required: judges };
  return { ...verifierAnswerSchema, properties: { ...verifierAnswerSchema.properties, verdicts }, required: ["verdicts"] };
}
function storedRequests(root, review) {
  const file = roundFile(root, review, "verifier.json");
  return validated(s.array(requestSchema), readJsonIfPresent(file) ?? [], file);
}
export function requestsOf(root, review) {
  return storedRequests(root, review).map((request) => {
    const answer = readAnswer(root, request.brief, verifierAnswerSchema);
    return { ...request, answer: answer?.value, relayed: answer?.relayed };
  });
}
export function addRequest(root, review, { id }, ask) {
  writeJson(roundFile(root, review, "verifier.json"), [...storedRequests(root, review), { brief: id, ...ask }]);
}
