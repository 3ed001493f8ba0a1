// The short report that an orchestrating model reads. Whatever does not fit is counted, and is in the file.
import { count, oneLine, shortList } from '../../shared/markdown.js';
import { SEVERITIES } from './answer.js';
import { isBlocking, isOpen, placeOf, standingOf, type Finding } from './finding.js';
import type { Outcome } from './outcome.js';
import { shortName } from './pool.js';

/** Paths and code take a token for about three bytes. This leaves room under 2,000 tokens for the next step. */
const BUDGET_BYTES = 4_650;
const SHOWN = { questions: 3, unverified: 3, refuted: 3, warnings: 3 };
/** With more blocking findings than this, each gets one line. */
const DETAILED_FINDINGS = 6;

/** Such as `3 open (1 high, 2 low), 1 fixed`. */
export function countsOf({ findings, round, verdict }: Outcome): string {
  const open = findings.filter(isOpen);
  const tallies = <T extends string>(keys: readonly T[], list: Finding[], key: 'severity' | 'fate'): string[] =>
    keys.flatMap((value) => {
      const amount = list.filter((finding) => finding[key] === value).length;
      return amount > 0 ? [`${amount} ${value}`] : [];
    });
  const waiting = open.filter((finding) => finding.round < round && verdict === 'INCOMPLETE');
  const judged = open.filter((finding) => !waiting.includes(finding));
  const fates = [...tallies(['new', 'remains'], judged, 'fate'), ...(waiting.length > 0 ? [`${waiting.length} to be checked again`] : [])];
  const details = [tallies(SEVERITIES, open, 'severity'), round > 1 ? fates : []];
  const opened =
    open.length > 0
      ? `${open.length} open (${details
          .map((list) => list.join(', '))
          .filter(Boolean)
          .join('; ')})`
      : 'none open';
  return [opened, ...tallies(['fixed', 'dismissed', 'merged', 'refuted', 'unverified'], findings, 'fate')].join(', ');
}

export function summaryOf(outcome: Outcome, report: string): string {
  const { verdict, round, findings, questions, warnings } = outcome;
  const isRecent = (finding: Finding, fate: Finding['fate']): boolean => finding.fate === fate && finding.round === round;
  const fixed = findings.filter((finding) => isRecent(finding, 'fixed')).map(({ id }) => id);
  const unverified = findings.filter((finding) => isRecent(finding, 'unverified'));
  const asked = questions.filter(({ decision }) => !decision);
  const hasAnswers = findings.length > 0 || outcome.reviewers.some(({ state }) => state === 'answered');
  const scope = outcome.scope ? ` (${oneLine(outcome.scope, 100)})` : '';
  const head = [
    `${verdict}: review ${outcome.id}, round ${round}, ${count(outcome.files.length, 'file')}${scope}.`,
    ...(verdict === 'STALE' ? ['The code has changed since this round began, so its answers no longer count.'] : []),
    ...reviewerLines(outcome),
    ...some(
      warnings.map((warning) => `Warning: ${oneLine(warning, 240)}`),
      SHOWN.warnings,
      'warning',
    ),
    ...(hasAnswers ? [`Findings: ${countsOf(outcome)}.`] : []),
  ];
  const tail = [
    ...some(
      findings
        .filter((finding) => isRecent(finding, 'refuted'))
        .map((finding) => `Refuted: ${headline(finding)} (${oneLine(finding.verification?.reason ?? '', 140)})`),
      SHOWN.refuted,
      'refuted finding',
    ),
    ...(fixed.length > 0 ? [`Fixed in this round: ${shortList(fixed, 20)}.`] : []),
    ...some(
      unverified.map((finding) => `Unverified (${finding.note}): ${headline(finding)}`),
      SHOWN.unverified,
      'unverified finding',
    ),
    ...some(
      asked.map(
        (ask) => `${ask.id} for the user, from ${shortName(ask.reviewer)}, ${oneLine(placeOf(ask), 100)}: ${oneLine(ask.question, 300)}`,
      ),
      SHOWN.questions,
      'question',
    ),
    ...(hasAnswers ? [`Full report: ${report}`] : []),
  ];
  return [...head, ...findingLines(outcome, BUDGET_BYTES - Buffer.byteLength([...head, ...tail].join('\n'))), ...tail].join('\n');
}

function reviewerLines({ reviewers, verifier }: Outcome): string[] {
  const running = reviewers.filter(({ state }) => state !== 'not_applicable');
  const answered = running.filter(({ state }) => state === 'answered');
  const relayed = [...reviewers, { name: 'verifier', ...verifier }].filter((agent) => agent.relayed).map(({ name }) => shortName(name));
  const grouped = (state: string, label: string): string[] => {
    const own = reviewers.filter((reviewer) => reviewer.state === state);
    return [...new Set(own.map(({ reason }) => reason))].map((reason) => {
      const names = own.filter((reviewer) => reviewer.reason === reason).map(({ name }) => shortName(name));
      return `${label}: ${names.join(', ')} (${oneLine(reason ?? '', 160)}).`;
    });
  };
  const caveat = relayed.length > 0 ? `; relayed, not seen by Ring: ${relayed.join(', ')}` : '';
  const untouched = running.every(({ reason }) => reason === 'no answer yet');
  return [
    `${answered.length} of ${running.length} reviewers answered${caveat}.`,
    ...(untouched ? [] : grouped('pending', 'Missing')),
    ...grouped('not_applicable', 'Not applicable'),
  ];
}

function headline(finding: Finding): string {
  return `${finding.id} ${finding.severity} ${oneLine(placeOf(finding), 140)} ${oneLine(finding.title, 100)}`;
}

function findingLines({ findings, round, verdict }: Outcome, budget: number): string[] {
  // While a later round is out, its earlier findings are not known to remain.
  const open = findings.filter((finding) => isOpen(finding) && (verdict !== 'INCOMPLETE' || finding.round === round));
  const isDetailed = open.filter(isBlocking).length <= DETAILED_FINDINGS;
  const lines: string[] = [];
  let left = budget;
  for (const finding of open) {
    const [first = '', ...agreeing] = finding.reviewers.map(shortName);
    const who = [
      `${first}${agreeing.length > 0 ? ` +${agreeing.length}` : ''}`,
      round > 1 && finding.fate,
      finding.regraded && `was ${finding.regraded.from}`,
      isBlocking(finding) && standingOf(finding),
    ]
      .filter(Boolean)
      .join('; ');
    const detail =
      isDetailed && isBlocking(finding) ? `\n  ${oneLine(finding.note ?? finding.failure, 240)}\n  Fix: ${oneLine(finding.fix, 160)}` : '';
    const line = `${headline(finding)} [${who}]${detail}`;
    left -= Buffer.byteLength(line) + 1;
    if (left < 0) break;
    lines.push(line);
  }
  const rest = open.slice(lines.length);
  return rest.length > 0
    ? [...lines, `${rest.length} more in the full report, ${rest.filter(isBlocking).length} of them blocking.`]
    : lines;
}

function some(lines: string[], most: number, noun: string): string[] {
  return lines.length > most ? [...lines.slice(0, most), `${count(lines.length - most, `more ${noun}`)} in the full report.`] : lines;
}
