import { describeRun, groupBy, placeOf } from '../scan/api.js';
import { bullets, count, fenced, oneLine, paragraphs, plain, table } from '../shared/markdown.js';
import type { Task } from '../shared/tasks/task.js';
import type { RunStatus } from '../sweep/api.js';
import type { Gap, SectionResult } from './coverage.js';
import type { Audit } from './formats.js';

/** More than this in one task makes a diff that reviewers cannot hold. */
const MOST_GAPS_PER_TASK = 8;

/** The rules whose breach a test shows only under Go's race detector. */
export const RACE_RULES = ['GO-SHARED', 'GO-TENANT-LAZY', 'GO-TEST-SYNC'];

export const RACE_ADVICE =
  'The test command needs `-race`, or a data race fails no test. Before the cycle starts, set it in .ring/config.json, such as ' +
  '"test_command": "go test -race ./...".';

/** Adds the full stop that an explorer left out, so that what follows does not run on. */
const sentence = (text: string): string => oneLine(text).replace(/(?<![.!?…])$/, '.');

/** It becomes a commit's subject. */
function titleOf(group: Gap[]): string {
  const subjectOf = ({ title, fix, file }: Gap): string =>
    (title ?? `${file}: ${oneLine(fix).split(/(?<=\.) (?=\p{Lu})/u)[0]}`).replace(/\.\s*$/, '');
  const [first = '', ...others] = new Set(group.map(subjectOf));
  return others.length > 0 ? `${oneLine(first, 60)}, and ${others.length} more like it` : oneLine(first, 80);
}

function statementOf({ sections }: Audit, rule: string): string {
  return (
    sections.flatMap(({ rules }) => rules).find(({ id }) => id === rule)?.statement ?? sections.find(({ id }) => id === rule)?.title ?? ''
  );
}

export function headlineOf(results: SectionResult[], gaps: Gap[]): string {
  const amount = (status: SectionResult['status']): number => results.filter((result) => result.status === status).length;
  const tally =
    `${amount('compliant')} compliant, ${amount('gaps')} with gaps, ` +
    `${amount('not-applicable')} not applicable, ${amount('not-checked')} not checked`;
  return `${amount('not-checked') > 0 ? 'INCOMPLETE' : 'COMPLETE'}: ${count(gaps.length, 'gap')} in ${count(results.length, 'section')} (${tally}).`;
}

/** The gravest first. A change of behaviour is a `fix`, which has a red phase, so it shares no task with a pure refactoring. */
export function tasksOf(audit: Audit, gaps: Gap[], lacksRace: boolean): Task[] {
  const groups = [...groupBy(gaps, ({ rule, changes_behaviour }) => `${rule} ${changes_behaviour}`).values()].flatMap((group) =>
    Array.from({ length: Math.ceil(group.length / MOST_GAPS_PER_TASK) }, (_, at) =>
      group.slice(at * MOST_GAPS_PER_TASK, (at + 1) * MOST_GAPS_PER_TASK),
    ),
  );
  return groups.flatMap((group, index) =>
    group.slice(0, 1).map(({ rule, severity, changes_behaviour }): Task => {
      const files = [...new Set(group.map((gap) => gap.file))];
      return {
        id: `T-${String(index + 1).padStart(3, '0')}`,
        title: titleOf(group),
        type: changes_behaviour ? 'fix' : 'refactor',
        depends_on: [],
        files,
        description: paragraphs(
          oneLine(`${rule} (${severity}): ${statementOf(audit, rule)}`),
          ...group.map((gap) => oneLine(`${gap.id} at ${placeOf(gap)}: ${sentence(gap.problem)} The code: ${oneLine(gap.quote, 200)}`)),
          lacksRace && RACE_RULES.includes(rule) && RACE_ADVICE,
        ),
        acceptance_criteria: group.map((gap) => `${gap.id} at ${placeOf(gap)}: ${gap.fix}`),
      };
    }),
  );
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
    angles.some(({ relayed }) => relayed) &&
      'Some answers were relayed by the orchestrating model: Ring did not see the explorer give them.',
    '## Sections',
    table(['Section', 'Result', 'Gaps', 'Basis'], rows),
    audit.set_aside.length > 0 && paragraphs('## Not audited', bullets(audit.set_aside.map(plain))),
    '## Gaps',
    ...[...groupBy(gaps, ({ rule }) => rule)].map(([rule, own]) =>
      paragraphs(`### ${plain(rule)}`, plain(statementOf(audit, rule)), ...own.map(gapText)),
    ),
    gaps.length === 0 && 'None found.',
    refused.length > 0 && paragraphs('## Refused as given', bullets(refused)),
  )}\n`;
}
