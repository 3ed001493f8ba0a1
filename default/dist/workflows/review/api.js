// Generated from scripts/workflows/review/api.ts by `npm run compile`. Do not edit.
import { readAnswer } from "../../agents/briefs/store.js";
import { readReview } from "./store.js";
export { SEVERITIES } from "./answer.js";
export { dismissFindings, resolveQuestion } from "./decide.js";
export { isBlocking, isOpen } from "./finding.js";
export { findingMarkdown } from "./markdown-report.js";
export { POOLS, allReviewers, shortName } from "./pool.js";
export { distance, findQuote } from "./quote.js";
export { reviewStatus } from "./status.js";
export { VERIFIER } from "./verifier/answer.js";
export { reviewExists } from "./store.js";
export function reviewAnswers(root, id, schema) {
  return readReview(root, id).round.seats.flatMap(({ name, briefs: [first] }) => {
    const answer = first === void 0 ? void 0 : readAnswer(root, first, schema);
    return answer ? [{ ...answer, reviewer: name }] : [];
  });
}
export const startReview = async (...args) => (await import("./start.js")).startReview(...args);
export const runProofs = async (...args) => (await import("./proofs/run.js")).runProofs(...args);
export const proveFindings = async (...args) => (await import("./proofs/prove.js")).proveFindings(...args);
