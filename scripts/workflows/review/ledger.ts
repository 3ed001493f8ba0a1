// Folds a round's answers and the user's decisions into what earlier rounds left.
import { oneLine } from '../../shared/markdown.js';
import { sameContent } from '../../git/tree.js';
import { blocks, rankOf, type Claim } from './answer.js';
import { findDuplicate, hasSameTitle, isSameQuestion, sameText } from './duplicates.js';
import { isFromReviewer, isOpen, type Decision, type Finding, type Ledger, type Question, type Report } from './finding.js';
import { Locator } from './locate.js';
import { applyProofs } from './proofs/results.js';
import { repliesOf, type Reply } from './replies.js';
import { severityOf } from './severity.js';
import type { Review, Round } from './store.js';
import { requestsOf, type Request } from './verifier/answer.js';
import { applyRulings } from './verifier/rulings.js';

export interface Tally extends Ledger {
  replies: Reply[];
  /** First answers that object to the change with nothing that Ring could verify. */
  groundless: Reply[];
  /** What the verifier was asked in this round. */
  requests: Request[];
}

/** A report this many levels worse than a dismissed finding is not the claim that the user judged. */
const ESCALATION_LEVELS = 2;

export function tally(root: string, review: Review): Tally {
  const { round } = review;
  const ledger = structuredClone(round.carried);
  const locator = new Locator(root, { ...round, previous: review.earlier_rounds.at(-1)?.tree });
  const replies = repliesOf(root, review.id, round);
  const groundless: Reply[] = [];
  for (const reply of replies) {
    const filed = reply.value.findings.map((claim) =>
      file(ledger.findings, claim, severityOf(root, review, claim, locator), reply, round, locator),
    );
    const upheld = uphold(ledger.findings, reply, round, locator);
    // A claim that Ring lowered was still a reason to object.
    const found = (_: unknown, index: number): boolean => filed[index]?.fate !== 'unverified';
    const verified = [...filed.filter(found), ...reply.value.findings.filter(found), ...upheld];
    const objects = reply.value.verdict === 'FAIL' || filed.some(({ severity }) => blocks(severity));
    const isGroundless = objects && !verified.some(({ severity }) => blocks(severity));
    if (isGroundless && !reply.isSecondAsking) groundless.push(reply);
    for (const question of questionsIn(reply, round, isGroundless))
      ask(ledger.questions, { ...question, file: locator.resolve(question.file) }, reply);
  }
  const requests = requestsOf(root, review);
  for (const request of requests) applyRulings(ledger.findings, request, locator);
  applyProofs(root, review, ledger.findings, requests);
  for (const finding of ledger.findings.filter(isOpen)) closeIfFixed(root, finding, replies, round);
  for (const decision of review.decisions) apply(ledger, decision, round);
  return { ...ledger, replies, groundless, requests };
}

/** What the next round starts from: the same findings, at their places in its tree. */
export function carryOver(root: string, review: Review, next: Pick<Round, 'base' | 'tree' | 'files'>): Ledger {
  const { findings, questions } = tally(root, review);
  const locator = new Locator(root, next);
  const carried = findings.map((finding): Finding => {
    if (finding.fate === 'unverified') return finding;
    const isUndone = finding.fate === 'fixed' && sameContent(root, finding.tree, next.tree);
    const reopened = (isOpen(finding) || isUndone) && { fate: 'remains' as const, note: undefined };
    const proof = reopened && finding.proof?.state === 'passes' ? { ...finding.proof, state: 'reproduced' as const } : finding.proof;
    return { ...finding, ...locator.follow(review.round.tree, finding), claimed_line: undefined, proof, ...reopened };
  });
  return { findings: carried, questions };
}

/** Adds a claim to the finding that it repeats, or as a new one. */
function file(
  findings: Finding[],
  claim: Claim,
  grade: Pick<Finding, 'severity' | 'regraded'>,
  { reviewer, at }: Reply,
  round: Round,
  locator: Locator,
): Finding {
  const { kind = 'other', title, failure, fix, missing_test, breaks } = claim;
  const { severity } = grade;
  const wording = { ...grade, kind, title, failure, fix, missing_test, breaks };
  const report: Report = { reviewer, round: round.number, severity: claim.severity, kind, title, failure, fix };
  const { place, problem } = locator.locate(claim);
  const seen = { round: round.number, tree: round.tree };
  const isCandidate = (finding: Finding): boolean =>
    finding.fate !== 'unverified' && !(finding.fate === 'dismissed' && rankOf(finding.severity) - rankOf(severity) >= ESCALATION_LEVELS);
  const match =
    (problem ? undefined : findDuplicate(findings.filter(isCandidate), place, report)) ??
    findings.find((finding) => finding.fate === 'unverified' && finding.file === place.file && hasSameTitle(finding, report));
  const known = match?.fate === 'merged' ? findings.find(({ id }) => id === match.verification?.into) : match;
  if (!known) {
    const id = `F${findings.filter(isFromReviewer).length + 1}`;
    const fate = problem ? 'unverified' : 'new';
    const finding: Finding = { id, fate, ...wording, ...place, reviewers: [reviewer], reports: [report], note: problem, ...seen, at };
    findings.push(finding);
    return finding;
  }
  // The code has moved on since the verifier spoke, so a finding that comes back or gets worse goes to it again.
  const isBack = !problem && ['fixed', 'unverified', 'refuted', 'merged'].includes(known.fate);
  if (isBack) Object.assign(known, wording, place, { fate: 'new', note: undefined, verification: undefined, proof: undefined });
  else if (rankOf(severity) < rankOf(known.severity) && known.fate !== 'dismissed')
    Object.assign(known, wording, place, { verification: undefined });
  else if (known.round < round.number) Object.assign(known, place);
  known.reports = [...known.reports.filter((other) => other.reviewer !== reviewer || !sameText(other.title, title)), report];
  return Object.assign(known, seen, { reviewers: [...new Set([...known.reviewers, reviewer])] });
}

