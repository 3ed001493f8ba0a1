// Requirements to tasks, and back.
import { oneLine } from '../../shared/markdown.js';
import type { PlacedSubtask, PlacedTask } from '../../project/tasks/task.js';
import { error, warning, type Finding } from './finding.js';
import { areRelated, hasUsualPrefix, idsIn, keyOf } from './ids.js';
import type { Requirement, Requirements } from './requirements.js';

export interface TraceRow extends Requirement {
  tasks: string[];
  /** The criteria that cite it by id. */
  criteria: string[];
}

const OTHER_LABELS = /^\W*(?:covers|implements|satisfies|addresses|traces?(?: to)?|refs?|requisitos?)\W*:.*$/gim;

/** Tells a requirement's id from a word such as UTF-8. */
type IsRequirement = (id: string) => boolean;

/** The ids that the cycle reads: those in the field, and those that a criterion cites. */
function carriedBy({ requirements = [], acceptance_criteria }: PlacedSubtask, isRequirement: IsRequirement): string[] {
  return [...requirements, ...acceptance_criteria.flatMap(idsIn).filter(isRequirement)];
}

/** Ids in the title or under a label such as "Covers:". They show the intent, but the cycle does not read them. */
function mentionedBy({ title, description = '' }: PlacedSubtask, isRequirement: IsRequirement): string[] {
  return idsIn([title, ...(description.match(OTHER_LABELS) ?? [])].join('\n')).filter(isRequirement);
}

export function traceOf({ required, deferred, other }: Requirements, tasks: PlacedTask[]): { rows: TraceRow[]; findings: Finding[] } {
  const rows = required.map((requirement): TraceRow => ({ ...requirement, tasks: [], criteria: [] }));
  const among = <T extends Requirement>(list: T[], id: string): T[] => list.filter((item) => areRelated(item.id, id));
  const isRequirement = (id: string): boolean => hasUsualPrefix(id) || among(rows, id).length > 0;
  const findings: Finding[] = [];
  for (const task of tasks) {
    for (const part of [task, ...task.subtasks]) {
      const carried = carriedBy(part, isRequirement);
      for (const id of new Set([...carried, ...mentionedBy(part, isRequirement)])) {
        const reached = among(rows, id);
        for (const row of reached) if (!row.tasks.includes(task.id)) row.tasks.push(task.id);
        if (deferred.some((item) => keyOf(item.id) === keyOf(id))) {
          findings.push(error('unknown-requirement', part, `${part.id} serves ${id}, which is listed as out of scope.`));
        } else if (reached.length === 0 && among(other, id).length === 0) {
          findings.push(error('unknown-requirement', part, `${part.id} cites ${id}, which is not a requirement of this plan.`));
        } else if (!carried.includes(id)) {
          const message = `${part.id} names ${id} outside its "Requirements:" field, so the cycle will not carry it to a test.`;
          findings.push(warning('not-carried', part, message));
        }
      }
      for (const criterion of part.acceptance_criteria) {
        for (const row of new Set(idsIn(criterion).flatMap((id) => among(rows, id)))) row.criteria.push(criterion);
      }
    }
    if (!rows.some((row) => row.tasks.includes(task.id))) {
      const message = `${task.id} traces to no requirement. Add "- **Requirements:** ID", or drop the task.`;
      findings.push(error('task-without-requirement', task, message));
    }
    findings.push(...lostInSubtasks(task, isRequirement));
  }
  for (const row of rows.filter((candidate) => candidate.tasks.length === 0)) {
    findings.push(error('requirement-without-task', row, `${row.id} ("${oneLine(row.text, 60)}") reaches no task.`));
  }
  return { rows, findings };
}

/** The cycle runs a task's subtasks in its place, and a subtask's own field replaces the task's. */
function lostInSubtasks(task: PlacedTask, isRequirement: IsRequirement): Finding[] {
  if (task.subtasks.length === 0 || task.subtasks.some(({ requirements }) => requirements === undefined)) return [];
  const carried = [...task.subtasks, { ...task, requirements: [] }].flatMap((part) => carriedBy(part, isRequirement));
  const lost = (task.requirements ?? []).filter((id) => isRequirement(id) && !carried.some((kept) => areRelated(kept, id)));
  return lost.map((id) => error('not-carried', task, `${task.id} serves ${id}, but none of its subtasks or criteria does.`));
}

/** The last subtask inherits its task's criteria; each earlier one needs its own. */
export function criteriaFindings(tasks: PlacedTask[]): Finding[] {
  const lacking = tasks.flatMap((task) => {
    const units = task.subtasks.length > 0 ? task.subtasks : [task];
    return units.filter(
      (unit) => unit.acceptance_criteria.length === 0 && (unit !== units.at(-1) || task.acceptance_criteria.length === 0),
    );
  });
  return lacking.map((unit) =>
    error('task-without-criteria', unit, `${unit.id} has no acceptance criteria. Add "- [ ] …" lines that a test can prove.`),
  );
}
