// Generated from scripts/workflows/review/ledger.ts by `npm run compile`. Do not edit.
import { oneLine } from "../../shared/markdown.js";
import { sameContent } from "../../git/tree.js";
import { blocks, rankOf } from "./answer.js";
import { findDuplicate, hasSameTitle, isSameQuestion, sameText } from "./duplicates.js";
import { isFromReviewer, isOpen } from "./finding.js";
import { Locator } from "./locate.js";
import { applyProofs } from "./proofs/results.js";
import { repliesOf } from "./replies.js";
import { severityOf } from "./severity.js";
import { requestsOf } from "./verifier/answer.js";
import { applyRulings } from "./verifier/rulings.js";
const ESCALATION_LEVELS = 2;
export function tally(root, review) {
  const { round } = review;
  const ledger = structuredClone(round.carried);
  const locator = new Locator(root, { ...round, previous: review.earlier_rounds.at(-1)?.tree });
  const replies = repliesOf(root, review.id, round);
  const groundless = [];
  for (const reply of replies) {
    const filed = reply.value.findings.map(
      (claim) => file(ledger.findings, claim, severityOf(root, review, claim, locator), reply, round, locator)
    );
    const upheld = uphold(ledger.findings, reply, round, locator);
    const found = (_, index) => filed[index]?.fate !== "unverified";
    const verified = [...filed.filter(found), ...reply.value.findings.filter(found), ...upheld];
    const objects = reply.value.verdict === "FAIL" || filed.some(({ severity }) => blocks(severity));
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
export function carryOver(root, review, next) {
  const { findings, questions } = tally(root, review);
  const locator = new Locator(root, next);
  const carried = findings.map((finding) => {
    if (finding.fate === "unverified") return finding;
    const isUndone = finding.fate === "fixed" && sameContent(root, finding.tree, next.tree);
    const reopened = (isOpen(finding) || isUndone) && { fate: "remains", note: void 0 };
    const proof = reopened && finding.proof?.state === "passes" ? { ...finding.proof, state: "reproduced" } : finding.proof;
    return { ...finding, ...locator.follow(review.round.tree, finding), claimed_line: void 0, proof, ...reopened };
  });
  return { findings: carried, questions };
}
function file(findings, claim, grade, { reviewer, at }, round, locator) {
  const { kind = "other", title, failure, fix, missing_test, breaks } = claim;
  const { severity } = grade;
  const wording = { ...grade, kind, title, failure, fix, missing_test, breaks };
  const report = { reviewer, round: round.number, severity: claim.severity, kind, title, failure, fix };
  const { place, problem } = locator.locate(claim);
  const seen = { round: round.number, tree: round.tree };
  const isCandidate = (finding) => finding.fate !== "unverified" && !(finding.fate === "dismissed" && rankOf(finding.severity) - rankOf(severity) >= ESCALATION_LEVELS);
  const match = (problem ? void 0 : findDuplicate(findings.filter(isCandidate), place, report)) ?? findings.find((finding) => finding.fate === "unverified" && finding.file === place.file && hasSameTitle(finding, report));
  const known = match?.fate === "merged" ? findings.find(({ id }) => id === match.verification?.into) : match;
  if (!known) {
    const id = `F${findings.filter(isFromReviewer).length + 1}`;
    const fate = problem ? "unverified" : "new";
    const finding = { id, fate, ...wording, ...place, reviewers: [reviewer], reports: [report], note: problem, ...seen, at };
    findings.push(finding);
    return finding;
  }
  const isBack = !problem && ["fixed", "unverified", "refuted", "merged"].includes(known.fate);
  if (isBack) Object.assign(known, wording, place, { fate: "new", note: void 0, verification: void 0, proof: void 0 });
  else if (rankOf(severity) < rankOf(known.severity) && known.fate !== "dismissed")
    Object.assign(known, wording, place, { verification: void 0 });
  else if (known.round < round.number) Object.assign(known, place);
  known.reports = [...known.reports.filter((other) => other.reviewer !== reviewer || !sameText(other.title, title)), report];
  return Object.assign(known, seen, { reviewers: [.../* @__PURE__ */ new Set([...known.reviewers, reviewer])] });
}
function uphold(findings, { asked, value }, round, locator) {
  return findings.filter((finding) => {
    const recheck = asked.includes(finding.id) ? value.earlier?.[finding.id] : void 0;
    if (recheck?.state !== "remains") return false;
    const moved = recheck.quote ? locator.locate({ file: finding.file, line: recheck.line ?? finding.line, quote: recheck.quote }) : void 0;
    Object.assign(finding, moved?.problem ? {} : moved?.place, { note: recheck.why, round: round.number, tree: round.tree });
    return true;
  });
}
function closeIfFixed(root, finding, replies, round) {
  const askedSeats = round.seats.filter(({ asked }) => asked.includes(finding.id));
  const rechecks = askedSeats.map(({ briefs }) => replies.find(({ brief }) => brief === briefs[0])?.value.earlier?.[finding.id]);
  if (finding.round === round.number || rechecks.length === 0 || !rechecks.every((recheck) => recheck?.state === "fixed")) return;
  if (sameContent(root, finding.tree, round.tree)) finding.note = "Reported as fixed, but no file has changed since it was found.";
  else if (finding.proof?.state === "reproduced") finding.note = "Reported as fixed, but Ring has not seen its test pass.";
  else Object.assign(finding, { fate: "fixed", note: rechecks[0]?.why, round: round.number });
}
function questionsIn({ value, isSecondAsking }, round, isGroundless) {
  const { verdict, summary, findings, questions = [] } = value;
  const { file: where = round.files[0] ?? "", line = 1 } = findings[0] ?? {};
  const reason = findings.map(({ title }) => title).join("; ") || summary || "it gave no reason";
  if (isGroundless && isSecondAsking) {
    return [
      ...questions,
      { file: where, line, question: `The reviewer objected twice without quoting code that exists (${reason}). Keep the code?` }
    ];
  }
  if (verdict !== "NEEDS_DISCUSSION" || questions.length > 0) return questions;
  return [{ file: where, line, question: `The reviewer wants a decision: ${summary || reason}` }];
}
function ask(questions, { file: where, line, question }, { reviewer, at }) {
  if (questions.some((known) => known.file === where && isSameQuestion(known.question, question))) return;
  questions.push({ id: `Q${questions.length + 1}`, reviewer, file: where, line: Math.max(1, line), question, at });
}
function apply({ findings, questions }, decision, round) {
  const finding = findings.find(({ id }) => id === decision.id);
  const question = questions.find(({ id }) => id === decision.id);
  if (decision.outcome === "dismissed") {
    if (finding) Object.assign(finding, { fate: "dismissed", decision });
  } else if (question) {
    question.decision = decision;
    if (decision.outcome === "change" && !finding) findings.push(requestedChange(question, decision, round));
  }
}
function requestedChange({ id, reviewer, file: where, line, question, at }, { reason }, round) {
  const wording = {
    severity: "high",
    kind: "other",
    title: `The user decided: ${oneLine(reason, 100)}`,
    failure: question,
    fix: reason
  };
  const reports = [{ reviewer, round: round.number, ...wording }];
  return {
    id,
    fate: "new",
    ...wording,
    file: where,
    line,
    end_line: line,
    quote: "",
    reviewers: [reviewer],
    reports,
    round: round.number,
    tree: round.tree,
    at
  };
}
