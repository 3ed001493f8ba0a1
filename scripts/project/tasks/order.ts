import type { Place } from '../../shared/place.js';
import { closestMatch } from '../../shared/similarity.js';
import { TaskFileError, type PlacedTask } from './task.js';

/** The file's order, except that a task's dependencies come before it. Ids match in any letter case. */
export function executionOrder(tasks: PlacedTask[]): PlacedTask[] {
  refuseDuplicates(tasks.flatMap((task) => [task, ...task.subtasks]));
  const byId = new Map(tasks.map((task) => [task.id.toLowerCase(), task]));
  const ordered = new Map<PlacedTask, PlacedTask>();
  const trail = new Set<PlacedTask>();
  const visit = (task: PlacedTask): void => {
    if (ordered.has(task)) return;
    if (trail.has(task)) {
      const loop = [...[...trail].slice([...trail].indexOf(task)), task].map(({ id }) => id);
      throw new TaskFileError(task, `dependency loop: ${loop.join(' → ')}. Remove one of these dependencies.`);
    }
    trail.add(task);
    const dependencies = task.depends_on.map((id) => {
      const dependency = byId.get(id.toLowerCase());
      if (dependency) return dependency;
      const meant = closestMatch(
        id,
        tasks.filter((other) => other !== task).map((other) => other.id),
      );
      throw new TaskFileError(
        task,
        `${task.id} depends on ${id}, which is not a task in this file.${meant ? ` Did you mean ${meant}?` : ''}`,
      );
    });
    for (const dependency of dependencies) visit(dependency);
    trail.delete(task);
    ordered.set(task, { ...task, depends_on: dependencies.map(({ id }) => id) });
  };
  tasks.forEach(visit);
  return [...ordered.values()];
}

function refuseDuplicates(items: ({ id: string } & Place)[]): void {
  const seen = new Map<string, Place>();
  for (const item of items) {
    const first = seen.get(item.id.toLowerCase());
    if (first) throw new TaskFileError(item, `duplicate id ${item.id}; it is first used at ${first.file}:${first.line}.`);
    seen.set(item.id.toLowerCase(), item);
  }
}
