// Formatting is no reason to ask the reviewers or the user again.
import { onlyFormattingChanged } from '../../code/syntax/cosmetic.js';
import { changedFiles, leftOutFiles, setLeftOutFiles } from '../../git/tree.js';
import type { UnitContext } from './context.js';

/** What people and agents judged. The tests run again, since some read their data byte by byte. */
const JUDGED_STEPS = ['sre', 'review', 'validation'];

/** Where a commit hook only formatted the approved files, moves the verdicts and the approval to its result. */
export async function acceptHookFormatting(context: UnitContext, formattedTree: string): Promise<boolean> {
  const { root, cycle, unit, tree } = context;
  const files = changedFiles(root, tree, formattedTree).map(({ path }) => path);
  // A hook that changes its own output would never let the commit through.
  if (files.some((file) => unit.hook_formatted?.includes(file)) || !(await onlyFormattingChanged(root, tree, formattedTree))) return false;
  const own = new Set(context.changes(cycle.commit_base).map(({ path }) => path));
  setLeftOutFiles(root, [...leftOutFiles(root), ...files.filter((file) => !own.has(file))]);
  unit.hook_formatted = [...(unit.hook_formatted ?? []), ...files.filter((file) => own.has(file))];
  for (const judged of [...JUDGED_STEPS.map((step) => unit.steps[step]), unit.approval]) if (judged) judged.tree = formattedTree;
  return true;
}
