import path from 'node:path';
import { pairTests, withoutParents } from '../../../evidence/compare-runs.js';
import { rerunFailures } from '../../../evidence/flakes.js';
import { filesUsing, ownTests, testEdits } from '../../../evidence/own-tests.js';
import { isProductionSource } from '../../../project/file-kinds.js';
import { reasonOf } from '../../../project/runners/failures.js';
import { isFailing, type TestCase, type TestRun } from '../../../project/runners/results.js';
import { writeAtomic } from '../../../shared/atomic-file.js';
import { count, oneLine } from '../../../shared/markdown.js';
import { readJsonIfPresent } from '../../../shared/text-file.js';
import type { UnitContext } from '../context.js';
import { hasRedPhase } from '../state.js';
import { noteFlaky } from '../flaky-tests.js';
import type { Gate, Outcome } from './outcome.js';
import { describeLoadErrors, filesNotRun, freeRefusal, names, newCrashes, newLoadErrors, notFound, seeLog } from './run-problems.js';

const ADD_STUB = 'Add a stub that compiles and returns a wrong value, so that the test runs and fails on its assertion.';

export const red: Gate = async (context) => {
  const { unit } = context;
  if (!hasRedPhase(unit))
    return { kind: 'not_applicable', summary: `a ${unit.type} task changes no behaviour, so the tests pass before and after` };
  if (!unit.steps.red?.assigned) return { kind: 'assign', role: 'red' };
  if (unit.reproduction) {
    // These count even where they failed before the unit: that failure is what it was begun for.
    const { files, tests } = unit.reproduction;
    const run = await context.runOnly(files);
    const reproduced = run.cases.filter(({ id, status }) => status === 'failed' && tests.includes(id));
    if (reproduced.length > 0) return record(context, run, reproduced);
  }
  if (context.changes().length === 0)
    return { kind: 'failed', role: 'red', problems: ['No test was added or changed: nothing has changed since the unit began.'] };

  const run = await changedTestsRun(context);
  const baseline = context.baseline();
  const refuse = (problem: string): Outcome => ({ kind: 'failed', role: 'red', problems: [problem], detail: seeLog(run) });
  if (run.fault) return run.notInstalled ? freeRefusal(context, 'red', run.fault, run) : refuse(run.fault);
  const loadErrors = newLoadErrors(run, baseline);
  if (loadErrors.length > 0) return refuse(`${describeLoadErrors(loadErrors)}. That is not a failing test. ${ADD_STUB}`);

  const { written, failing, old, others } = sortTests(context, run);
  const candidates = failing.filter(({ status }) => status === 'failed');
  const { flaky } = await rerunFailures(run, candidates, (files) => context.runOnly(files), { times: 1 });
  noteFlaky(unit, context.tree, flaky);
  const redTests = candidates.filter((test) => !flaky.includes(test));
  if (redTests.length > 0) return record(context, run, redTests);
  if (flaky.length > 0)
    return freeRefusal(context, 'red', `${names(flaky)} is flaky: it failed and then passed. A red test must fail every time.`, run);
  if (failing.length > 0)
    return refuse(`${names(failing)} did not get as far as an assertion (${reasonOf(failing[0] ?? {})}). ${ADD_STUB}`);
  const [crash] = newCrashes(run, baseline);
  if (crash) return refuse(`The run failed outside any test (${oneLine(crash.message, 200)}). A red test must fail on its assertion.`);
  if (run.exitCodeOnly && old.some(({ file }) => !file)) {
    const problem = `\`${names(old)}\` failed before this unit began, and Ring reads only its exit code, so it cannot see a new test fail.`;
    return { kind: 'ask', question: `${problem} Cancel, and start again once it passes, or set junit_file in .ring/config.json.` };
  }
  const missed = filesNotRun(context, run);
  return missed.length > 0 ? freeRefusal(context, 'red', notFound(missed, run), run) : refuse(whyNotRed(written, old, others));
};

/** The whole suite runs only where the changed test files do not settle it: it may hold users of a changed helper, or tests that Ring did not recognise. */
async function changedTestsRun(context: UnitContext): Promise<TestRun> {
  const known = context.baseline().cases;
  const { testFiles, support } = testEdits(context, known);
  const only = [...new Set([...testFiles, ...filesUsing(context.root, support, known)])];
  if (only.length === 0) return context.runOnly(undefined);
  const run = await context.runOnly(only);
  const { written, failing } = sortTests(context, run);
  const isSettled = run.exitCodeOnly || run.loadErrors.length > 0 || failing.length > 0 || (written.length > 0 && support.length === 0);
  return isSettled ? run : context.runOnly(undefined);
}

