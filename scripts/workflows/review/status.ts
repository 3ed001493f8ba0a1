import fs from 'node:fs';
import path from 'node:path';
import { writeAtomic } from '../../shared/atomic-file.js';
import { readBrief, whyUnanswered, type Brief } from '../../agents/briefs/store.js';
import { askUser } from '../../agents/user-consent.js';
import { relativePath } from '../../shared/workspace.js';
import { createSecondAsking } from './briefs.js';
import { holdsFor, treeOnDisk } from './cosmetic.js';
import { byWeight, isBlocking, isFromReviewer, isOpen, unverifiedOf, type Finding } from './finding.js';
import { tally, type Tally } from './ledger.js';
import { Locator } from './locate.js';
import { markdownReport } from './markdown-report.js';
import type { Outcome, ReviewerState, Verdict } from './outcome.js';
import { dueTests } from './proofs/results.js';
import { briefsOf, secondAskingFile, type Reply } from './replies.js';
import { FORMAT_VERSION, readReview, reviewFile, type Review, type Seat } from './store.js';
import { summaryOf } from './summary.js';
import { askVerifier } from './verifier/brief.js';

export interface ReviewStatus extends Outcome {
  /** The reviewers' briefs to dispatch. None while the review is stale. */
  pending: Brief[];
  /** The verifier's brief, to dispatch once the reviewers are done. The verdict does not wait for it. */
  verifierBrief?: Brief;
  /** The findings that have a test which Ring has not yet run on this code. */
  untried: string[];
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
  const tree = current ?? treeOnDisk(root, review);
  const isStale = !holdsFor(root, round, tree);
  const isEdited = !isStale && tree === round.also_holds_for;
  const tallied = tally(root, review);
  const { replies, questions, requests } = tallied;
  if (!isStale) for (const reply of tallied.groundless) askAgain(root, review, reply, tallied);

  const unanswered = (seat: Seat): string[] => briefsOf(root, id, seat).filter((brief) => !replies.some((reply) => reply.brief === brief));
  const missing = round.seats.flatMap(unanswered);
  const findings = tallied.findings.sort(byWeight);
  const blocking = findings.filter(isBlocking);
  const verifierBrief = isStale || missing.length > 0 || blocking.length === 0 ? undefined : verifierBriefOf(root, review, tallied);
  if (isEdited) {
    const locator = new Locator(root, { ...round, tree });
    for (const finding of findings.filter(isOpen)) Object.assign(finding, locator.follow(round.tree, finding));
  }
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
    verifier:
      verifierBrief || requests.some(({ answer }) => answer)
        ? { state: verifierBrief ? 'pending' : 'answered', relayed: requests.some(({ relayed }) => relayed) }
        : undefined,
    raw_findings: replies.reduce((sum, { value }) => sum + value.findings.length, 0),
    findings,
    questions,
    warnings: [
      ...round.warnings,
      ...(isEdited ? ['Comments, formatting or documents were edited after this round, and not reviewed.'] : []),
    ],
  };
  if (isAsking || findings.some(isOpen)) askUser(root);
  const report = relativePath(root, reviewFile(root, id, 'report.md'));
  writeAtomic(path.join(root, report), markdownReport(outcome));
  const pending = isStale ? [] : missing.map((brief) => readBrief(root, brief));
  const untried = isStale ? [] : dueTests(findings, requests, round).map(({ finding }) => finding.id);
  return { ...outcome, pending, verifierBrief, untried, blocking, summary: summaryOf(outcome, report), report };
}

/** The unanswered brief, or a new one where blocking findings have had no verdict. */
function verifierBriefOf(root: string, review: Review, { findings, requests }: Tally): Brief | undefined {
  const open = requests.find(({ answer }) => !answer);
  if (open) return readBrief(root, open.brief);
  const isDue = (finding: Finding): boolean => isBlocking(finding) && isFromReviewer(finding) && !finding.verification;
  const due = findings.filter((finding) => isDue(finding) && !requests.some(({ judges }) => judges.includes(finding.id)));
  const proves = due.filter(({ proof }) => review.prove && proof?.state !== 'reproduced').map(({ id }) => id);
  return due.length > 0 ? askVerifier(root, review, findings, { judges: due.map(({ id }) => id), proves }) : undefined;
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
