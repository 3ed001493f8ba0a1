// Generated from scripts/workflows/review/proofs/results.ts by `npm run compile`. Do not edit.
import { writeJson } from "../../../shared/atomic-file.js";
import { s } from "../../../shared/schema.js";
import { readJsonIfPresent } from "../../../shared/text-file.js";
import { validated } from "../../../shared/validate.js";
import { isBlocking, isOpen, proofSchema } from "../finding.js";
import { roundFile } from "../store.js";
function resultsOf(root, review) {
  const file = roundFile(root, review, "proofs.json");
  return validated(s.record(proofSchema), readJsonIfPresent(file) ?? {}, file);
}
export function saveResult(root, review, id, proof) {
  writeJson(roundFile(root, review, "proofs.json"), { ...resultsOf(root, review), [id]: proof });
}
export function applyProofs(root, review, findings, requests) {
  const { number, tree } = review.round;
  const results = resultsOf(root, review);
  for (const finding of findings.filter(isOpen)) {
    const { brief, answer } = lastAnswerOn(finding, requests) ?? {};
    const { content, why_not: whyNot = "it gave no reason" } = answer?.tests?.[finding.id] ?? {};
    const declined = answer && !content && isBlocking(finding) ? `The verifier wrote no test: ${whyNot}` : void 0;
    const proof = results[finding.id] ?? (declined ? { state: "unproven", note: declined, tree, brief } : void 0);
    if (!proof) continue;
    const isReportedAgain = proof.state === "passes" && finding.reports.some(({ round }) => round === number);
    finding.proof = isReportedAgain ? void 0 : proof;
    if (finding.proof?.state === "passes") Object.assign(finding, { fate: "fixed", note: "Ring saw its test pass.", round: number });
  }
}
export function dueTests(findings, requests, round) {
  return findings.filter(isBlocking).flatMap((finding) => {
    const { proof } = finding;
    if (proof?.state === "reproduced") return proof.file && proof.tree !== round.tree ? [{ finding, file: proof.file }] : [];
    const { brief, answer } = lastAnswerOn(finding, requests) ?? {};
    const { file = "", content } = answer?.tests?.[finding.id] ?? {};
    return content && proof?.brief !== brief ? [{ finding, file, content, brief }] : [];
  });
}
function lastAnswerOn({ id }, requests) {
  return requests.findLast(({ proves, answer }) => answer && proves.includes(id));
}
