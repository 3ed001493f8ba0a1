// Generated from scripts/workflows/cycle/formatting.ts by `npm run compile`. Do not edit.
import { onlyFormattingChanged } from "../../code/syntax/cosmetic.js";
import { changedFiles, leftOutFiles, setLeftOutFiles } from "../../git/tree.js";
const JUDGED_STEPS = ["sre", "review", "validation"];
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
