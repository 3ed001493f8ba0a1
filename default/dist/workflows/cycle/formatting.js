// Generated from scripts/workflows/cycle/formatting.ts by `npm run compile`. Do not edit.
import { onlyFormattingChanged } from "../../code/syntax/cosmetic.js";
import { changedFiles, leftOutFiles, setLeftOutFiles } from "../../git/tree.js";
import { formatFiles } from "../../project/format-files.js";
import { shortList } from "../../shared/markdown.js";
import { packagesOf } from "./settings.js";
const JUDGED_STEPS = ["sre", "review", "validation"];
export async function formatUnit(context) {
  const { root, cycle, unit, base } = context;
  const packages = packagesOf(cycle.settings).filter(({ formatter }) => formatter);
  const isJudged = () => [unit.steps.green, unit.steps.review].some((record) => context.isCurrent(record?.tree));
  if (packages.length === 0 || !cycle.steps.includes("review") || isJudged()) return [];
  const files = context.changes().flatMap(({ path, status }) => status === "added" || status === "modified" ? [path] : []);
  const { changed, problems } = await formatFiles({ root, packages, files, base });
  return [
    ...changed.length > 0 ? [`Formatted ${shortList(changed)}.`] : [],
    ...problems.slice(0, 1).map((problem) => `Not formatted: ${problem}`)
  ];
}
export async function acceptHookFormatting(context, formattedTree) {
  const { root, cycle, unit, tree } = context;
  const files = changedFiles(root, tree, formattedTree).map(({ path }) => path);
  if (files.some((file) => unit.hook_formatted?.includes(file)) || !await onlyFormattingChanged(root, tree, formattedTree)) return false;
  const own = new Set(context.changes(cycle.commit_base).map(({ path }) => path));
  setLeftOutFiles(root, [...leftOutFiles(root), ...files.filter((file) => !own.has(file))]);
  unit.hook_formatted = [...unit.hook_formatted ?? [], ...files.filter((file) => own.has(file))];
  for (const judged of [...JUDGED_STEPS.map((step) => unit.steps[step]), unit.approval]) if (judged) judged.tree = formattedTree;
  return true;
}
