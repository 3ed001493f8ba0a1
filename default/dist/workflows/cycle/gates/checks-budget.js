// Generated from scripts/workflows/cycle/gates/checks-budget.ts by `npm run compile`. Do not edit.
import { unitTests } from "./unit-tests.js";
const LEAST_SECONDS = 30;
const USABLE_SHARE = 0.9;
const MOST_SECONDS = 200;
export function secondsLeft({ suite_seconds: suite = 0, seconds: spent = 0, copy_seconds: copy = 0 }) {
  const left = USABLE_SHARE * Math.max(LEAST_SECONDS, suite) - spent;
  return left > 2 * copy ? left : 0;
}
export async function withinBudget(context, run, share, work) {
  const { root, base, tree, cycle, unit } = context;
  const checks = unit.test_checks ??= {};
  const start = Date.now();
  const { overtime } = checks;
  const seconds = overtime ? MOST_SECONDS : share * Math.min(MOST_SECONDS, secondsLeft(checks));
  const result = await work({
    ...{ root, base, tree, run },
    deadline: start + 1e3 * seconds,
    packages: context.packages,
    tests: unitTests(context, run),
    exclude: cycle.settings.coverage_exclude,
    onCopy: (ms) => checks.copy_seconds = ms / 1e3
  });
  checks.seconds = (checks.seconds ?? 0) + (Date.now() - start) / 1e3;
  if (overtime) delete checks.overtime;
  return result;
}
export function askForTime({ unit }, question) {
  (unit.test_checks ??= {}).overtime = true;
  return { kind: "ask", question };
}