interface Sorted {
  /** The unit's own tests that do not fail. */
  written: TestCase[];
  /** The unit's own tests that newly fail. */
  failing: TestCase[];
  /** Failures from before the unit. */
  old: TestCase[];
  /** New failures of tests that the unit did not touch. */
  others: TestCase[];
}

function sortTests(context: UnitContext, run: TestRun): Sorted {
  const baseline = context.baseline().cases;
  const { written, affected } = ownTests(context, run.cases, baseline);
  const { testFiles, support } = testEdits(context, run.cases);
  const own = new Set([...written, ...affected]);
  // With the code untouched, a steady failure can only come from the changed helper or data, however the test reaches it.
  const onlySupport = support.length > 0 && !context.changes().some((each) => each.status !== 'added' && isProductionSource(each.path));
  const isCommand = ({ file }: TestCase): boolean => Boolean(run.exitCodeOnly) && !file && testFiles.length + support.length > 0;
  const wasFailing = oldFailureJudge(context, run);
  const leaves = withoutParents(run.cases.filter(isFailing));
  const fresh = leaves.filter((test) => !wasFailing(test));
  const failing = fresh.filter((test) => own.has(test) || onlySupport || isCommand(test));
  return {
    written: [...written, ...run.cases.filter(isCommand)].filter((test) => !isFailing(test)),
    failing,
    old: leaves.filter(wasFailing),
    others: fresh.filter((test) => !failing.includes(test)),
  };
}

/** An old failure stays old when it is renamed or moved. */
function oldFailureJudge(context: UnitContext, run: TestRun): (test: TestCase) => boolean {
  const gist = ({ message = '' }: TestCase): string => (message.split('\n', 1)[0] ?? '').replace(/\S+:\d+:/, '').trim();
  const baseline = context.baseline().cases;
  const { earlier, later } = pairTests(baseline, run.cases, context.changes());
  const changed = new Set(context.changes().map(({ path: file, oldPath = file }) => oldPath));
  const gone = baseline.filter((test) => isFailing(test) && !later.has(test) && (test.file === undefined || changed.has(test.file)));
  return (test) => {
    const before = earlier.get(test);
    return before ? isFailing(before) : gone.some((former) => former.name === test.name || gist(former) === gist(test));
  };
}

function whyNotRed(written: TestCase[], old: TestCase[], others: TestCase[]): string {
  const passed = written.filter(({ status }) => status === 'passed');
  const also = old.length > 0 ? ` ${names(old)} failed before this unit began, which does not count.` : '';
  if (passed.length > 0)
    return `The new or changed tests pass already (${names(passed)}). Test behaviour that is missing, and write no implementation yet.${also}`;
  if (written.length > 0) return `The new or changed tests are skipped (${names(written)}). They must run and fail.${also}`;
  if (others.length > 0) return `${names(others)} fails, but that test is not new or changed. Breaking an old test does not count.`;
  return `No new or changed test ran. Write one in a file that the test command finds.${also}`;
}

const redRunFile = ({ dir }: UnitContext): string => path.join(dir, 'red.json');

function record(context: UnitContext, run: TestRun, redTests: TestCase[]): Outcome {
  const { earlier } = pairTests(context.baseline().cases, run.cases, context.changes());
  context.unit.red_tests = redTests.map((test) => ({
    id: test.id,
    file: test.file,
    message: reasonOf(test),
    existed: earlier.has(test),
  }));
  const files = new Set(redTests.map(({ file }) => file));
  const cases = run.cases.filter(({ file }) => files.has(file)).map(({ id, name, file, status }) => ({ id, name, file, status }));
  writeAtomic(redRunFile(context), JSON.stringify(cases));
  const summary = redTests.every(({ file }) => run.exitCodeOnly && !file)
    ? 'the test command failed once the tests were changed (Ring reads only its exit code)'
    : `${count(redTests.length, 'new or changed test')} ran and failed`;
  return { kind: 'passed', summary, log: run.log };
}

/** Each red test, and the same test in a later run. The others of its file are paired too, so that a namesake cannot stand in for it. */
export function redTestsIn(context: UnitContext, run: TestRun): { id: string; file?: string; now?: TestCase }[] {
  const { red_tests: redTests = [], steps } = context.unit;
  const atRed =
    (readJsonIfPresent(redRunFile(context), { maxBytes: Infinity }) as TestCase[] | undefined) ??
    redTests.map(({ id, file }): TestCase => ({ id, name: id, file, status: 'failed' }));
  const { later } = pairTests(atRed, run.cases, context.changes(steps.red?.tree));
  const byId = new Map(atRed.map((test) => [test.id, later.get(test)]));
  return redTests.map(({ id, file }) => ({ id, file, now: byId.get(id) }));
}
