// Generated from scripts/project/tasks/order.ts by `npm run compile`. Do not edit.
import { closestMatch } from "../../shared/similarity.js";
import { TaskFileError } from "./task.js";
export function executionOrder(tasks) {
  refuseDuplicates(tasks.flatMap((task) => [task, ...task.subtasks]));
  const byId = new Map(tasks.map((task) => [task.id.toLowerCase(), task]));
  const ordered = /* @__PURE__ */ new Map();
  const trail = /* @__PURE__ */ new Set();
  const visit = (task) => {
    if (ordered.has(task)) return;
    if (trail.has(task)) {
      const loop = [...[...trail].slice([...trail].indexOf(task)), task].map(({ id }) => id);
      throw new TaskFileError(task, `dependency loop: ${loop.join(" \u2192 ")}. Remove one of these dependencies.`);
    }
    trail.add(task);
    const dependencies = task.depends_on.map((id) => {
      const dependency = byId.get(id.toLowerCase());
      if (dependency) return dependency;
      const meant = closestMatch(
        id,
        tasks.filter((other) => other !== task).map((other) => other.id)
      );
      throw new TaskFileError(
        task,
        `${task.id} depends on ${id}, which is not a task in this file.${meant ? ` Did you mean ${meant}?` : ""}`
      );
    });
    for (const dependency of dependencies) visit(dependency);
    trail.delete(task);
    ordered.set(task, { ...task, depends_on: dependencies.map(({ id }) => id) });
  };
  tasks.forEach(visit);
  return [...ordered.values()];
}
function refuseDuplicates(items) {
  const seen = /* @__PURE__ */ new Map();
  for (const item of items) {
    const first = seen.get(item.id.toLowerCase());
    if (first) throw new TaskFileError(item, `duplicate id ${item.id}; it is first used at ${first.file}:${first.line}.`);
    seen.set(item.id.toLowerCase(), item);
  }
}
