// Generated from scripts/workflows/review/finding.ts by `npm run compile`. Do not edit.
import { s } from "../../shared/schema.js";
import { KINDS, SEVERITIES, blocks, details, rankOf } from "./answer.js";
export const decisionSchema = s.object({
  id: s.text({ description: "The finding or question." }),
  outcome: s.enum(["dismissed", "keep", "change"]),
  reason: s.text(),
  at: s.string(),
  via: s.enum(["terminal", "message"]),
  user_message: s.optional(s.string())
});
const wording = { severity: s.enum(SEVERITIES), kind: s.enum(KINDS), title: s.string(), failure: s.string(), fix: s.string() };
const reportSchema = s.object({
  reviewer: s.text(),
  round: s.integer(),
  ...wording,
  at: s.optional(s.string({ description: "Where it pointed, if the verifier merged it from another finding." }))
});
const verificationSchema = s.object({
  verdict: s.enum(["confirmed", "merged", "refuted", "stands"], { description: "`stands`: Ring did not accept the merge or refutation." }),
  reason: s.string(),
  into: s.optional(s.text()),
  evidence: s.optional(s.object({ file: s.string(), line: s.integer(), quote: s.string() }))
});
export const proofSchema = s.object({
  state: s.enum(["reproduced", "passes", "unproven"], { description: "`passes`: it reproduced the bug once, and now passes." }),
  note: s.string({ description: "The failed assertion, or why there was none." }),
  tree: s.string({ description: "The tree that it last ran on." }),
  file: s.optional(s.string({ description: "Where the test belongs in the project." })),
  source: s.optional(s.string({ description: "Ring's copy of the test." })),
  tests: s.optional(s.array(s.string(), { description: "The names of the tests that failed." })),
  brief: s.optional(s.string())
});
export const findingSchema = s.object({
  id: s.text({ description: "The same in every round." }),
  fate: s.enum(["new", "remains", "fixed", "dismissed", "unverified", "merged", "refuted"]),
  ...wording,
  ...details,
  file: s.string(),
  line: s.integer({ minimum: 1, description: "In the reviewed tree. For deleted code, where it used to be." }),
  end_line: s.integer({ minimum: 1 }),
  quote: s.string(),
  deleted: s.optional(s.boolean({ description: "The quote is code that the change removed." })),
  claimed_line: s.optional(s.integer({ description: "The line that the reviewer gave, where Ring corrected it." })),
  reviewers: s.array(s.text(), { description: "Everyone who reported it." }),
  reports: s.array(reportSchema, { description: "Each reviewer's own words. The finding has those of the most severe." }),
  note: s.optional(s.string({ description: "Why it is fixed, remains or is unverified." })),
  regraded: s.optional(s.object({ from: s.enum(SEVERITIES), by: s.enum(["ring", "verifier"]), reason: s.string() })),
  verification: s.optional(verificationSchema),
  proof: s.optional(proofSchema),
  decision: s.optional(decisionSchema),
  round: s.integer({ description: "The last round in which a reviewer mentioned it." }),
  tree: s.string({ description: "The last tree in which a reviewer saw it." }),
  at: s.string({ description: "When it was first reported." })
});
export const questionSchema = s.object({
  id: s.text(),
  reviewer: s.text(),
  file: s.string(),
  line: s.integer({ minimum: 1 }),
  question: s.string(),
  at: s.string(),
  decision: s.optional(decisionSchema)
});
export const ledgerSchema = s.object({ findings: s.array(findingSchema), questions: s.array(questionSchema) });
export function isOpen({ fate }) {
  return fate === "new" || fate === "remains";
}
export function isBlocking(finding) {
  return isOpen(finding) && blocks(finding.severity);
}
export function isFromReviewer({ id }) {
  return id.startsWith("F");
}
export function standingOf({ proof, verification }) {
  if (proof?.state === "reproduced") return "reproduced";
  if (!verification) return proof && "unproven";
  return verification.verdict === "confirmed" ? "confirmed, unproven" : "disputed, unproven";
}
export function openFindingsOf({ findings }, reviewer) {
  return findings.filter((finding) => isOpen(finding) && finding.reviewers.includes(reviewer));
}
export function unverifiedOf(findings, reviewer, inRound) {
  return findings.filter(({ fate, round, reviewers }) => fate === "unverified" && round === inRound && reviewers.includes(reviewer));
}
export function byWeight(a, b) {
  return rankOf(a.severity) - rankOf(b.severity) || b.reviewers.length - a.reviewers.length || a.id.localeCompare(b.id, "en", { numeric: true });
}
export function placeOf({ file, line, deleted }) {
  return `${file}:${line}${deleted ? " (deleted code)" : ""}`;
}
