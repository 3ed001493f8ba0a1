import { fileOf, inTest } from '../../code/scan/api.js';
import { groupBy } from '../../shared/group-by.js';
import { oneLine, paragraphs, shortList } from '../../shared/markdown.js';
import { placeOf } from '../../shared/place.js';
import { UNUSED, explorerOf, type Explorer, type Smell } from '../../code/smells.js';
import { taskIdAt, type Task } from '../../project/tasks/task.js';
import { describeProtection } from './constraint.js';
import type { Settings } from './formats.js';
import { isBranchSmell, type Item } from './judge.js';
import type { Step } from './order.js';
import type { Risk } from './risks.js';

const CRITERIA: Record<Explorer, string> = {
  seams: 'Callers and tests use the concrete type, and the doubles of the interface are gone',
  construction: 'Callers construct or call the one concrete thing, and no dead option or branch is left',
  translation: 'Producers and consumers share one shape, and no wire or storage format has changed',
  cascade: 'The tests and imports that served only the removed code are gone too',
  branch: 'Nothing else in the file has changed',
};

/** The smells that their explorer's criterion does not fit. */
const OWN_CRITERIA: Partial<Record<Smell, string>> = {
  'pass-through-shim': 'Its callers call what it called, with the same arguments',
  'config-over-constant': 'Its readers use the one value, and the branches for other values are gone',
};

const criterionOf = ({ smell }: Item): string => OWN_CRITERIA[smell] ?? CRITERIA[explorerOf(smell)];

/** The lines of a branch that share a file are one task: a cycle for each comment would cost more than it saves. */
export function batchBranchLines(steps: Step[]): Step[] {
  const isLine = ({ items }: Step): boolean => items.every(isBranchSmell);
  const byFile = groupBy(
    steps.filter(isLine).flatMap(({ items }) => items),
    ({ file }) => file,
  );
  // They come first, because a structural change moves their lines.
  return [
    ...[...byFile.values()].map((items) => ({ items, after: [], remaining: [], lines: items.length })),
    ...steps.filter((step) => !isLine(step)),
  ];
}

export const taskIdOf = (steps: Step[], step: Step): string => taskIdAt(steps.indexOf(step));

export function filesOf({ items, remaining }: Step): string[] {
  return [
    ...new Set([...items.flatMap(({ file, targets }) => [file, ...targets.map(fileOf)]), ...remaining.map(({ from }) => fileOf(from))]),
  ];
}

export function namesOf({ name, targets }: Item): string {
  return targets.length > 1
    ? shortList(
        targets.map(({ label }) => label),
        6,
      )
    : name;
}

/** Unused code has nothing to take its place, so its tests cannot be rewritten. */
function usesText({ items, remaining }: Step): string | false {
  const uses = shortList([...new Set(remaining.map(({ from, line }) => `${fileOf(from)}:${line}`))], 20);
  if (remaining.length === 0) return false;
  return oneLine(
    items.every(({ smell }) => smell === UNUSED) && remaining.every(inTest)
      ? `Only tests use this code. Delete them with it, and keep what they check of code that stays: ${uses}.`
      : `Rewrite these uses first, unless this task deletes their code too, and delete last: ${uses}.`,
  );
}

export function tasksOf(steps: Step[], risks: Risk[], settings: Settings): Task[] {
  const protect = describeProtection(settings);
  return steps.map((step) => {
    const { items, after } = step;
    const own = risks.filter((risk) => items.some(({ id }) => id === risk.item));
    return {
      id: taskIdOf(steps, step),
      title: oneLine(
        items.every(isBranchSmell) ? `Clear the branch's residue from ${items[0]?.file}` : `Remove ${shortList(items.map(namesOf), 3)}`,
        120,
      ),
      type: 'refactor',
      depends_on: after.map((earlier) => taskIdOf(steps, earlier)),
      files: filesOf(step),
      description: paragraphs(
        ...items.map((item) => oneLine(`${item.id} (${item.smell}) at ${placeOf(item)}: ${item.problem}`)),
        items.length > 1 && !items.every(isBranchSmell) && 'These use each other, so remove them together.',
        usesText(step),
        after.length > 0 && 'The earlier tasks of this chain may have moved more uses into their callers. Search for the name.',
        ...own.map(({ kind, why, mitigation }) => oneLine(`Risk (${kind}): ${why}. ${mitigation}.`)),
      ),
      acceptance_criteria: [
        ...items.map((item) => `${item.id}: ${namesOf(item)} (${placeOf(item)}) is gone. ${item.fix}`),
        ...new Set(items.map(criterionOf)),
        'The project builds and its tests pass, with no later task done',
        `The hard constraint holds: ${settings.constraint}${protect.length > 0 ? ` (unchanged: ${protect.join(', ')})` : ''}`,
      ],
    };
  });
}
