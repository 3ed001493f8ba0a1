// Generated from scripts/workflows/cycle/gates/checks-budget.ts by `npm run compile`. Do not edit.
import { unitTests } from "./unit-tests.js";
const LEAST_SECONDS = 30;
const USABLE_SHARE = 0.9;
const MOST_SECONDS = 200;
function secondsFor(checks, share) {
  const left = USABLE_SHARE * Math.max(LEAST_SECONDS, checks.suite_seconds ?? 0) - (checks.seconds ?? 0);
  const kept = share < 1 ? 1.25 * (checks.green_seconds ?? 0) : 0;
  const seconds = Math.min(share * Math.min(MOST_SECONDS, left), left - kept);
  return seconds > 2 * (checks.copy_seconds ?? 0) ? seconds : 0;
}
export async function withinBudget(context, run, share, work) {
  const { root, base, tree, cycle, unit } = context;
  const checks = unit.test_checks ??= {};
  const start = Date.now();
  const { overtime } = checks;
  const seconds = overtime ? MOST_SECONDS : secondsFor(checks, share);
  const result = await work({
    ...{ root, base, tree, run },
    deadline: start + 1e3 * seconds,
    packages: context.packages,
    tests: unitTests(context, run),
    exclude: cycle.settings.coverage_exclude,
    onCopy: (ms) => checks.copy_seconds = ms / 1e3
  });
  const took = (Date.now() - start) / 1e3;
  checks.seconds = (checks.seconds ?? 0) + took;
  if (share === 1) checks.green_seconds = Math.max(checks.green_seconds ?? 0, took);
  if (overtime) delete checks.overtime;
  return result;
}
export function askForTime({ unit }, question) {
  (unit.test_checks ??= {}).overtime = true;
  return { kind: "ask", question };
}
