import fs from 'node:fs';
import path from 'node:path';
import { relativePath } from '../shared/workspace.js';
import type { Package } from '../project/package-format.js';
import { toLcov } from '../project/runners/coverage-formats.js';
import { overall, type TestRun } from '../project/runners/results.js';
import type { LineCoverage, Selection } from '../project/runners/runner.js';
import { runPackage, selectedIn, type PackageRun } from './run-package.js';

export interface RunRequest {
  /** The project, or a copy of it. Every path, given or returned, is relative to this. */
  root: string;
  /** Those with no tests are skipped. */
  packages: Package[];
  /** An empty folder for the log and the result files. */
  dir: string;
  /** For each command. */
  timeoutSeconds: number;
  /** The source files whose coverage to measure, in the same run. */
  measure?: string[];
  /** At least the tests in these files run. Files that hold none are skipped. */
  only?: Selection;
  env?: NodeJS.ProcessEnv;
}

export async function runTests(request: RunRequest): Promise<TestRun> {
  const { root, dir, only, packages } = request;
  const log = path.join(dir, 'output.log');
  fs.writeFileSync(log, '');
  const tested = packages.filter(({ tests }) => tests);
  const built = new Set<string>();
  const runs: PackageRun[] = [];
  const selected: string[] = [];
  for (const [at, each] of tested.entries()) {
    const files = only && selectedIn(each, tested, only.files, root);
    if (!each.tests || files?.length === 0) continue;
    selected.push(...(files ?? []));
    const own = path.join(dir, String(at + 1));
    fs.mkdirSync(own, { recursive: true });
    runs.push(await runPackage({ ...request, dir: own, only: files && { ...only, files }, log, built }, each, each.tests));
  }

  // The root of a workspace may run a member's tests again.
  const cases = new Map(runs.flatMap((run) => run.cases).map((test) => [test.id, test]));
  const loadErrors = runs.flatMap((run) => run.loadErrors);
  const isFound = (file: string): boolean =>
    [...cases.values()].some((test) => (test.file ?? file) === file) ||
    loadErrors.some(({ where }) => where === file || !selected.includes(where));
  const coverageFile = writeCoverage(runs, path.join(dir, 'lcov.info'));
  const coverageFault = runs.find((run) => run.coverageFault)?.coverageFault;
  return {
    cases: [...cases.values()],
    loadErrors,
    crashes: runs.flatMap((run) => run.crashes ?? []),
    ...overall(runs.map(({ dir: folder, exitCode, fault, notInstalled }) => ({ dir: folder, exitCode, fault, notInstalled }))),
    log: relativePath(root, log),
    ...(coverageFile && { coverageFile }),
    ...(coverageFault && { coverageFault }),
    ...(runs.some((run) => run.exitCodeOnly) && { exitCodeOnly: true }),
    ...(only && { notFound: only.files.filter((file) => !selected.includes(file) || !isFound(file)) }),
  };
}

/** A line has run if the tests of any package ran it. */
function writeCoverage(runs: PackageRun[], file: string): string | undefined {
  const reports = runs.flatMap((run): LineCoverage[] => (run.coverage ? [run.coverage] : []));
  if (reports.length === 0) return undefined;
  fs.writeFileSync(file, reports.map(toLcov).join(''));
  return file;
}