/** The earlier findings that this reply says are still there. */
function uphold(findings: Finding[], { asked, value }: Reply, round: Round, locator: Locator): Finding[] {
  return findings.filter((finding) => {
    const recheck = asked.includes(finding.id) ? value.earlier?.[finding.id] : undefined;
    if (recheck?.state !== 'remains') return false;
    const moved = recheck.quote
      ? locator.locate({ file: finding.file, line: recheck.line ?? finding.line, quote: recheck.quote })
      : undefined;
    Object.assign(finding, moved?.problem ? {} : moved?.place, { note: recheck.why, round: round.number, tree: round.tree });
    return true;
  });
}

/** Fixed means that everyone asked says so, nobody reports it again, and the tree has changed. For a reproduced bug, its test decides. */
function closeIfFixed(root: string, finding: Finding, replies: Reply[], round: Round): void {
  const askedSeats = round.seats.filter(({ asked }) => asked.includes(finding.id));
  const rechecks = askedSeats.map(({ briefs }) => replies.find(({ brief }) => brief === briefs[0])?.value.earlier?.[finding.id]);
  if (finding.round === round.number || rechecks.length === 0 || !rechecks.every((recheck) => recheck?.state === 'fixed')) return;
  if (sameContent(root, finding.tree, round.tree)) finding.note = 'Reported as fixed, but no file has changed since it was found.';
  else if (finding.proof?.state === 'reproduced') finding.note = 'Reported as fixed, but Ring has not seen its test pass.';
  else Object.assign(finding, { fate: 'fixed', note: rechecks[0]?.why, round: round.number });
}

type Asking = Pick<Question, 'file' | 'line' | 'question'>;

function questionsIn({ value, isSecondAsking }: Reply, round: Round, isGroundless: boolean): Asking[] {
  const { verdict, summary, findings, questions = [] } = value;
  const { file: where = round.files[0] ?? '', line = 1 } = findings[0] ?? {};
  const reason = findings.map(({ title }) => title).join('; ') || summary || 'it gave no reason';
  if (isGroundless && isSecondAsking) {
    return [
      ...questions,
      { file: where, line, question: `The reviewer objected twice without quoting code that exists (${reason}). Keep the code?` },
    ];
  }
  if (verdict !== 'NEEDS_DISCUSSION' || questions.length > 0) return questions;
  return [{ file: where, line, question: `The reviewer wants a decision: ${summary || reason}` }];
}

function ask(questions: Question[], { file: where, line, question }: Asking, { reviewer, at }: Reply): void {
  if (questions.some((known) => known.file === where && isSameQuestion(known.question, question))) return;
  questions.push({ id: `Q${questions.length + 1}`, reviewer, file: where, line: Math.max(1, line), question, at });
}

function apply({ findings, questions }: Ledger, decision: Decision, round: Round): void {
  const finding = findings.find(({ id }) => id === decision.id);
  const question = questions.find(({ id }) => id === decision.id);
  if (decision.outcome === 'dismissed') {
    if (finding) Object.assign(finding, { fate: 'dismissed', decision });
  } else if (question) {
    question.decision = decision;
    if (decision.outcome === 'change' && !finding) findings.push(requestedChange(question, decision, round));
  }
}

/** A change that the user asks for blocks like any finding, until the reviewer who raised the question sees it made. */
function requestedChange({ id, reviewer, file: where, line, question, at }: Question, { reason }: Decision, round: Round): Finding {
  const wording = {
    severity: 'high',
    kind: 'other',
    title: `The user decided: ${oneLine(reason, 100)}`,
    failure: question,
    fix: reason,
  } as const;
  const reports = [{ reviewer, round: round.number, ...wording }];
  return {
    id,
    fate: 'new',
    ...wording,
    file: where,
    line,
    end_line: line,
    quote: '',
    reviewers: [reviewer],
    reports,
    round: round.number,
    tree: round.tree,
    at,
  };
}
