// Generated from scripts/workflows/review/verifier/rulings.ts by `npm run compile`. Do not edit.
import { rankOf } from "../answer.js";
import { isOpen } from "../finding.js";
export function applyRulings(findings, { judges, answer }, locator) {
  const rulings = new Map(
    findings.flatMap((finding) => {
      const ruling = judges.includes(finding.id) && isOpen(finding) ? answer?.verdicts?.[finding.id] : void 0;
      return ruling ? [[finding, ruling]] : [];
    })
  );
  const open = findings.filter(isOpen);
  const targetOf = (start) => {
    let finding = start;
    for (let steps = 0; steps <= rulings.size; steps++) {
      const ruling = finding && rulings.get(finding);
      if (ruling?.verdict !== "merged") return finding;
      finding = open.find(({ id }) => id === ruling.into?.trim().toUpperCase());
    }
    return void 0;
  };
  for (const [finding, ruling] of rulings) if (ruling.verdict === "merged") merge(finding, targetOf(finding), ruling);
  for (const [finding, ruling] of rulings) {
    if (ruling.verdict === "refuted") refute(finding, ruling, locator);
    if (ruling.verdict !== "confirmed") continue;
    finding.verification = { verdict: "confirmed", reason: ruling.reason };
    regrade(finding, ruling.severity ?? finding.severity, ruling.reason);
  }
}
function merge(finding, target, { reason }) {
  if (!target) {
    finding.verification = {
      verdict: "stands",
      reason: `The verifier wanted to merge it, but named no other open finding. It said: ${reason}`
    };
    return;
  }
  finding.fate = "merged";
  finding.verification = { verdict: "merged", reason, into: target.id };
  target.reviewers = [.../* @__PURE__ */ new Set([...target.reviewers, ...finding.reviewers])];
  target.reports = [...target.reports, ...finding.reports.map((report) => ({ ...report, at: `${finding.file}:${finding.line}` }))];
  if (rankOf(finding.severity) < rankOf(target.severity)) regrade(target, finding.severity, `${finding.id} reports the same defect.`);
}
function refute(finding, { reason, file = finding.file, line = 0, quote = "" }, locator) {
  const { place, problem } = locator.locate({ file, line, quote });
  if (problem || place.deleted) {
    finding.verification = {
      verdict: "stands",
      reason: `The verifier tried to refute it, but quoted no code that Ring found. It said: ${reason}`
    };
    return;
  }
  finding.fate = "refuted";
  finding.verification = { verdict: "refuted", reason, evidence: { file: place.file, line: place.line, quote } };
}
function regrade(finding, severity, reason) {
  if (severity === finding.severity) return;
  const from = finding.regraded?.from ?? finding.severity;
  Object.assign(finding, { severity, regraded: from === severity ? void 0 : { from, by: "verifier", reason } });
}
