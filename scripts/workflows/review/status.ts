import fs from 'node:fs';
import path from 'node:path';
import { writeAtomic } from '../../shared/atomic-file.js';
import { readBrief, whyUnanswered, type Brief } from '../../agents/briefs/store.js';
import { sameContent, snapshotIndex, snapshotTree } from '../../git/tree.js';
import { askUser } from '../../agents/user-consent.js';
import { relativePath } from '../../shared/workspace.js';
import { createSecondAsking } from './briefs.js';
import { byWeight, isBlocking, isOpen, unverifiedOf, type Finding } from './finding.js';
import { tally, type Tally } from './ledger.js';
import { markdownReport } from './markdown-report.js';
import type { Outcome, ReviewerState, Verdict } from './outcome.js';
import { briefsOf, secondAskingFile, type Reply } from './replies.js';
import { FORMAT_VERSION, readReview, reviewFile, type Review, type Seat } from './store.js';
import { summaryOf } from './summary.js';

export interface ReviewStatus extends Outcome {
  /** The briefs to dispatch. None while the review is stale. */
  pending: Brief[];
  /** Open findings that are critical, high or medium. */
  blocking: Finding[];
  /** Short text for the orchestrator. It names `report` and does not hold the dispatches. */
  summary: string;
  /** The full Markdown report, relative to the project root. */
  report: string;
}

/** Judges the review against `current`: by default the working tree as it is now. Rewrites the Markdown report. */
export function reviewStatus(root: string, id: string, current?: string): ReviewStatus {
  const review = readReview(root, id);
  const { round, scope } = review;
  const isStale = !sameContent(root, round.tree, current ?? (scope?.staged ? snapshotIndex(root) : snapshotTree(root)));
  const tallied = tally(root, review);
  const { replies, questions } = tallied;
  if (!isStale) for (const reply of tallied.groundless) askAgain(root, review, reply, tallied);

  const unanswered = (seat: Seat): string[] => briefsOf(root, id, seat).filter((brief) => !replies.some((reply) => reply.brief === brief));
  const missing = round.seats.flatMap(unanswered);
  const findings = tallied.findings.sort(byWeight);
  const blocking = findings.filter(isBlocking);
  const isAsking = questions.some(({ decision }) => !decision);
  const verdicts: [boolean, Verdict][] = [
    [isStale, 'STALE'],
    [missing.length > 0, 'INCOMPLETE'],
    [blocking.length > 0, 'FAIL'],
    [isAsking, 'NEEDS_DISCUSSION'],
  ];
  const outcome: Outcome = {
    format_version: FORMAT_VERSION,
    id,
    verdict: verdicts.find(([holds]) => holds)?.[1] ?? 'PASS',
    scope: scope?.label,
    round: round.number,
    base: round.base,
    tree: round.tree,
    files: round.files,
    reviewers: round.seats.map((seat) => stateOf(root, seat, replies, unanswered(seat))),
    raw_findings: replies.reduce((sum, { value }) => sum + value.findings.length, 0),
    findings,
    questions,
    warnings: round.warnings,
  };
  if (isAsking || findings.some(isOpen)) askUser(root);
  const report = relativePath(root, reviewFile(root, id, 'report.md'));
  writeAtomic(path.join(root, report), markdownReport(outcome));
  const pending = isStale ? [] : missing.map((brief) => readBrief(root, brief));
  return { ...outcome, pending, blocking, summary: summaryOf(outcome, report), report };
}

function stateOf(root: string, { name, briefs, not_applicable }: Seat, replies: Reply[], [missing]: string[]): ReviewerState {
  if (not_applicable !== undefined) return { name, state: 'not_applicable', relayed: false, reason: not_applicable };
  const own = replies.filter(({ reviewer }) => reviewer === name);
  const relayed = own.some((reply) => reply.relayed);
  if (missing === undefined)
    return {
      name,
      state: 'answered',
      relayed,
      summary:
        own
          .map(({ value }) => value.summary ?? '')
          .join(' ')
          .trim() || undefined,
    };
  const why = whyUnanswered(root, missing);
  return {
    name,
    state: 'pending',
    relayed,
    reason: briefs.includes(missing) ? why : `it objected with no verified finding and is asked again; ${why}`,
  };
}

/** An objection with a wrong quote may be a real bug or an invented one. It is neither passed nor failed: the reviewer looks again, once. */
function askAgain(root: string, review: Review, reply: Reply, { findings }: Tally): void {
  const file = secondAskingFile(root, review.id, reply.brief);
  if (fs.existsSync(file)) return;
  const unverified = unverifiedOf(findings, reply.reviewer, review.round.number);
  writeAtomic(file, createSecondAsking(root, review, reply, unverified).id);
}
