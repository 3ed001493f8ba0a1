// Applies the verifier's verdicts. No finding is removed, and each stays open unless the verdict on it passes its check.
import { rankOf, type Severity } from '../answer.js';
import { isOpen, type Finding } from '../finding.js';
import type { Locator } from '../locate.js';
import type { Request, Ruling } from './answer.js';

export function applyRulings(findings: Finding[], { judges, answer }: Request, locator: Locator): void {
  const rulings = new Map(
    findings.flatMap((finding): [Finding, Ruling][] => {
      const ruling = judges.includes(finding.id) && isOpen(finding) ? answer?.verdicts?.[finding.id] : undefined;
      return ruling ? [[finding, ruling]] : [];
    }),
  );
  const open = findings.filter(isOpen);
  /** Follows a chain of merges to its end. Undefined for a loop, or for a finding that is not open. */
  const targetOf = (start: Finding): Finding | undefined => {
    let finding: Finding | undefined = start;
    for (let steps = 0; steps <= rulings.size; steps++) {
      const ruling: Ruling | undefined = finding && rulings.get(finding);
      if (ruling?.verdict !== 'merged') return finding;
      finding = open.find(({ id }) => id === ruling.into?.trim().toUpperCase());
    }
    return undefined;
  };
  for (const [finding, ruling] of rulings) if (ruling.verdict === 'merged') merge(finding, targetOf(finding), ruling);
  for (const [finding, ruling] of rulings) {
    if (ruling.verdict === 'refuted') refute(finding, ruling, locator);
    if (ruling.verdict !== 'confirmed') continue;
    finding.verification = { verdict: 'confirmed', reason: ruling.reason };
    regrade(finding, ruling.severity ?? finding.severity, ruling.reason);
  }
}

function merge(finding: Finding, target: Finding | undefined, { reason }: Ruling): void {
  if (!target) {
    finding.verification = {
      verdict: 'stands',
      reason: `The verifier wanted to merge it, but named no other open finding. It said: ${reason}`,
    };
    return;
  }
  finding.fate = 'merged';
  finding.verification = { verdict: 'merged', reason, into: target.id };
  target.reviewers = [...new Set([...target.reviewers, ...finding.reviewers])];
  target.reports = [...target.reports, ...finding.reports.map((report) => ({ ...report, at: `${finding.file}:${finding.line}` }))];
  if (rankOf(finding.severity) < rankOf(target.severity)) regrade(target, finding.severity, `${finding.id} reports the same defect.`);
}

function refute(finding: Finding, { reason, file = finding.file, line = 0, quote = '' }: Ruling, locator: Locator): void {
  const { place, problem } = locator.locate({ file, line, quote });
  // A guard that the change removed prevents nothing.
  if (problem || place.deleted) {
    finding.verification = {
      verdict: 'stands',
      reason: `The verifier tried to refute it, but quoted no code that Ring found. It said: ${reason}`,
    };
    return;
  }
  finding.fate = 'refuted';
  finding.verification = { verdict: 'refuted', reason, evidence: { file: place.file, line: place.line, quote } };
}

function regrade(finding: Finding, severity: Severity, reason: string): void {
  if (severity === finding.severity) return;
  const from = finding.regraded?.from ?? finding.severity;
  Object.assign(finding, { severity, regraded: from === severity ? undefined : { from, by: 'verifier', reason } });
}
