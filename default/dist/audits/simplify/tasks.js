// Generated from scripts/audits/simplify/tasks.ts by `npm run compile`. Do not edit.
import { fileOf, inTest } from "../../code/scan/api.js";
import { groupBy } from "../../shared/group-by.js";
import { oneLine, paragraphs, shortList } from "../../shared/markdown.js";
import { placeOf } from "../../shared/place.js";
import { UNUSED, explorerOf } from "../../code/smells.js";
import { taskIdAt } from "../../project/tasks/task.js";
import { describeProtection } from "./constraint.js";
import { isBranchSmell } from "./judge.js";
const CRITERIA = {
  seams: "Callers and tests use the concrete type, and the doubles of the interface are gone",
  construction: "Callers construct or call the one concrete thing, and no dead option or branch is left",
  translation: "Producers and consumers share one shape, and no wire or storage format has changed",
  cascade: "The tests and imports that served only the removed code are gone too",
  branch: "Nothing else in the file has changed"
};
const OWN_CRITERIA = {
  "pass-through-shim": "Its callers call what it called, with the same arguments",
  "config-over-constant": "Its readers use the one value, and the branches for other values are gone"
};
const criterionOf = ({ smell }) => OWN_CRITERIA[smell] ?? CRITERIA[explorerOf(smell)];
export function batchBranchLines(steps) {
  const isLine = ({ items }) => items.every(isBranchSmell);
  const byFile = groupBy(
    steps.filter(isLine).flatMap(({ items }) => items),
    ({ file }) => file
  );
  return [
    ...[...byFile.values()].map((items) => ({ items, after: [], remaining: [], lines: items.length })),
    ...steps.filter((step) => !isLine(step))
  ];
}
export const taskIdOf = (steps, step) => taskIdAt(steps.indexOf(step));
export function filesOf({ items, remaining }) {
  return [
    .../* @__PURE__ */ new Set([...items.flatMap(({ file, targets }) => [file, ...targets.map(fileOf)]), ...remaining.map(({ from }) => fileOf(from))])
  ];
}
export function namesOf({ name, targets }) {
  return targets.length > 1 ? shortList(
    targets.map(({ label }) => label),
    6
  ) : name;
}
function usesText({ items, remaining }) {
  const uses = shortList([...new Set(remaining.map(({ from, line }) => `${fileOf(from)}:${line}`))], 20);
  if (remaining.length === 0) return false;
  return oneLine(
    items.every(({ smell }) => smell === UNUSED) && remaining.every(inTest) ? `Only tests use this code. Delete them with it, and keep what they check of code that stays: ${uses}.` : `Rewrite these uses first, unless this task deletes their code too, and delete last: ${uses}.`
  );
}
export function tasksOf(steps, risks, settings) {
  const protect = describeProtection(settings);
  return steps.map((step) => {
    const { items, after } = step;
    const own = risks.filter((risk) => items.some(({ id }) => id === risk.item));
    return {
      id: taskIdOf(steps, step),
      title: oneLine(
        items.every(isBranchSmell) ? `Clear the branch's residue from ${items[0]?.file}` : `Remove ${shortList(items.map(namesOf), 3)}`,
        120
      ),
      type: "refactor",
      depends_on: after.map((earlier) => taskIdOf(steps, earlier)),
      files: filesOf(step),
      description: paragraphs(
        ...items.map((item) => oneLine(`${item.id} (${item.smell}) at ${placeOf(item)}: ${item.problem}`)),
        items.length > 1 && !items.every(isBranchSmell) && "These use each other, so remove them together.",
        usesText(step),
        after.length > 0 && "The earlier tasks of this chain may have moved more uses into their callers. Search for the name.",
        ...own.map(({ kind, why, mitigation }) => oneLine(`Risk (${kind}): ${why}. ${mitigation}.`))
      ),
      acceptance_criteria: [
        ...items.map((item) => `${item.id}: ${namesOf(item)} (${placeOf(item)}) is gone. ${item.fix}`),
        ...new Set(items.map(criterionOf)),
        "The project builds and its tests pass, with no later task done",
        `The hard constraint holds: ${settings.constraint}${protect.length > 0 ? ` (unchanged: ${protect.join(", ")})` : ""}`
      ]
    };
  });
}
