// One time budget for all the checks on a unit's tests, however often the gates are judged.
import type { ChallengeRequest } from '../../../evidence/challenge/workbench.js';
import type { TestRun } from '../../../project/runners/results.js';
import type { UnitContext } from '../context.js';
import type { TestChecks } from '../test-checks-format.js';
import type { Closed } from './outcome.js';
import { unitTests } from './unit-tests.js';

const LEAST_SECONDS = 30;
/** The rest is for stopping a run and reading what it gave. */
const USABLE_SHARE = 0.9;
/** Beside a long suite, a check must still end within the ten minutes that a client gives a command. */
const MOST_SECONDS = 200;

/** Planting faults has a share below 1, and leaves enough for the checks that decide green to run once more. */
function secondsFor(checks: TestChecks, share: number): number {
  const left = USABLE_SHARE * Math.max(LEAST_SECONDS, checks.suite_seconds ?? 0) - (checks.seconds ?? 0);
  const kept = share < 1 ? 1.25 * (checks.green_seconds ?? 0) : 0;
  const seconds = Math.min(share * Math.min(MOST_SECONDS, left), left - kept);
  // Less is too little to make a scratch copy and remove it.
  return seconds > 2 * (checks.copy_seconds ?? 0) ? seconds : 0;
}

/** Runs `work` with this share of the time that is left, and charges what it took. Only the user can grant more. */
export async function withinBudget<T>(
  context: UnitContext,
  run: TestRun,
  share: number,
  work: (request: ChallengeRequest) => Promise<T>,
): Promise<T> {
  const { root, base, tree, cycle, unit } = context;
  const checks = (unit.test_checks ??= {});
  const start = Date.now();
  const { overtime } = checks;
  const seconds = overtime ? MOST_SECONDS : secondsFor(checks, share);
  const result = await work({
    ...{ root, base, tree, run },
    deadline: start + 1000 * seconds,
    packages: context.packages,
    tests: unitTests(context, run),
    exclude: cycle.settings.coverage_exclude,
    onCopy: (ms) => (checks.copy_seconds = ms / 1000),
  });
  const took = (Date.now() - start) / 1000;
  checks.seconds = (checks.seconds ?? 0) + took;
  if (share === 1) checks.green_seconds = Math.max(checks.green_seconds ?? 0, took);
  if (overtime) delete checks.overtime;
  return result;
}

/** Pauses the cycle. The next check then comes only after the user has resumed. */
export function askForTime({ unit }: UnitContext, question: string): Closed {
  (unit.test_checks ??= {}).overtime = true;
  return { kind: 'ask', question };
}
