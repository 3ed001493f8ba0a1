import type { Package } from '../project/package-format.js';
import { isFailing, type TestCase, type TestRun } from '../project/runners/results.js';
import { pairTests } from './compare-runs.js';

/** Runs the tests of these files, or all tests. */
export type Rerun = (files: string[] | undefined) => Promise<TestRun>;

export interface Settled {
  /** The run, with the flaky tests counted as passed. */
  run: TestRun;
  flaky: TestCase[];
}

interface Options {
  times?: number;
  /** Whether a test that passes by itself must pass with the whole suite too. */
  inSuite?(test: TestCase): boolean;
}

const ISOLATES_FILES = ['vitest', 'jest', 'node', 'ava', 'tap', 'playwright'];
const NEEDS_SUITE = 'It passes by itself, and failed twice with the whole suite: other tests may leave state behind.';

/** With other test files, so that what they leave behind can make it fail every time. */
export function sharesProcess(packages: Package[], test: TestCase): boolean {
  return !ISOLATES_FILES.includes(packages.find(({ dir }) => dir === (test.package ?? '.'))?.tests?.runner ?? '');
}

/** Runs the `suspects`, which failed in `run`, again. One that then passes is flaky. */
export async function rerunFailures(
  run: TestRun,
  suspects: TestCase[],
  rerun: Rerun,
  { times = 2, inSuite }: Options = {},
): Promise<Settled> {
  let failing = suspects;
  const flaky = new Set<TestCase>();
  const cutOff = new Map<string, TestCase>();
  for (let round = 0; round < times && failing.length > 0; round++) {
    const files = new Set(failing.map(({ file }) => file));
    const again = await rerun(files.has(undefined) ? undefined : [...files].filter((file) => file !== undefined));
    const { later, earlier } = pairTests(run.cases, again.cases);
    const passed = failing.filter((test) => later.get(test)?.status === 'passed');
    for (const test of passed) flaky.add(test);
    // A test that panics ends its process, and the tests after it never start.
    for (const test of passed.length > 0 ? again.cases : []) if (!earlier.has(test)) cutOff.set(test.id, test);
    failing = failing.filter((test) => !flaky.has(test));
    if (round > 0 || failing.length > 0 || again.cases.length >= run.cases.length || !passed.some((test) => inSuite?.(test))) continue;
    const { later: inWhole } = pairTests(run.cases, (await rerun(undefined)).cases);
    for (const test of passed.filter((each) => inWhole.get(each)?.status !== 'passed')) {
      flaky.delete(test);
      test.message = `${NEEDS_SUITE} ${test.message ?? ''}`;
    }
  }
  if (flaky.size === 0) return { run, flaky: [] };
  const passedNow = ({ id, name, file, package: dir }: TestCase): TestCase => ({ id, name, file, package: dir, status: 'passed' });
  const cases = [...run.cases.map((test) => (flaky.has(test) ? passedNow(test) : test)), ...cutOff.values()];
  const isClean = !cases.some(isFailing) && run.loadErrors.length === 0 && !run.crashes?.length;
  const clean = isClean && { exitCode: 0, parts: run.parts?.map((part) => ({ ...part, exitCode: 0 })) };
  return { run: { ...run, cases, ...clean }, flaky: [...flaky] };
}
