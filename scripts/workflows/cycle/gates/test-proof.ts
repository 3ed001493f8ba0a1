// Green's checks on the tests as they finally stand: they fail without the change, and old ones keep their meaning.
import { challengeTests } from '../../../evidence/challenge/challenge.js';
import type { Challenge } from '../../../evidence/challenge/format.js';
import type { ChallengeRequest } from '../../../evidence/challenge/workbench.js';
import { isTestMaterial, ownTests } from '../../../evidence/own-tests.js';
import type { FileChange } from '../../../git/tree.js';
import { testsNamed, type TestCase, type TestRun } from '../../../project/runners/results.js';
import { oneLine } from '../../../shared/markdown.js';
import { answersOf, testClaimsSchema } from '../answers.js';
import type { UnitContext } from '../context.js';
import { hasRedPhase } from '../state.js';
import { isFlaky } from '../flaky-tests.js';
import { redTestsIn } from './red.js';
import { names } from './run-problems.js';

const LEAST_SECONDS = 30;
const MOST_TESTS_STORED = 20;

/** What these checks and mutation may take together: one run of the suite, or 30 s. */
export function checksBudget({ unit }: UnitContext): number {
  return Math.max(LEAST_SECONDS, unit.test_checks?.suite_seconds ?? 0);
}

/** Runs `work`, and counts its time against the budget. */
export async function timed<T>({ unit }: UnitContext, work: () => Promise<T>): Promise<T> {
  const start = Date.now();
  const result = await work();
  const checks = (unit.test_checks ??= {});
  checks.seconds = (checks.seconds ?? 0) + (Date.now() - start) / 1000;
  return result;
}

/** The passing tests that the unit wrote or changed. */
function unitTests(context: UnitContext, run: TestRun): TestCase[] {
  const baseline = context.cycle.steps.includes('green') ? context.baseline().cases : undefined;
  const { written, affected } = ownTests(context, run.cases, baseline);
  const red = redTestsIn(context, run).flatMap(({ now }) => now ?? []);
  return [...new Set([...red, ...written, ...affected])].filter(({ id, status }) => status === 'passed' && !isFlaky(context, id));
}

export function challengeRequest(context: UnitContext, run: TestRun, seconds: number): ChallengeRequest {
  const { root, base, tree, cycle } = context;
  const deadline = Date.now() + 1000 * seconds;
  return {
    root,
    base,
    tree,
    run,
    deadline,
    packages: context.packages,
    tests: unitTests(context, run),
    exclude: cycle.settings.coverage_exclude,
  };
}

/** Records what the checks showed, and returns what closes the gate. */
export async function proofProblems(context: UnitContext, run: TestRun): Promise<string[]> {
  const { unit } = context;
  const checks = (unit.test_checks ??= {});
  // These two decide the gate, so they get the whole budget each time. Mutation has what is left.
  const request = challengeRequest(context, run, checksBudget(context));
  const challenge = await challengeTests({ ...request, checks: hasRedPhase(unit) ? ['without_change', 'old_tests'] : ['old_tests'] });
  const without = challenge.without_change;
  const problems = [hasRedPhase(unit) && (await whyNoProof(context, request, without)), explainOldTests(context, challenge.old_tests)];
  const [failed = [], notLoaded = []] = [without.failed, without.not_loaded].map((ids) => ids.slice(0, MOST_TESTS_STORED));
  if (hasRedPhase(unit)) checks.without_change = { not_run: without.not_run, failed, not_loaded: notLoaded };
  return problems.filter((problem) => typeof problem === 'string');
}

async function whyNoProof(
  context: UnitContext,
  request: ChallengeRequest,
  result: Challenge['without_change'],
): Promise<string | undefined> {
  const advice =
    'A test must fail without the change and pass with it. Assert the behaviour that the task asks for, and put the fix in files that git tracks.';
  const named = (ids: string[]): string => (ids.length > 0 ? ` (${names(ids.map((id) => ({ id })))})` : '');
  if (result.not_run || result.failed.length > 0) return undefined;
  if (result.not_loaded.length === 0) return `The unit's current tests pass on the old code too${named(result.passed)}. ${advice}`;

  // Even an empty test cannot load without a new module. Red's stubs let it load, so a test edited since then is tried on those.
  const redTree = context.unit.steps.red?.tree;
  const redFiles = new Set(context.unit.red_tests?.map(({ file }) => file));
  const isEdited = ({ path, oldPath = path, status }: FileChange): boolean =>
    status !== 'added' && (isTestMaterial(oldPath) || redFiles.has(oldPath));
  if (!redTree || !context.changes(redTree).some(isEdited)) return undefined;
  const { without_change: onStubs } = await challengeTests({ ...request, base: redTree, checks: ['without_change'] });
  if (onStubs.not_run) result.not_run = onStubs.not_run;
  if (onStubs.not_run || onStubs.failed.length + onStubs.not_loaded.length > 0) return undefined;
  return `The unit's current tests pass on the stubs from the red step too${named(onStubs.passed)}. ${advice}`;
}

/** Records each changed meaning that has a reason, for the reviewers and the user, and describes the rest. */
function explainOldTests(context: UnitContext, { not_run, failing }: Challenge['old_tests']): string | undefined {
  const { root, unit } = context;
  const claims = answersOf(root, unit, ['engineer', 'qa'], testClaimsSchema)
    .flatMap(({ value }) => [...(value.removed_tests ?? []), ...(value.changed_tests ?? [])])
    .reverse();
  const baseline = context.baseline().cases;
  const explained = failing
    .filter(({ id }) => !isFlaky(context, id) && !unit.removed_tests?.some(({ test }) => test === id))
    .map(({ id, message }) => {
      // An old file or package that no longer loads is named in place of its tests.
      const tests = baseline.filter((test) => test.id === id || test.file === id || test.id.startsWith(`${id} > `));
      const reason = claims.find(
        ({ test: named }) => named === id || id.startsWith(`${named} > `) || tests.some((test) => isClaimed(test, named)),
      )?.reason;
      return { id, message, reason };
    });
  (unit.test_checks ??= {}).old_tests = { not_run, changed: explained.flatMap(({ id, reason }) => (reason ? [{ test: id, reason }] : [])) };
  const unexplained = explained.filter(({ reason }) => !reason);
  if (unexplained.length === 0) return undefined;
  return (
    `Behaviour has changed: the old version of an edited test fails on the new code: ${names(unexplained)} (${oneLine(unexplained[0]?.message ?? '', 160)}). ` +
    'Keep the old behaviour, or give the reason in changed_tests.'
  );
}

/** An answer may name a test, its parent or its file. */
export function isClaimed(test: TestCase, named: string): boolean {
  return named === test.file || named === test.name || testsNamed([test], named).length > 0;
}
