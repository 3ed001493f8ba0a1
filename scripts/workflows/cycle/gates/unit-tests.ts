// Which tests are the unit's own, and which are still as they were at an earlier step.
import { ownTests, testEdits } from '../../../evidence/own-tests.js';
import type { TestCase, TestRun } from '../../../project/runners/results.js';
import type { UnitContext } from '../context.js';
import { isFlaky } from '../flaky-tests.js';
import { redTestsIn } from './red.js';

/** The passing tests that the unit wrote or changed. */
export function unitTests(context: UnitContext, run: TestRun): TestCase[] {
  const baseline = context.cycle.steps.includes('green') ? context.baseline().cases : undefined;
  const { written, affected } = ownTests(context, run.cases, baseline);
  const red = redTestsIn(context, run).flatMap(({ now }) => now ?? []);
  return [...new Set([...red, ...written, ...affected])].filter(({ id, status }) => status === 'passed' && !isFlaky(context, id));
}

/** Those of these tests that nothing can have altered since `since`: what was seen of them then still holds. */
export function unchangedSince(context: UnitContext, run: TestRun, since: string | undefined, ids: string[]): string[] {
  if (since === undefined) return [];
  const change = { root: context.root, base: since, tree: context.tree };
  const { testFiles, support } = testEdits(change, run.cases);
  if (support.length > 0) return [];
  if (testFiles.length === 0) return ids;
  const { written, affected } = ownTests(change, run.cases);
  const edited = new Set([...written, ...affected]);
  const same = new Set(run.cases.filter((test) => test.file !== undefined && !edited.has(test)).map(({ id }) => id));
  return ids.filter((id) => same.has(id));
}

export function redTestIds(context: UnitContext, run: TestRun): string[] {
  return redTestsIn(context, run).flatMap(({ now }) => now?.id ?? []);
}
