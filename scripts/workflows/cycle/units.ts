import { InputError } from '../../shared/errors.js';
import type { TaskFile } from '../../project/tasks/read.js';
import type { Subtask, Task } from '../../project/tasks/task.js';
import { namedEngineer } from '../../project/engineer.js';
import type { Criterion, Cycle, Unit } from './state.js';

/** A unit is a subtask, or a task that has none. A task's own criteria fall to its last unit. */
export function unitsOf(tasks: Task[], kind: Cycle['kind']): Unit[] {
  return tasks.flatMap((task) => {
    const parts: Subtask[] = task.subtasks?.length ? task.subtasks : [task];
    return parts.map((part, index): Unit => {
      const isWhole = part === task;
      const inherited = !isWhole && index === parts.length - 1 ? task.acceptance_criteria : [];
      const texts = [...new Set([...part.acceptance_criteria, ...inherited])];
      const agent = part.agent ?? task.agent;
      return {
        id: part.id,
        task: task.id,
        title: part.title,
        description: [part.description, !isWhole && `Part of ${task.id}: ${task.title}`, !isWhole && task.description]
          .filter(Boolean)
          .join('\n\n'),
        type: part.type ?? task.type ?? (kind === 'refactor' ? 'refactor' : 'feature'),
        agent: agent && namedEngineer(agent, part.id),
        files: part.files ?? task.files ?? [],
        criteria: criteriaOf(texts.length > 0 ? texts : [part.title], part.requirements ?? task.requirements ?? []),
        status: 'pending',
        steps: {},
        briefs: [],
        notes: [],
      };
    });
  });
}

/** A criterion serves the requirements that it cites, or else those of its task that no other criterion cites. */
function criteriaOf(texts: string[], requirements: string[]): Criterion[] {
  const citedBy = (text: string): string[] => {
    const ids = [...text.matchAll(/\b[A-Z]+(?:-[A-Z]+)*-?\d+(?:[.-]\d+)*\b/g)].map(([id]) => id);
    return ids.filter((id) => requirements.includes(id) || /^(N?FR|REQ)-/.test(id));
  };
  const uncited = requirements.filter((id) => !texts.some((text) => citedBy(text).includes(id)));
  return texts.map((text, index) => {
    const cited = citedBy(text);
    return { id: `AC${index + 1}`, text, requirements: cited.length > 0 ? cited : uncited.length > 0 ? uncited : requirements };
  });
}

export function chosenUnits({ tasks, file }: TaskFile, kind: Cycle['kind'], { from, to }: NonNullable<Cycle['range']>): Cycle['units'] {
  const units = unitsOf(tasks, kind);
  const first = from === undefined ? 0 : units.findIndex(({ id, task }) => id === from || task === from);
  if (first < 0) throw new InputError(`--from ${from}: ${file} has no such task or subtask.`);
  const last = units.findLastIndex(({ id, task }) => to === undefined || id === to || task === to);
  if (last < first) throw new InputError(`--to ${to}: ${file} has no such task or subtask${from ? ` from ${from} on` : ''}.`);
  return units.slice(first, last + 1);
}
