// Formatting is no reason to ask the reviewers or the user again.
import { onlyFormattingChanged } from '../../code/syntax/cosmetic.js';
import { changedFiles, leftOutFiles, setLeftOutFiles } from '../../git/tree.js';
import { formatFiles } from '../../project/format-files.js';
import { shortList } from '../../shared/markdown.js';
import type { UnitContext } from './context.js';
import { packagesOf } from './settings.js';

/** What people and agents judged. The tests run again, since some read their data byte by byte. */
const JUDGED_STEPS = ['sre', 'review', 'validation'];

/** Runs the project's formatter on the unit's files before any gate sees them. Returns what is worth telling. */
export async function formatUnit(context: UnitContext): Promise<string[]> {
  const { root, cycle, unit, base } = context;
  const packages = packagesOf(cycle.settings).filter(({ formatter }) => formatter);
  const isJudged = (): boolean => [unit.steps.green, unit.steps.review].some((record) => context.isCurrent(record?.tree));
  if (packages.length === 0 || !cycle.steps.includes('review') || isJudged()) return [];
  // A moved file has no earlier text under its name, so nothing shows whether it was formatted before.
  const files = context.changes().flatMap(({ path, status }) => (status === 'added' || status === 'modified' ? [path] : []));
  const { changed, problems } = await formatFiles({ root, packages, files, base });
  return [
    ...(changed.length > 0 ? [`Formatted ${shortList(changed)}.`] : []),
    ...problems.slice(0, 1).map((problem) => `Not formatted: ${problem}`),
  ];
}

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
