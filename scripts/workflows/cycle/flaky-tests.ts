import { withoutParents } from '../../evidence/compare-runs.js';
import type { TestCase } from '../../project/runners/results.js';
import type { Unit } from './state.js';

/** Records tests that failed and then passed on `tree`. */
export function noteFlaky(unit: Unit, tree: string, tests: TestCase[]): void {
  if (tests.length === 0) return;
  const checks = (unit.test_checks ??= {});
  const seen = withoutParents(tests).map(({ id, file }) => ({ id, file, tree }));
  checks.flaky = [...(checks.flaky ?? []).filter(({ id }) => !seen.some((test) => test.id === id)), ...seen];
}

/** A test that flaked on this tree proves nothing about it. An exit code cannot say which test flaked. */
export function isFlaky(context: { unit: Unit; isCurrent(tree: string): boolean }, id: string): boolean {
  const { flaky = [], exit_code_only: exitCodeOnly } = context.unit.test_checks ?? {};
  return !exitCodeOnly && flaky.some((test) => test.id === id && context.isCurrent(test.tree));
}
