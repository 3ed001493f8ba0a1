import { count, oneLine, shortList } from '../shared/markdown.js';
import { leftOutFiles } from '../shared/tree.js';
import { commitSubject } from './commit-message.js';
import { isCommitDue } from './commit.js';
import type { UnitContext } from './context.js';
import { hasRedPhase, isOpenFinding, wishesOf, type Unit } from './state.js';

const MOST_UNITS_IN_DETAIL = 4;

/** What the user is asked to approve: every unit since their last approval. */
export function approvalSummary(context: UnitContext): string {
  const { cycle, unit: last } = context;
  const units = cycle.units.slice(0, cycle.current + 1).filter((unit) => unit === last || !unit.approval);
  const files = context.changes(units[0]?.base).map(({ path }) => path);
  const described = units.slice(-40).flatMap((unit) => describe(unit, units.length <= MOST_UNITS_IN_DETAIL));
  const commit = isCommitDue(cycle) ? [`Commit subject (--message on approve changes it): ${commitSubject(context.root, cycle)}`] : [];
  const leftOut = leftOutFiles(context.root);
  const aside = leftOut.length > 0 ? ` Left out: ${shortList(leftOut)}.` : '';
  const shortcuts = cycle.kind === 'quick' ? shortcutsOf(last) : [];
  return [...described, ...shortcuts, `${count(files.length, 'file')} changed: ${shortList(files, 12)}.${aside}`, ...commit].join('\n');
}

/** The user confirmed no task for a quick fix, so they hear here how it was judged. */
function shortcutsOf(unit: Unit): string[] {
  const noRed = hasRedPhase(unit) ? [] : [`  No test was seen to fail: it was started as ${unit.type}.`];
  return [...noRed, `  ${unit.steps.review?.summary}.`];
}

function describe(unit: Unit, inDetail: boolean): string[] {
  const criteria = unit.criteria.map(({ id, text, tests, inspected }) => {
    const proof = tests
      ? shortList(
          tests.map((test) => oneLine(test.split(' > ').at(-1) ?? '', 60)),
          2,
        )
      : `no test; seen at ${inspected}`;
    return `${id} ${oneLine(text, 100)} ← ${proof}`;
  });
  const wishes = wishesOf(unit).map((wish) => `Sent back for: ${oneLine(wish, 200)}`);
  return [
    `${unit.id} ${oneLine(unit.title, 80)}: ${unit.steps.testing?.summary}.`,
    ...[...(inDetail ? [...criteria, ...wishes] : []), ...caveatsOf(unit)].map((line) => `  ${line}`),
  ];
}

/** What passed the gates, but a careful user would want to know. */
export function caveatsOf({
  findings = [],
  removed_tests: removed = [],
  red_edited: edited = [],
  red_tests: redTests = [],
  relayed = [],
  steps,
}: Unit): string[] {
  const titled = (some: typeof findings): string[] => some.map(({ id, title }) => `${id} ${oneLine(title, 60)}`);
  const lists: [string, string[]][] = [
    ['Open findings', titled(findings.filter(isOpenFinding))],
    ['Unverified findings', titled(findings.filter(({ fate }) => fate === 'unverified'))],
    ['Tests removed or skipped', removed.map(({ test }) => oneLine(test, 80))],
    ['Existing tests changed or extended for red', redTests.filter(({ existed }) => existed).map(({ id }) => oneLine(id, 80))],
    ['Tests edited after red', edited],
    ['Answers relayed, not seen by Ring', relayed],
  ];
  const unbuilt = /the image was not built.*/.exec(steps.devops?.summary ?? '')?.[0];
  return [
    ...lists.filter(([, items]) => items.length > 0).map(([label, items]) => `${label}: ${shortList(items, 3)}.`),
    ...(unbuilt ? [`Note: ${unbuilt}.`] : []),
  ];
}
