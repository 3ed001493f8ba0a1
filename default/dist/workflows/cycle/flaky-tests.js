// Generated from scripts/workflows/cycle/flaky-tests.ts by `npm run compile`. Do not edit.
import { withoutParents } from "../../evidence/compare-runs.js";
export function noteFlaky(unit, tree, tests) {
  if (tests.length === 0) return;
  const checks = unit.test_checks ??= {};
  const seen = withoutParents(tests).map(({ id, file }) => ({ id, file, tree }));
  checks.flaky = [...(checks.flaky ?? []).filter(({ id }) => !seen.some((test) => test.id === id)), ...seen];
}
export function isFlaky(context, id) {
  const { flaky = [], exit_code_only: exitCodeOnly } = context.unit.test_checks ?? {};
  return !exitCodeOnly && flaky.some((test) => test.id === id && context.isCurrent(test.tree));
}
