import { chunks } from '../../shared/batches.js';
import { groupBy } from '../../shared/group-by.js';
import { oneLine, paragraphs } from '../../shared/markdown.js';
import { placeOf } from '../../shared/place.js';
import { taskIdAt, type Task } from '../../project/tasks/task.js';
import type { Gap } from './answers.js';
import type { Audit } from './formats.js';
import { sentence, statementOf } from './report.js';

/** More than this in one task makes a diff too large to review. */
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

const isSameLine = (a: Gap, b: Gap): boolean => a.file === b.file && a.line === b.line;

/** The line alone does not tell: everything that a program lacks may be cited at its `main`. */
function isSameEdit(a: Gap, b: Gap): boolean {
  const alike = (x?: string, y?: string): boolean => !!x && !!y && sentence(x).toLowerCase() === sentence(y).toLowerCase();
  return isSameLine(a, b) && a.changes_behaviour === b.changes_behaviour && (alike(a.title, b.title) || alike(a.fix, b.fix));
}

/** The gaps of each task. An edit that two rules ask for goes to the more severe rule's task alone. */
export function groupsOf(gaps: Gap[]): { leading: Gap[]; all: Gap[] }[] {
  const leaderOf = new Map<Gap, Gap>();
  for (const gap of gaps)
    leaderOf.set(gap, [...leaderOf].find(([earlier]) => earlier.rule !== gap.rule && isSameEdit(earlier, gap))?.[1] ?? gap);
  const leaders = gaps.filter((gap) => leaderOf.get(gap) === gap);
  return [...groupBy(leaders, ({ rule, changes_behaviour }) => `${rule} ${changes_behaviour}`).values()]
    .flatMap((group) => chunks(group, MOST_GAPS_PER_TASK))
    .map((leading) => ({ leading, all: leading.flatMap((leader) => gaps.filter((gap) => leaderOf.get(gap) === leader)) }));
}

function overlapOf(gap: Gap, earlier: Gap[][]): string | false {
  const ids = earlier.flatMap((group, index) => (group.some((other) => isSameLine(gap, other)) ? [taskIdAt(index)] : []));
  return (
    ids.length > 0 &&
    oneLine(
      `${placeOf(gap)} is also in ${ids.join(', ')}, which may have closed ${gap.id} already. ` +
        'Read the code as it is now, and if so, say that and make no second edit.',
    )
  );
}

/** The most severe first. A change of behaviour is a `fix`, which has a red phase, so it shares no task with a pure refactoring. */
export function tasksOf(audit: Audit, gaps: Gap[], lacksRace: boolean): Task[] {
  const groups = groupsOf(gaps);
  return groups.map(({ leading, all }, index): Task => {
    const earlier = groups.slice(0, index).map((group) => group.all);
    return {
      id: taskIdAt(index),
      title: titleOf(leading),
      type: all.some((gap) => gap.changes_behaviour) ? 'fix' : 'refactor',
      depends_on: [],
      files: [...new Set(all.map((gap) => gap.file))],
      description: paragraphs(
        ...[...groupBy(all, ({ rule }) => rule)].flatMap(([rule, own]) => [
          oneLine(`${rule} (${own[0]?.severity}): ${statementOf(audit, rule)}`),
          ...own.map((gap) => oneLine(`${gap.id} at ${placeOf(gap)}: ${sentence(gap.problem)} The code: ${oneLine(gap.quote, 200)}`)),
        ]),
        ...all.map((gap) => overlapOf(gap, earlier)),
        lacksRace && all.some(({ rule }) => RACE_RULES.includes(rule)) && RACE_ADVICE,
      ),
      acceptance_criteria: all.map((gap) => `${gap.id} at ${placeOf(gap)}: ${gap.fix}`),
    };
  });
}
