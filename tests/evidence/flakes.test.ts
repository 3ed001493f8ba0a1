import { expect, test } from 'vitest';
import { rerunFailures } from '../../scripts/evidence/flakes.js';
import type { TestRun } from '../../scripts/project/runners/results.js';

/** One test in each file. A leading `!` makes it fail. */
function runOf(...files: string[]): TestRun {
  const cases = files.map((text) => {
    const file = text.replace('!', '');
    return { id: `${file} > t`, name: 't', file, status: text === file ? ('passed' as const) : ('failed' as const) };
  });
  return { cases, loadErrors: [], exitCode: Number(files.join().includes('!')), log: '' };
}

test.each([
  ['passes with the suite too is flaky', true, ['a', 'b'], 1, 2],
  ['fails again with the suite is not flaky', true, ['a', '!b'], 0, 2],
  ['has a process of its own needs no run of the suite', false, ['a', '!b'], 1, 1],
])('a test that passes by itself and %s', async (_, shared, suite, flakes, reruns) => {
  const first = runOf('a', '!b');
  let runs = 0;
  const rerun = async (files?: string[]) => (runs++, runOf(...(files ?? suite)));
  const { run, flaky } = await rerunFailures(first, first.cases.slice(1), rerun, { inSuite: () => shared });
  expect([flaky.length, runs, run.exitCode]).toEqual([flakes, reruns, 1 - flakes]);
  expect(run.cases[1].message ?? '').toMatch(flakes ? /^$/ : /passes by itself/);
});
