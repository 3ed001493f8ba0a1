// The review engine, for the cycle's gate 4 and for pull requests. It needs no third-party package.
import { readAnswer, type Answer } from '../../agents/briefs/store.js';
import type { Schema } from '../../shared/schema.js';
import { readReview } from './store.js';

export { SEVERITIES, type Claim, type ReviewAnswer, type Severity } from './answer.js';
export type { Extra } from './briefs.js';
export { dismissFindings, resolveQuestion } from './decide.js';
export { isBlocking, isOpen, type Finding, type Question } from './finding.js';
export { findingMarkdown } from './markdown-report.js';
export type { ReviewerState, Verdict } from './outcome.js';
export { POOLS, allReviewers, shortName, type Pool, type Reviewer } from './pool.js';
export { distance, findQuote } from './quote.js';
export type { StartOptions } from './start.js';
export { reviewStatus, type ReviewStatus } from './status.js';
export { VERIFIER } from './verifier/answer.js';
export { reviewExists } from './store.js';

/** The latest round's answers to the briefs that carried a caller's `extra`, read through the caller's schema. */
export function reviewAnswers<T>(root: string, id: string, schema: Schema<T>): (Answer<T> & { reviewer: string })[] {
  return readReview(root, id).round.seats.flatMap(({ name, briefs: [first] }) => {
    const answer = first === undefined ? undefined : readAnswer(root, first, schema);
    return answer ? [{ ...answer, reviewer: name }] : [];
  });
}

/** Loaded on demand, since the permission hook loads this file before each `ring pr` call. */
export const startReview: typeof import('./start.js').startReview = async (...args) => (await import('./start.js')).startReview(...args);
export const runProofs: typeof import('./proofs/run.js').runProofs = async (...args) =>
  (await import('./proofs/run.js')).runProofs(...args);
export const proveFindings: typeof import('./proofs/prove.js').proveFindings = async (...args) =>
  (await import('./proofs/prove.js')).proveFindings(...args);
