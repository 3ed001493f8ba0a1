// The evidence that a cycle collects, for any branch. Every test runs in a scratch copy.
import fs from 'node:fs';
import path from 'node:path';
import { challengeTests } from '../../evidence/challenge/challenge.js';
import { NOT_LOADED, selectionOf } from '../../evidence/challenge/workbench.js';
import { changedCoverage, percentOf } from '../../evidence/changed-coverage.js';
import { pairTests, withoutParents } from '../../evidence/compare-runs.js';
import { readCoverage } from '../../evidence/coverage-file.js';
import { withWarmVitest, type WarmVitest } from '../../evidence/mutation/warm-vitest.js';
import { ownTests, testEdits, type Change } from '../../evidence/own-tests.js';
import { runTests, type RunRequest } from '../../evidence/run-tests.js';
import { withScratchCopy, type ScratchCopy } from '../../evidence/scratch/copy.js';
import { changedFiles, snapshotTree } from '../../git/tree.js';
import { CONFIG_FILE, DEFAULT_TIMEOUT_SECONDS, readConfig, type Config } from '../../project/config.js';
import { readProject } from '../../project/model.js';
import type { Package } from '../../project/package-format.js';
import { packagesToTest } from '../../project/packages.js';
import { reasonOf } from '../../project/runners/failures.js';
import { isFailing, type TestCase, type TestRun } from '../../project/runners/results.js';
import type { LineCoverage } from '../../project/runners/runner.js';
import { InputError } from '../../shared/errors.js';
import { groupBy } from '../../shared/group-by.js';
import { oneLine } from '../../shared/markdown.js';
import { withProgress } from '../../shared/progress.js';
import { ringDir } from '../../shared/workspace.js';
import { addsTypeTests, changedSources, declaresRefactoring, startingCommit } from './change.js';
import { addsChecks } from './new-checks.js';
import { judge, noEvidence, provesNothing, type Demands, type Evidence, type Report } from './report.js';

export interface Settings extends Demands {
  base?: string;
  mutants: boolean;
  /** For everything after the first run of the tests. */
  budgetSeconds: number;
}

const LOG = '.ring/verify/output.log';
type RunInCopy = (more: Pick<RunRequest, 'measure' | 'only'>) => Promise<TestRun>;

export async function verify(root: string, settings: Settings): Promise<Report> {
  const config = readConfig(root);
  const base = startingCommit(root, settings.base);
  const change = { root, base, tree: snapshotTree(root) };
  const sources = await changedSources(change, config.coverage_exclude ?? []);
  if (sources.length === 0) {
    const reason =
      changedFiles(root, base, change.tree).length > 0
        ? 'No code changed, so there is nothing to prove.'
        : 'Nothing differs from the base.';
    return { verdict: 'pass', reasons: [reason], base, sources, ...noEvidence() };
  }
  const packages = packagesToTest(
    (await readProject(root)).packages,
    changedFiles(root, base, change.tree).map((each) => each.path),
  );
  if (packages.length === 0)
    throw new InputError(`Ring found no tests to run. Set test_command in ${CONFIG_FILE}, or run \`ring doctor\`.`);
  const evidence = await withProgress('Copying the project', (progress) =>
    withScratchCopy(root, change.tree, (copy) =>
      withWarmVitest(copy, { packages, files: sources }, (warm) =>
        collect({ change, sources, packages, config, settings, copy, warm, progress }),
      ),
    ),
  );
  const demands = {
    refactor: settings.refactor || declaresRefactoring(change, sources),
    minCoverage: settings.minCoverage ?? config.coverage_threshold,
    minKilled: settings.minKilled ?? (settings.mutants ? config.mutation_threshold : undefined),
  };
  const asksNothingNew = provesNothing(evidence) && !(await addsChecks(change, sources));
  return { ...judge(evidence, demands, asksNothingNew), base, sources, ...evidence, log: LOG };
}

interface Job {
  change: Change;
  sources: string[];
  packages: Package[];
  config: Config;
  settings: Settings;
  copy: ScratchCopy;
  warm: WarmVitest;
  progress(doing: string): void;
}

