// Generated from scripts/workflows/cycle/units.ts by `npm run compile`. Do not edit.
import { InputError } from "../../shared/errors.js";
import { namedEngineer } from "../../project/engineer.js";
export function unitsOf(tasks, kind) {
  return tasks.flatMap((task) => {
    const parts = task.subtasks?.length ? task.subtasks : [task];
    return parts.map((part, index) => {
      const isWhole = part === task;
      const inherited = !isWhole && index === parts.length - 1 ? task.acceptance_criteria : [];
      const texts = [.../* @__PURE__ */ new Set([...part.acceptance_criteria, ...inherited])];
      const agent = part.agent ?? task.agent;
      return {
        id: part.id,
        task: task.id,
        title: part.title,
        description: [part.description, !isWhole && `Part of ${task.id}: ${task.title}`, !isWhole && task.description].filter(Boolean).join("\n\n"),
        type: part.type ?? task.type ?? (kind === "refactor" ? "refactor" : "feature"),
        agent: agent && namedEngineer(agent, part.id),
        files: part.files ?? task.files ?? [],
        criteria: criteriaOf(texts.length > 0 ? texts : [part.title], part.requirements ?? task.requirements ?? []),
        status: "pending",
        steps: {},
        briefs: [],
        notes: []
      };
    });
  });
}
function criteriaOf(texts, requirements) {
  const citedBy = (text) => {
    const ids = [...text.matchAll(/\b[A-Z]+(?:-[A-Z]+)*-?\d+(?:[.-]\d+)*\b/g)].map(([id]) => id);
    return ids.filter((id) => requirements.includes(id) || /^(N?FR|REQ)-/.test(id));
  };
  const uncited = requirements.filter((id) => !texts.some((text) => citedBy(text).includes(id)));
  return texts.map((text, index) => {
    const cited = citedBy(text);
    return { id: `AC${index + 1}`, text, requirements: cited.length > 0 ? cited : uncited.length > 0 ? uncited : requirements };
  });
}
export function chosenUnits({ tasks, file }, kind, { from, to }) {
  const units = unitsOf(tasks, kind);
  const first = from === void 0 ? 0 : units.findIndex(({ id, task }) => id === from || task === from);
  if (first < 0) throw new InputError(`--from ${from}: ${file} has no such task or subtask.`);
  const last = units.findLastIndex(({ id, task }) => to === void 0 || id === to || task === to);
  if (last < first) throw new InputError(`--to ${to}: ${file} has no such task or subtask${from ? ` from ${from} on` : ""}.`);
  return units.slice(first, last + 1);
}
