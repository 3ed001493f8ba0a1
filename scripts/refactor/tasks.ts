import { chunks } from '../shared/batches.js';
import { groupBy } from '../shared/group-by.js';
import { oneLine, paragraphs } from '../shared/markdown.js';
import { placeOf } from '../shared/place.js';
import { taskIdAt, type Task } from '../shared/tasks/task.js';
import type { Gap } from './answers.js';
import type { Audit } from './formats.js';
import { sentence, statementOf } from './report.js';

/** More than this in one task makes a diff that reviewers cannot hold. */
const MOST_GAPS_PER_TASK = 8;

/** The rules whose breach a test shows only under Go's race detector. */
export const RACE_RULES = ['GO-SHARED', 'GO-TENANT-LAZY', 'GO-TEST-SYNC'];

export const RACE_ADVICE =
  'The test command needs `-race`, or a data race fails no test. Before the cycle starts, set it in .ring/config.json, such as ' +
  '"test_command": "go test -race ./...".';

/** It becomes a commit's subject. */
function titleOf(group: Gap[]): string {
  const subjectOf = ({ title, fix, file }: Gap): string =>
    (title ?? `${file}: ${oneLine(fix).split(/(?<=\.) (?=\p{Lu})/u)[0]}`).replace(/\.\s*$/, '');
  const [first = '', ...others] = new Set(group.map(subjectOf));
  return others.length > 0 ? `${oneLine(first, 60)}, and ${others.length} more like it` : oneLine(first, 80);
}

/** The gravest first. A change of behaviour is a `fix`, which has a red phase, so it shares no task with a pure refactoring. */
export function tasksOf(audit: Audit, gaps: Gap[], lacksRace: boolean): Task[] {
  const groups = [...groupBy(gaps, ({ rule, changes_behaviour }) => `${rule} ${changes_behaviour}`).values()].flatMap((group) =>
    chunks(group, MOST_GAPS_PER_TASK),
  );
  return groups.flatMap((group, index) =>
    group.slice(0, 1).map(({ rule, severity, changes_behaviour }): Task => {
      const files = [...new Set(group.map((gap) => gap.file))];
      return {
        id: taskIdAt(index),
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
