import { describeRun } from '../audit-run.js';
import { groupBy } from '../../shared/group-by.js';
import { bullets, count, fenced, oneLine, paragraphs, plain, table } from '../../shared/markdown.js';
import { placeOf } from '../../shared/place.js';
import type { RunStatus } from '../../agents/explorers/api.js';
import type { Gap, SectionResult } from './answers.js';
import type { Audit } from './formats.js';

/** Adds the full stop that an explorer left out, so that what follows does not run on. */
export const sentence = (text: string): string => oneLine(text).replace(/(?<![.!?…])$/, '.');

export function statementOf({ sections }: Audit, rule: string): string {
  return (
    sections.flatMap(({ rules }) => rules).find(({ id }) => id === rule)?.statement ?? sections.find(({ id }) => id === rule)?.title ?? ''
  );
}

/** A rule is Markdown, but a team's may come from anywhere: its code spans stay, and the rest is text. */
const withCodeSpans = (text: string): string =>
  oneLine(text).replace(/(?<!`)(`[^`]+`)(?!`)|(?:[^`\s]+|`)/g, (part, span?: string) => span ?? plain(part));

export function headlineOf(results: SectionResult[], gaps: Gap[]): string {
  const amount = (status: SectionResult['status']): number => results.filter((result) => result.status === status).length;
  const tally =
    `${amount('compliant')} compliant, ${amount('gaps')} with gaps, ` +
    `${amount('not-applicable')} not applicable, ${amount('not-checked')} not checked`;
  return `${amount('not-checked') > 0 ? 'INCOMPLETE' : 'COMPLETE'}: ${count(gaps.length, 'gap')} in ${count(results.length, 'section')} (${tally}).`;
}

export function renderReport(audit: Audit, { run, angles }: RunStatus, results: SectionResult[], gaps: Gap[]): string {
  const rows = results.map(({ id, title, status, gaps: amount, reason, evidence }) => [
    plain(`${id}: ${title}`),
    status === 'not-checked' ? '**NOT CHECKED**' : status,
    amount,
    plain(status === 'compliant' && evidence ? `${sentence(reason)} See ${placeOf(evidence)}.` : reason),
  ]);
  const gapText = (gap: Gap): string =>
    paragraphs(
      `**${gap.id}** ${gap.severity} ${plain(placeOf(gap))}` +
        (gap.explorer_severity ? ` (the rule's severity; the explorer rated it ${gap.explorer_severity})` : ''),
      fenced(gap.quote),
      bullets([`Problem: ${plain(gap.problem)}`, `Fix: ${plain(gap.fix)}`]),
    );
  const refused = angles
    .flatMap(({ rejections }) => rejections)
    .map((rejection) => plain(`${placeOf(rejection)}: ${rejection.problem} (${rejection.reason})`));
  return `${paragraphs(
    `# ${plain(run.title)}`,
    headlineOf(results, gaps),
    describeRun(run, audit.scope),
    angles.some(({ relayed }) => relayed) && 'Some answers were relayed by the main model: Ring did not see the explorer give them.',
    '## Sections',
    table(['Section', 'Result', 'Gaps', 'Basis'], rows),
    audit.set_aside.length > 0 && paragraphs('## Not audited', bullets(audit.set_aside.map(plain))),
    '## Gaps',
    ...[...groupBy(gaps, ({ rule }) => rule)].map(([rule, own]) =>
      paragraphs(`### ${plain(rule)}`, withCodeSpans(statementOf(audit, rule)), ...own.map(gapText)),
    ),
    gaps.length === 0 && 'None found.',
    refused.length > 0 && paragraphs('## Refused findings', bullets(refused)),
  )}\n`;
}
