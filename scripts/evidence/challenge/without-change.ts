// The change's tests, in their final form, against the production code as it was.
import { readFromTree, type FileChange } from '../../git/tree.js';
import { isDocument, isProductionSource } from '../../project/file-kinds.js';
import { packagesOwning } from '../../project/packages.js';
import { isFailing, type TestCase } from '../../project/runners/results.js';
import type { Selection } from '../../project/runners/runner.js';
import { pairTests } from '../compare-runs.js';
import { isRustDocTest } from '../own-tests.js';
import type { Challenge } from './format.js';
import { inlineTests } from './inline-tests.js';
import {
  NOT_LOADED,
  OUT_OF_TIME,
  filesOf,
  hangLimit,
  newFailures,
  productionChanges,
  selectionOf,
  type Trial,
  type Workbench,
} from './workbench.js';

type Result = Challenge['without_change'];

/** Stands for the tests of a runner that reports only its exit code. */
export const WHOLE_COMMAND = 'the test command';
const notRun = (reason: string): Result => ({ not_run: reason, failed: [], not_loaded: [], passed: [] });

/** `control` is a run of the final code in this copy, where the caller has one. */
export async function withoutChange(bench: Workbench, control?: Trial): Promise<Result> {
  const { copy, request } = bench;
  const changes = productionChanges(request);
  const inline = inlineTests(request, changes);
  // A macro may declare the test, so its name is enough.
  const canMove = (test: TestCase): boolean =>
    !changes.some(({ path }) => path === test.file) ||
    inline.some(({ change, after }) => change.path === test.file && !isRustDocTest(test) && after.tests.split(/\W+/).includes(test.name));
  const passing = request.tests.filter(({ status }) => status === 'passed');
  const tests = passing.filter(canMove);
  const stuck = passing.find((test) => !canMove(test));
  const apart = stuck && notRun(`Tests inside ${stuck.file} cannot be run apart from its code.`);
  if (apart && tests.length === 0) return apart;
  const only = selectionOf(tests);
  const quick = only && (await failuresWhileWarm(bench, tests, only, changes));
  if (quick) return quick;
  // Without this run, a copy in which nothing works would look like proof.
  const normal = control ?? (await bench.run(only));
  const doubt = bench.doubt(normal);
  if (doubt) return notRun(doubt);

  putBack(bench, changes);
  for (const { change, before, after } of inline)
    if (change.status !== 'added') copy.write(change.oldPath ?? change.path, before.code + after.tests);
  const old = await bench.run(only, hangLimit(normal));
  copy.checkout(request.tree);
  if (old.stopped === 'deadline') return notRun(OUT_OF_TIME);
  const result = sortTests(tests, old, normal, changes);
  if (proofIn(result)) return result;
  if (apart) return apart;
  if (result.passed.length === 0) return notRun('None of the tests ran on the old code.');
  const problem = await proveLoading(bench, tests, changes, normal);
  return problem ? notRun(problem) : result;
}

/** A Vitest that is running can show that tests fail on the old code. Any other outcome is left to the project's own command. */
async function failuresWhileWarm(bench: Workbench, tests: TestCase[], only: Selection, changes: FileChange[]): Promise<Result | undefined> {
  const sources = pathsOf(changes);
  // Vitest reads settings only as it starts.
  const isReadAnew = (file: string): boolean => isDocument(file) || (/\.[cm]?[jt]sx?$/.test(file) && !/\.config\.\w+$/.test(file));
  if (!bench.warm.canRun(only.files) || !sources.every(isReadAnew)) return undefined;
  const normal = await bench.runWarm({ only, sources: [] });
  if (normal.exitCode !== 0 || sortTests(tests, normal, normal, []).passed.length < tests.length) return undefined;
  putBack(bench, changes);
  const old = await bench.runWarm({ only, sources }, hangLimit(normal));
  bench.copy.checkout(bench.request.tree);
  return old.loadErrors.length === 0 && old.cases.some(isFailing) ? proofIn(sortTests(tests, old, normal, changes)) : undefined;
}

const proofIn = (result: Result): Result | undefined => (result.failed.length + result.not_loaded.length > 0 ? result : undefined);

export function pathsOf(changes: FileChange[]): string[] {
  return changes.flatMap(({ path, oldPath }) => (oldPath ? [path, oldPath] : [path]));
}

/** Gives these files their content and place from before the change. */
export function putBack({ copy, request: { root, base } }: Workbench, changes: FileChange[]): void {
  for (const { path, status } of changes) if (status === 'added' || status === 'renamed') copy.write(path, undefined);
  for (const { path, oldPath = path, status } of changes) {
    // A submodule has no content to read.
    const content = status === 'added' ? undefined : readFromTree(root, base, oldPath);
    if (content) copy.write(oldPath, content);
  }
}

function sortTests(tests: TestCase[], old: Trial, normal: Trial, changes: FileChange[]): Result {
  const result: Result = { failed: [], not_loaded: [], passed: [] };
  const wentWrong = old.fault !== undefined || newFailures(old, normal).length > 0;
  if (tests.length === 0) return { ...result, [wentWrong ? 'failed' : 'passed']: [WHOLE_COMMAND] };
  const { earlier } = pairTests(old.cases, tests);
  for (const test of tests) {
    const before = earlier.get(test);
    if (before?.status === 'passed') result.passed.push(test.id);
    else if (before?.status === 'failed') result.failed.push(test.id);
    else if (before?.status === 'broken' || wentWrong || changes.some(({ path }) => path === test.file)) result.not_loaded.push(test.id);
  }
  return result;
}

/**
 * Tests that pass on the old code may have loaded the new code from elsewhere. If they load the copy, they cannot
 * pass when its changed files hold nonsense. Returns the problem, if there is one.
 */
async function proveLoading(bench: Workbench, tests: TestCase[], changes: FileChange[], normal: Trial): Promise<string | undefined> {
  const { copy, request } = bench;
  const sources = changes.filter(({ path, status }) => status !== 'deleted' && isProductionSource(path)).map(({ path }) => path);
  const own = filesOf(tests);
  for (const owner of packagesOwning(request.packages, sources)) {
    const files = sources.filter((file) => packagesOwning(request.packages, [file]).includes(owner));
    // Tests that have nothing to do with these files pass for that reason.
    if (own && bench.testsReaching(files)?.some((file) => own.includes(file)) === false) continue;
    for (const file of files) copy.write(file, ') ring: not code (\n');
    const trial = await bench.run(selectionOf(tests), hangLimit(normal));
    copy.checkout(request.tree);
    if (trial.stopped === 'deadline') return OUT_OF_TIME;
    if (!trial.fault && newFailures(trial, normal).length === 0) return NOT_LOADED;
  }
  return undefined;
}
