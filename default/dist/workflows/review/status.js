// Generated from scripts/workflows/review/status.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { writeAtomic } from "../../shared/atomic-file.js";
import { readBrief, whyUnanswered } from "../../agents/briefs/store.js";
import { askUser } from "../../agents/user-consent.js";
import { relativePath } from "../../shared/workspace.js";
import { createSecondAsking } from "./briefs.js";
import { holdsFor, treeOnDisk } from "./cosmetic.js";
import { byWeight, isBlocking, isFromReviewer, isOpen, unverifiedOf } from "./finding.js";
import { tally } from "./ledger.js";
import { Locator } from "./locate.js";
import { markdownReport } from "./markdown-report.js";
import { dueTests } from "./proofs/results.js";
import { briefsOf, secondAskingFile } from "./replies.js";
import { FORMAT_VERSION, readReview, reviewFile } from "./store.js";
import { summaryOf } from "./summary.js";
import { askVerifier } from "./verifier/brief.js";
export function reviewStatus(root, id, current) {
  const review = readReview(root, id);
  const { round, scope } = review;
  const tree = current ?? treeOnDisk(root, review);
  const isStale = !holdsFor(root, round, tree);
  const isEdited = !isStale && tree === round.also_holds_for;
  const tallied = tally(root, review);
  const { replies, questions, requests } = tallied;
  if (!isStale) for (const reply of tallied.groundless) askAgain(root, review, reply, tallied);
  const unanswered = (seat) => briefsOf(root, id, seat).filter((brief) => !replies.some((reply) => reply.brief === brief));
  const missing = round.seats.flatMap(unanswered);
  const findings = tallied.findings.sort(byWeight);
  const blocking = findings.filter(isBlocking);
  const verifierBrief = isStale || missing.length > 0 || blocking.length === 0 ? void 0 : verifierBriefOf(root, review, tallied);
  if (isEdited) {
    const locator = new Locator(root, { ...round, tree });
    for (const finding of findings.filter(isOpen)) Object.assign(finding, locator.follow(round.tree, finding));
  }
  const isAsking = questions.some(({ decision }) => !decision);
  const verdicts = [
    [isStale, "STALE"],
    [missing.length > 0, "INCOMPLETE"],
    [blocking.length > 0, "FAIL"],
    [isAsking, "NEEDS_DISCUSSION"]
  ];
  const outcome = {
    format_version: FORMAT_VERSION,
    id,
    verdict: verdicts.find(([holds]) => holds)?.[1] ?? "PASS",
    scope: scope?.label,
    round: round.number,
    base: round.base,
    tree: round.tree,
    files: round.files,
    reviewers: round.seats.map((seat) => stateOf(root, seat, replies, unanswered(seat))),
    verifier: verifierBrief || requests.some(({ answer }) => answer) ? { state: verifierBrief ? "pending" : "answered", relayed: requests.some(({ relayed }) => relayed) } : void 0,
    raw_findings: replies.reduce((sum, { value }) => sum + value.findings.length, 0),
    findings,
    questions,
    warnings: [
      ...round.warnings,
      ...isEdited ? ["Comments, formatting or documents were edited after this round, and not reviewed."] : []
    ]
  };
  if (isAsking || findings.some(isOpen)) askUser(root);
  const report = relativePath(root, reviewFile(root, id, "report.md"));
  writeAtomic(path.join(root, report), markdownReport(outcome));
  const pending = isStale ? [] : missing.map((brief) => readBrief(root, brief));
  const untried = isStale ? [] : dueTests(findings, requests, round).map(({ finding }) => finding.id);
  return { ...outcome, pending, verifierBrief, untried, blocking, summary: summaryOf(outcome, report), report };
}
function verifierBriefOf(root, review, { findings, requests }) {
  const open = requests.find(({ answer }) => !answer);
  if (open) return readBrief(root, open.brief);
  const isDue = (finding) => isBlocking(finding) && isFromReviewer(finding) && !finding.verification;
  const due = findings.filter((finding) => isDue(finding) && !requests.some(({ judges }) => judges.includes(finding.id)));
  const proves = due.filter(({ proof }) => review.prove && proof?.state !== "reproduced").map(({ id }) => id);
  return due.length > 0 ? askVerifier(root, review, findings, { judges: due.map(({ id }) => id), proves }) : void 0;
}
function stateOf(root, { name, briefs, not_applicable }, replies, [missing]) {
  if (not_applicable !== void 0) return { name, state: "not_applicable", relayed: false, reason: not_applicable };
  const own = replies.filter(({ reviewer }) => reviewer === name);
  const relayed = own.some((reply) => reply.relayed);
  if (missing === void 0)
    return {
      name,
      state: "answered",
      relayed,
      summary: own.map(({ value }) => value.summary ?? "").join(" ").trim() || void 0
    };
  const why = whyUnanswered(root, missing);
  return {
    name,
    state: "pending",
    relayed,
    reason: briefs.includes(missing) ? why : `it objected with no verified finding and is asked again; ${why}`
  };
}
function askAgain(root, review, reply, { findings }) {
  const file = secondAskingFile(root, review.id, reply.brief);
  if (fs.existsSync(file)) return;
  const unverified = unverifiedOf(findings, reply.reviewer, review.round.number);
  writeAtomic(file, createSecondAsking(root, review, reply, unverified).id);
}