async function collect({ change, sources, packages, config, settings, copy, warm, progress }: Job): Promise<Evidence> {
  const { root } = change;
  const { coverage_exclude: exclude = [], test_timeout_seconds: timeoutSeconds = DEFAULT_TIMEOUT_SECONDS } = config;
  const runInCopy: RunInCopy = (more) =>
    runTests({ root: copy.root, env: copy.env, packages, dir: copy.newFolder(), timeoutSeconds, ...more });

  progress('Running the tests');
  const startedAt = Date.now();
  const run = await runInCopy({ measure: sources });
  const ms = Date.now() - startedAt;
  ringDir(root, 'verify');
  fs.copyFileSync(path.resolve(copy.root, run.log), path.join(root, LOG));
  const [error] = run.loadErrors;
  const fault = run.fault ?? (run.cases.length === 0 && error ? `${error.where}: ${oneLine(error.message, 400)}` : undefined);
  if (fault) throw new InputError(`The tests did not run. ${fault}\nTheir output is in ${LOG}. \`ring doctor\` checks the set-up.`);
  const coverage = run.coverageFile ? await readCoverage(copy.root, run.coverageFile) : undefined;
  await warm.ready(timeoutSeconds * 1000);
  const failures = await sortFailures(run, runInCopy, copy, change);

  const { written, affected } = ownTests(change, run.cases);
  const tests = [...written, ...affected];
  const deadline = Date.now() + settings.budgetSeconds * 1000;
  const checks = settings.mutants ? undefined : (['without_change', 'old_tests'] as const).slice();
  const request = { ...change, packages, run, tests, coverage, exclude, deadline, checks, onProgress: progress };
  const { without_change, old_tests, mutants } = await challengeTests(request, { copy, warm, run: { ...run, ms } });

  const { failed, not_loaded, passed } = without_change;
  const [proving, own] = [[...failed, ...not_loaded], new Set(written.map(({ id }) => id))];
  const judged = proving.length + passed.length > 0;
  // The other tests of a changed table or helper are named only where they are all there is, or where they prove something.
  const changed = [...new Set([...own, ...proving, ...(own.size === 0 ? passed : [])])];
  const { testFiles } = testEdits(change, run.cases);
  const ranNone = own.size > 0 || testFiles.some((file) => !run.cases.some((test) => test.file === file));
  const not_run =
    without_change.not_run ??
    (!judged && ranNone ? 'No new or edited test ran and passed: they are skipped, fail, or lie outside the test command.' : undefined) ??
    (proving.length === 0 && addsTypeTests(change) ? 'The new tests check types, which the test command does not.' : undefined);
  const isLoaded = ![without_change, mutants].some((check) => check.not_run?.startsWith(NOT_LOADED));
  return {
    tests: { changed, fail_without_change: proving, not_loaded, ...failures, ...(not_run && { not_run }) },
    old_tests,
    coverage: await coverageOf(change, exclude, coverage, run.coverageFault, isLoaded),
    mutants: settings.mutants ? mutants : { ...mutants, not_run: 'Turned off with --no-mutants.' },
  };
}

async function coverageOf(
  change: Change,
  exclude: string[],
  report: LineCoverage | undefined,
  fault: string | undefined,
  isLoaded: boolean,
): Promise<Evidence['coverage']> {
  const notRun = (reason: string): Evidence['coverage'] => ({ ...noEvidence().coverage, not_run: reason });
  if (fault || !report) return notRun(fault ?? 'The tests wrote no coverage.');
  const measured = await changedCoverage({ ...change, exclude }, report);
  if (measured.covered === 0 && !isLoaded) return notRun(NOT_LOADED);
  const uncovered = measured.files.flatMap(({ file, uncovered: ranges }) =>
    [...ranges.matchAll(/(\d+)(?:-(\d+))?/g)].flatMap(([, first, last = first]) =>
      Array.from({ length: Number(last) - Number(first) + 1 }, (_, offset) => ({ file, line: Number(first) + offset })),
    ),
  );
  return { percent: percentOf(measured), covered: measured.covered, total: measured.total, uncovered };
}

/** A failure counts against the change when it comes again in a second run, and the base does not have it. */
async function sortFailures(
  run: TestRun,
  runInCopy: RunInCopy,
  copy: ScratchCopy,
  { root, base, tree }: Change,
): Promise<Pick<Evidence['tests'], 'failing' | 'failing_on_base_too'>> {
  const placesOf = ({ loadErrors, crashes = [] }: TestRun): string[] => [...new Set([...loadErrors, ...crashes].map(({ where }) => where))];
  const [cases, places] = [withoutParents(run.cases.filter(isFailing)), placesOf(run)];
  const failuresIn = (other: TestRun): string[] => {
    const { later } = pairTests(run.cases, other.cases);
    const again = cases.filter((test) => [later.get(test) ?? []].flat().some(isFailing));
    return [...again.map(({ id }) => id), ...placesOf(other).filter((place) => places.includes(place))];
  };
  if (cases.length + places.length === 0) return { failing: [], failing_on_base_too: [] };
  const only = places.length === 0 ? selectionOf(cases) : undefined;
  const repeated = failuresIn(await runInCopy({ only }));
  if (repeated.length === 0) return { failing: [], failing_on_base_too: [] };
  copy.checkout(base);
  const onBase = await runInCopy({ only: only && { files: only.files } });
  copy.checkout(tree);
  // A test that got another title is known by its file and by what it says as it fails.
  const { earlier, later } = pairTests(onBase.cases, run.cases, changedFiles(root, base, tree));
  const signOf = (test: TestCase): string => `${test.file} ${reasonOf(test)}`;
  const gone = groupBy(
    onBase.cases.filter((test) => isFailing(test) && !later.has(test)),
    signOf,
  );
  const renamed = cases.filter((test) => !earlier.has(test) && gone.get(signOf(test))?.pop());
  const old = [...failuresIn(onBase), ...renamed.map(({ id }) => id)];
  return { failing: repeated.filter((id) => !old.includes(id)), failing_on_base_too: repeated.filter((id) => old.includes(id)) };
}
