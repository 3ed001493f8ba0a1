// What Ring saw when it ran the verifier's tests, and what that means for each finding.
import { writeJson } from '../../../shared/atomic-file.js';
import { s } from '../../../shared/schema.js';
import { readJsonIfPresent } from '../../../shared/text-file.js';
import { validated } from '../../../shared/validate.js';
import { isBlocking, isOpen, proofSchema, type Finding, type Proof } from '../finding.js';
import { roundFile, type Review, type Round } from '../store.js';
import type { Request } from '../verifier/answer.js';

/** A test that is waiting to be run. One with no `content` reproduced its bug in an earlier round, and is stored. */
export interface DueTest {
  finding: Finding;
  file: string;
  content?: string;
  brief?: string;
}

function resultsOf(root: string, review: Review): Record<string, Proof> {
  const file = roundFile(root, review, 'proofs.json');
  return validated(s.record(proofSchema), readJsonIfPresent(file) ?? {}, file);
}

export function saveResult(root: string, review: Review, id: string, proof: Proof): void {
  writeJson(roundFile(root, review, 'proofs.json'), { ...resultsOf(root, review), [id]: proof });
}

export function applyProofs(root: string, review: Review, findings: Finding[], requests: Request[]): void {
  const { number, tree } = review.round;
  const results = resultsOf(root, review);
  for (const finding of findings.filter(isOpen)) {
    const { brief, answer } = lastAnswerOn(finding, requests) ?? {};
    const { content, why_not: whyNot = 'it gave no reason' } = answer?.tests?.[finding.id] ?? {};
    const declined = answer && !content && isBlocking(finding) ? `The verifier wrote no test: ${whyNot}` : undefined;
    const proof: Proof | undefined = results[finding.id] ?? (declined ? { state: 'unproven', note: declined, tree, brief } : undefined);
    if (!proof) continue;
    // A report made on the code that passes is about something that the test does not cover.
    const isReportedAgain = proof.state === 'passes' && finding.reports.some(({ round }) => round === number);
    finding.proof = isReportedAgain ? undefined : proof;
    if (finding.proof?.state === 'passes') Object.assign(finding, { fate: 'fixed', note: 'Ring saw its test pass.', round: number });
  }
}

export function dueTests(findings: Finding[], requests: Request[], round: Round): DueTest[] {
  return findings.filter(isBlocking).flatMap((finding): DueTest[] => {
    const { proof } = finding;
    if (proof?.state === 'reproduced') return proof.file && proof.tree !== round.tree ? [{ finding, file: proof.file }] : [];
    const { brief, answer } = lastAnswerOn(finding, requests) ?? {};
    const { file = '', content } = answer?.tests?.[finding.id] ?? {};
    return content && proof?.brief !== brief ? [{ finding, file, content, brief }] : [];
  });
}

function lastAnswerOn({ id }: Finding, requests: Request[]): Request | undefined {
  return requests.findLast(({ proves, answer }) => answer && proves.includes(id));
}
