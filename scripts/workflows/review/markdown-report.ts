import { bullets, count, fenced, paragraphs, plain, table } from '../../shared/markdown.js';
import { isBlocking, isOpen, placeOf, standingOf, type Decision, type Finding, type Question } from './finding.js';
import type { Outcome } from './outcome.js';
import { countsOf } from './summary.js';

export function markdownReport(outcome: Outcome): string {
  const { verdict, round, scope, files, findings, questions, reviewers, warnings } = outcome;
  const group = (title: string, list: Finding[], intro?: string): string | false =>
    list.length > 0 && paragraphs(`## ${title}`, intro, ...list.map(findingMarkdown));
  const withFate = (fate: Finding['fate']): Finding[] => findings.filter((finding) => finding.fate === fate);
  const rows = reviewers.map(({ name, state, relayed, reason, summary }) => [
    name,
    `${state.replace('_', ' ')}${relayed ? ' (relayed)' : ''}`,
    plain(reason ?? summary ?? ''),
  ]);
  return `${paragraphs(
    `# Review: ${verdict}`,
    `Round ${round}, ${count(files.length, 'file')}${scope ? ` (${plain(scope)})` : ''}. Findings: ${countsOf(outcome)}.`,
    bullets(warnings.map((warning) => `Warning: ${plain(warning)}`)),
    group('Blocking', findings.filter(isBlocking)),
    questions.length > 0 && paragraphs('## Questions for the user', ...questions.map(questionMarkdown)),
    group(
      'Not blocking',
      findings.filter((finding) => isOpen(finding) && !isBlocking(finding)),
    ),
    group(
      'Unverified',
      withFate('unverified'),
      'Ring did not find the code that these quote. They do not block, and may still be worth a look.',
    ),
    group('Refuted', withFate('refuted')),
    group('Merged', withFate('merged')),
    group('Fixed', withFate('fixed')),
    group('Dismissed', withFate('dismissed')),
    '## Reviewers',
    table(['Reviewer', 'State', 'Note'], rows),
  )}\n`;
}

/** One finding in full, with each reviewer's own words. */
export function findingMarkdown(finding: Finding): string {
  const { id, severity, title, fate, quote, failure, fix, reviewers, reports, claimed_line, note, decision, missing_test, breaks } =
    finding;
  const marks = [severity, fate, isBlocking(finding) && standingOf(finding)].filter(Boolean).join(', ');
  const correction = claimed_line === undefined ? '' : `, corrected from line ${claimed_line}`;
  const otherWords = reports.filter((report) => report.failure !== failure || report.title !== title);
  return paragraphs(
    `### ${id} (${marks}): ${plain(title)}`,
    `At ${plain(placeOf(finding))}${correction}. Reported by ${reviewers.join(', ')}.`,
    quote && fenced(quote),
    bullets([
      `Fails: ${plain(failure)}`,
      `Fix: ${plain(fix)}`,
      ...(missing_test ? [`Missing test: ${plain(missing_test)}`] : []),
      ...(breaks ? [`Breaks: ${plain(breaks.quote)}`] : []),
      ...otherWords.map(
        (report) =>
          `From ${report.reviewer} (${report.severity}${report.at ? `, at ${plain(report.at)}` : ''}): ${plain(`${report.title}. ${report.failure} Fix: ${report.fix}`)}`,
      ),
      ...checkLines(finding),
      ...(note ? [`Note: ${plain(note)}`] : []),
      ...(decision ? [decisionLine(decision)] : []),
    ]),
  );
}

/** What the verifier and the test run made of it. */
function checkLines({ verification, regraded, proof }: Finding): string[] {
  const { verdict, reason = '', into, evidence } = verification ?? {};
  const said = { confirmed: 'Confirmed', merged: `Merged into ${into}`, refuted: 'Refuted', stands: 'Stands' };
  const seen = { reproduced: 'Reproduced', passes: 'Its test passes', unproven: 'Unproven' };
  return [
    verdict && `${said[verdict]}: ${plain(reason)}${evidence ? ` See ${plain(`${placeOf(evidence)}: ${evidence.quote}`)}` : ''}`,
    regraded && `Was ${regraded.from}${regraded.reason === reason ? ', until the verifier corrected it.' : `: ${plain(regraded.reason)}`}`,
    proof && `${seen[proof.state]}: ${plain(proof.note)}`,
    proof?.source && proof.state !== 'unproven' && `Its test belongs at ${plain(proof.file ?? '')}. Copy it from ${proof.source}`,
  ].flatMap((line) => line || []);
}

export function questionMarkdown(asked: Question): string {
  const { id, reviewer, question, decision } = asked;
  return paragraphs(
    `### ${id} from ${reviewer}, at ${plain(placeOf(asked))}`,
    bullets([`Asks: ${plain(question)}`, decision ? decisionLine(decision) : 'Open.']),
  );
}

function decisionLine({ outcome, reason, at, user_message }: Decision): string {
  const what = { dismissed: 'Dismissed', keep: 'Answered, the code stays', change: 'Answered, the code must change' }[outcome];
  const source = user_message === undefined ? 'in a terminal' : `the user wrote "${plain(user_message)}"`;
  return `${what}: ${plain(reason)} (${at.slice(0, 10)}, ${source})`;
}
