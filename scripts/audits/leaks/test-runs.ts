// Runs the tests of all packages, a few at a time.
import os from 'node:os';
import path from 'node:path';
import { inParallel } from '../../shared/in-parallel.js';
import { shortList } from '../../shared/markdown.js';
import { withProgress } from '../../shared/progress.js';
import { testPackage, type GoOptions, type ListedPackage, type TestRun } from './go-tool.js';
import { parseStacks } from './stacks.js';

interface Tested {
  item: ListedPackage;
  run: TestRun;
  /** The output of a failure that did not repeat. */
  firstTry?: string;
}

const failedWithNoLeak = ({ outcome, output }: TestRun): boolean => outcome === 'failed' && parseStacks(output).length === 0;
export const failedTests = (output: string): string => shortList([...output.matchAll(/^--- FAIL: (\S+)/gm)].map(([, name = '']) => name));

/** A flaky test is no work for the engineer. A leak is never run again, since one sighting proves it. */
async function testWithRetry(dir: string, item: ListedPackage, profile: string, options: GoOptions): Promise<Tested> {
  const first = await testPackage(dir, item, profile, options);
  if (options.test || !failedWithNoLeak(first)) return { item, run: first };
  const run = await testPackage(dir, item, profile, options);
  const isOver = run.outcome === 'passed' || (run.outcome === 'failed' && !failedWithNoLeak(run));
  return { item, run, ...(isOver && { firstTry: first.output }) };
}

export function testAll(dir: string, listed: ListedPackage[], runDir: string, options: GoOptions): Promise<Tested[]> {
  return withProgress('Testing', (update) =>
    inParallel(listed, Math.min(4, os.availableParallelism()), (item, at) => {
      update(`Testing ${item.dir} (${at + 1} of ${listed.length})`);
      return testWithRetry(dir, item, path.join(runDir, `${at}.cover`), options);
    }),
  );
}
