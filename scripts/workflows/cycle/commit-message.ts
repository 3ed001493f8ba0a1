import { tryGit } from '../../git/git.js';
import { bullets, oneLine, paragraphs } from '../../shared/markdown.js';
import type { TaskType } from '../../project/tasks/task.js';
import { engineersWords } from './answers.js';
import { waiverLines, type Cycle, type Unit } from './state.js';

const COMMIT_TYPES: Record<TaskType, string> = { feature: 'feat', fix: 'fix', refactor: 'refactor', docs: 'docs', chore: 'chore' };

/** The units that the next commit holds. */
export function uncommittedUnits({ units, current, commit }: Cycle): Unit[] {
  const last = units[current];
  return units
    .slice(0, current + 1)
    .filter((unit) => commit === 'at_end' || (commit === 'per_task' ? unit.task === last?.task : unit === last));
}

export function commitSubject(root: string, cycle: Cycle): string {
  const units = uncommittedUnits(cycle);
  const tasks = cycle.tasks.filter(({ id }) => units.some(({ task }) => task === id));
  const [first] = cycle.commit === 'per_subtask' ? units : tasks;
  const title = oneLine(first?.title ?? '').replace(/\.$/, '');
  const summary = tasks.length > 1 ? `${oneLine(title, 60)}, and ${tasks.length - 1} more` : title;
  if (!usesConventionalCommits(root)) return oneLine(summary, 100);
  const type = (Object.keys(COMMIT_TYPES) as TaskType[]).find((candidate) => units.some((unit) => unit.type === candidate)) ?? 'feature';
  // The id of a task that was drafted in .ring/ would mean nothing to a later reader.
  const scope = tasks.length > 1 || cycle.source?.startsWith('.ring/') ? '' : `(${first?.id})`;
  // Commit linters reject a capital here. An acronym or an identifier keeps its own.
  return oneLine(`${COMMIT_TYPES[type]}${scope}: ${summary.replace(/^\p{Lu}(?=\p{Ll}*\s)/u, (letter) => letter.toLowerCase())}`, 100);
}

/** True also where the history is too short to have a style. */
function usesConventionalCommits(root: string): boolean {
  const subjects = tryGit(root, ['log', '-20', '--no-merges', '--no-show-signature', '--format=%s'])?.split('\n') ?? [];
  return subjects.length < 5 || subjects.filter((subject) => /^[a-z]+(\(.+\))?!?: /.test(subject)).length * 2 >= subjects.length;
}

export function commitBody(root: string, cycle: Cycle): string {
  return paragraphs(describeWork(root, cycle), waiverLines(cycle).map(wrapped).join('\n'));
}

/** What the user typed in the conversation stays out: the engineer's account of the work stands for it. */
function describeWork(root: string, cycle: Cycle): string {
  const units = uncommittedUnits(cycle);
  const list = (lines: string[]): string => bullets(lines.map(wrapped));
  const [only] = units;
  if (!only || units.length > 1) return list(units.map(({ id, title }) => `${id} ${title}`));
  if (cycle.kind === 'quick') return paragraphs(...engineersWords(root, only).map(wrapped));
  const [opening = ''] = only.description.split('\n\n');
  const why = opening.length <= 600 && !/^\s*([-*#|>]|```)/m.test(opening) && wrapped(withoutFindingId(opening));
  return paragraphs(
    why,
    list([...new Set(only.criteria.map(({ text }) => withoutFindingId(text))), ...engineersWords(root, only, 'validation')]),
  );
}

/** An audit starts a line with "F-001: " or "F-001 at FILE:LINE: ". In the history the id means nothing, and the line has moved. */
function withoutFindingId(text: string): string {
  const filesOf = (places: string): string => [...new Set(places.replace(/:\d+/g, '').split(', '))].join(', ');
  return text.replace(/^[FR]-\d+(?: at (.+?))?: /, (_, places?: string) => (places ? `${filesOf(places)}: ` : ''));
}

/** A word longer than a line is broken, since commit linters refuse long lines. */
function wrapped(text: string): string {
  return (oneLine(text, 600).match(/\S.{0,69}(?= |$)|\S{1,96}/gu) ?? []).join('\n');
}
