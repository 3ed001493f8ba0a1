import { sarifLog, sarifUri } from '../../shared/sarif.js';
import { sha256 } from '../../shared/sha256.js';
import type { Severity } from './answer.js';
import { isOpen, type Finding } from './finding.js';
import type { Outcome } from './outcome.js';

const LEVELS: Record<Severity, string> = { critical: 'error', high: 'error', medium: 'warning', low: 'note' };

/**
 * SARIF 2.1.0. Results are the open findings, and the dismissed ones as suppressed. What has no place in the code
 * (an unverified finding, a question, a missing reviewer) is a notification, so that no viewer raises an alert for it.
 */
export function sarifReport({ id, verdict, round, findings, questions, reviewers, warnings }: Outcome): object {
  const results = findings.filter((finding) => isOpen(finding) || finding.fate === 'dismissed');
  const notes = [
    ...warnings,
    ...(verdict === 'STALE' ? ['The code has changed since this review.'] : []),
    ...reviewers.filter(({ state }) => state === 'pending').map(({ name, reason }) => `${name}: ${reason}`),
    ...findings
      .filter(({ fate }) => fate === 'unverified')
      .map((finding) => `${finding.id} is unverified (${finding.note}): ${finding.title}`),
    ...questions.filter(({ decision }) => !decision).map((question) => `${question.id} is open: ${question.question}`),
  ];
  const rules = [...new Set(results.map(({ kind }) => kind))].map((kind) => ({
    id: kind,
    shortDescription: { text: `Review finding: ${kind}` },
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
  const { id, kind, severity, file, line, end_line, quote, deleted, title, failure, fix, reviewers, fate, decision } = finding;
  const region = { startLine: line, endLine: end_line, ...(quote && !deleted && { snippet: { text: quote } }) };
  const uri = sarifUri(file);
  return {
    ruleId: kind,
    level: LEVELS[severity],
    message: message([title, deleted && `Deleted code: ${quote}`, failure, `Fix: ${fix}`].filter(Boolean).join('\n')),
    locations: [{ physicalLocation: { artifactLocation: { uri, uriBaseId: '%SRCROOT%' }, region } }],
    partialFingerprints: { 'ringFinding/v1': sha256(`${id} ${finding.at}`).slice(0, 32) },
    baselineState: fate === 'new' ? 'new' : 'unchanged',
    ...(decision && { suppressions: [{ kind: 'external', status: 'accepted', justification: decision.reason }] }),
    properties: { id, severity, reviewers },
  };
}

/** In a SARIF message, square brackets make a link. */
function message(text: string): { text: string } {
  return { text: text.replace(/[[\]]/g, '\\$&') };
}
