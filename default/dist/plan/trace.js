// Generated from scripts/plan/trace.ts by `npm run compile`. Do not edit.
import { oneLine } from "../shared/markdown.js";
import { error, warning } from "./finding.js";
import { hasUsualPrefix, idsIn, keyOf } from "./requirements.js";
const OTHER_LABELS = /^\W*(?:covers|implements|satisfies|addresses|traces?(?: to)?|refs?|requisitos?)\W*:.*$/gim;
function carriedBy({ requirements = [], acceptance_criteria }, known) {
  return [...requirements, ...acceptance_criteria.flatMap(idsIn).filter((id) => hasUsualPrefix(id) || known.has(keyOf(id)))];
}
function mentionedBy({ title, description = "" }, known) {
  return idsIn([title, ...description.match(OTHER_LABELS) ?? []].join("\n")).filter((id) => hasUsualPrefix(id) || known.has(keyOf(id)));
}
export function traceOf({ required, deferred, other }, tasks) {
  const keysOf = (list) => new Set(list.map(({ id }) => keyOf(id)));
  const [known, postponed, citable] = [keysOf(required), keysOf(deferred), keysOf(other)];
  const rows = new Map(required.map((requirement) => [keyOf(requirement.id), { ...requirement, tasks: [], criteria: [] }]));
  const findings = [];
  for (const task of tasks) {
    const parts = [task, ...task.subtasks];
    for (const part of parts) {
      const carried = carriedBy(part, known);
      for (const id of /* @__PURE__ */ new Set([...carried, ...mentionedBy(part, known)])) {
        const row = rows.get(keyOf(id));
        if (row && !row.tasks.includes(task.id)) row.tasks.push(task.id);
        if (row && !carried.includes(id)) {
          findings.push(warning("not-carried", part, `${part.id} names ${id} outside its "Requirements:" field, so the cycle will not carry it to a test.`));
        } else if (postponed.has(keyOf(id))) findings.push(error("unknown-requirement", part, `${part.id} serves ${id}, which is listed as out of scope.`));
        else if (!row && !citable.has(keyOf(id))) findings.push(error("unknown-requirement", part, `${part.id} cites ${id}, which is no requirement of this plan.`));
      }
      for (const criterion of part.acceptance_criteria) for (const id of new Set(idsIn(criterion))) rows.get(keyOf(id))?.criteria.push(criterion);
    }
    if (![...rows.values()].some((row) => row.tasks.includes(task.id))) {
      findings.push(error("task-without-requirement", task, `${task.id} traces to no requirement. Add "- **Requirements:** ID", or drop the task.`));
    }
    findings.push(...lostInSubtasks(task, known));
  }
  for (const row of rows.values()) {
    if (row.tasks.length === 0) findings.push(error("requirement-without-task", row, `${row.id} ("${oneLine(row.text, 60)}") reaches no task.`));
  }
  return { rows: [...rows.values()], findings };
}
function lostInSubtasks(task, known) {
  if (task.subtasks.length === 0 || task.subtasks.some(({ requirements }) => requirements === void 0)) return [];
  const carried = new Set([...task.subtasks, { ...task, requirements: [] }].flatMap((part) => carriedBy(part, known)).map(keyOf));
  const lost = (task.requirements ?? []).filter((id) => known.has(keyOf(id)) && !carried.has(keyOf(id)));
  return lost.map((id) => error("not-carried", task, `${task.id} serves ${id}, but none of its subtasks or criteria does.`));
}
export function criteriaFindings(tasks) {
  const lacking = tasks.flatMap((task) => {
    const units = task.subtasks.length > 0 ? task.subtasks : [task];
    return units.filter((unit) => unit.acceptance_criteria.length === 0 && (unit !== units.at(-1) || task.acceptance_criteria.length === 0));
  });
  return lacking.map((unit) => error("task-without-criteria", unit, `${unit.id} has no acceptance criteria. Add "- [ ] \u2026" lines that a test can prove.`));
}
