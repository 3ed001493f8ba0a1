import { sarifLog, sarifUri } from '../../shared/sarif.js';
import { sha256 } from '../../shared/sha256.js';
import type { Severity } from './answer.js';
import { isOpen, type Finding } from './finding.js';
import type { Outcome } from './outcome.js';

const LEVELS: Record<Severity, string> = { critical: 'error', high: 'error', medium: 'warning', low: 'note' };

/**
 * SARIF 2.1.0. Only open findings are results, because GitHub raises an alert for every result and ignores `suppressions`.
 * All else (a dismissed, merged, refuted or unverified finding, a question, a missing reviewer) is a notification.
 */
export function sarifReport({ id, verdict, round, findings, questions, reviewers, warnings }: Outcome): object {
  const results = findings.filter(isOpen);
  const notes = [
    ...warnings,
    ...(verdict === 'STALE' ? ['The code has changed since this review.'] : []),
    ...reviewers.filter(({ state }) => state === 'pending').map(({ name, reason }) => `${name}: ${reason}`),
    ...findings
      .filter((finding) => !isOpen(finding) && finding.fate !== 'fixed')
      .map(
        ({ decision, verification, ...each }) =>
          `${each.id} is ${each.fate} (${(decision ?? verification)?.reason ?? each.note}): ${each.title}`,
      ),
    ...questions.filter(({ decision }) => !decision).map((question) => `${question.id} is open: ${question.question}`),
  ];
  const rules = [...new Set(results.map(({ kind }) => kind))].map((kind) => ({
    id: kind,
    shortDescription: { text: `Review finding: ${kind}` },
    // GitHub's documentation marks these two as required.
    fullDescription: { text: `A defect of the kind "${kind}" that a reviewing agent reported, quoting code that Ring found.` },
    help: { text: 'The message says how it fails and how to fix it. `ring review report` prints it in full.' },
  }));
  const invocation = {
    executionSuccessful: verdict !== 'INCOMPLETE' && verdict !== 'STALE',
    toolExecutionNotifications: notes.map((note) => ({ level: 'warning', message: message(note) })),
  };
  return sarifLog('ring review', rules, {
    invocations: [invocation],
    results: results.map(resultOf),
    properties: { review: id, verdict, round },
  });
}

function resultOf(finding: Finding): object {
  const { id, kind, severity, file, line, end_line, quote, deleted, title, failure, fix, reviewers, fate, proof } = finding;
  const region = { startLine: line, endLine: end_line, ...(quote && !deleted && { snippet: { text: quote } }) };
  const uri = sarifUri(file);
  return {
    ruleId: kind,
    level: LEVELS[severity],
    message: message([title, deleted && `Deleted code: ${quote}`, failure, `Fix: ${fix}`].filter(Boolean).join('\n')),
    locations: [{ physicalLocation: { artifactLocation: { uri, uriBaseId: '%SRCROOT%' }, region } }],
    partialFingerprints: { 'ringFinding/v1': sha256(`${id} ${finding.at}`).slice(0, 32) },
    baselineState: fate === 'new' ? 'new' : 'unchanged',
    properties: { id, severity, reviewers, reproduced: proof?.state === 'reproduced' },
  };
}

/** In a SARIF message, square brackets make a link. */
function message(text: string): { text: string } {
  return { text: text.replace(/[[\]]/g, '\\$&') };
}
