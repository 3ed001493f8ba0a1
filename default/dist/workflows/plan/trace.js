// Generated from scripts/workflows/plan/trace.ts by `npm run compile`. Do not edit.
import { oneLine } from "../../shared/markdown.js";
import { error, warning } from "./finding.js";
import { areRelated, hasUsualPrefix, idsIn, keyOf } from "./ids.js";
const OTHER_LABELS = /^\W*(?:covers|implements|satisfies|addresses|traces?(?: to)?|refs?|requisitos?)\W*:.*$/gim;
function carriedBy({ requirements = [], acceptance_criteria }, isRequirement) {
  return [...requirements, ...acceptance_criteria.flatMap(idsIn).filter(isRequirement)];
}
function mentionedBy({ title, description = "" }, isRequirement) {
  return idsIn([title, ...description.match(OTHER_LABELS) ?? []].join("\n")).filter(isRequirement);
}
export function traceOf({ required, deferred, other }, tasks) {
  const rows = required.map((requirement) => ({ ...requirement, tasks: [], criteria: [] }));
  const among = (list, id) => list.filter((item) => areRelated(item.id, id));
  const isRequirement = (id) => hasUsualPrefix(id) || among(rows, id).length > 0;
  const findings = [];
  for (const task of tasks) {
    for (const part of [task, ...task.subtasks]) {
      const carried = carriedBy(part, isRequirement);
      for (const id of /* @__PURE__ */ new Set([...carried, ...mentionedBy(part, isRequirement)])) {
        const reached = among(rows, id);
        for (const row of reached) if (!row.tasks.includes(task.id)) row.tasks.push(task.id);
        if (deferred.some((item) => keyOf(item.id) === keyOf(id))) {
          findings.push(error("unknown-requirement", part, `${part.id} serves ${id}, which is listed as out of scope.`));
        } else if (reached.length === 0 && among(other, id).length === 0) {
          findings.push(error("unknown-requirement", part, `${part.id} cites ${id}, which is not a requirement of this plan.`));
        } else if (!carried.includes(id)) {
          const message = `${part.id} names ${id} outside its "Requirements:" field, so the cycle will not carry it to a test.`;
          findings.push(warning("not-carried", part, message));
        }
      }
      for (const criterion of part.acceptance_criteria) {
        for (const row of new Set(idsIn(criterion).flatMap((id) => among(rows, id)))) row.criteria.push(criterion);
      }
    }
    if (!rows.some((row) => row.tasks.includes(task.id))) {
      const message = `${task.id} traces to no requirement. Add "- **Requirements:** ID", or drop the task.`;
      findings.push(error("task-without-requirement", task, message));
    }
    findings.push(...lostInSubtasks(task, isRequirement));
  }
  for (const row of rows.filter((candidate) => candidate.tasks.length === 0)) {
    findings.push(error("requirement-without-task", row, `${row.id} ("${oneLine(row.text, 60)}") reaches no task.`));
  }
  return { rows, findings };
}
function lostInSubtasks(task, isRequirement) {
  if (task.subtasks.length === 0 || task.subtasks.some(({ requirements }) => requirements === void 0)) return [];
  const carried = [...task.subtasks, { ...task, requirements: [] }].flatMap((part) => carriedBy(part, isRequirement));
  const lost = (task.requirements ?? []).filter((id) => isRequirement(id) && !carried.some((kept) => areRelated(kept, id)));
  return lost.map((id) => error("not-carried", task, `${task.id} serves ${id}, but none of its subtasks or criteria does.`));
}
export function criteriaFindings(tasks) {
  const lacking = tasks.flatMap((task) => {
    const units = task.subtasks.length > 0 ? task.subtasks : [task];
    return units.filter(
      (unit) => unit.acceptance_criteria.length === 0 && (unit !== units.at(-1) || task.acceptance_criteria.length === 0)
    );
  });
  return lacking.map(
    (unit) => error("task-without-criteria", unit, `${unit.id} has no acceptance criteria. Add "- [ ] \u2026" lines that a test can prove.`)
  );
}
