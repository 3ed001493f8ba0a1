// The run of the whole suite that green and gate 3 judge.
import fs from 'node:fs';
import path from 'node:path';
import { rerunFailures, sharesProcess, type Rerun } from '../../../evidence/flakes.js';
import { testEdits } from '../../../evidence/own-tests.js';
import { diffText } from '../../../git/tree.js';
import { isTestFile } from '../../../project/file-kinds.js';
import { reasonOf } from '../../../project/runners/failures.js';
import { overall, within, type TestCase, type TestRun } from '../../../project/runners/results.js';
import type { UnitContext } from '../context.js';
import { noteFlaky } from '../flaky-tests.js';
import { lastRunOn } from '../last-run.js';
import { newFailures, newLoadErrors } from './run-problems.js';

/** New failures are run again. Those that then pass count as passed, and are recorded as flaky. */
export async function finalRun(context: UnitContext): Promise<TestRun> {
  const { unit } = context;
  const checks = (unit.test_checks ??= {});
  const [start, partial] = [Date.now(), await withAddedTests(context)];
  const first = partial ?? (await context.tests());
  if (!partial) checks.suite_seconds = Math.max(checks.suite_seconds ?? 0, (Date.now() - start) / 1000);
  checks.exit_code_only = first.exitCodeOnly;
  checks.flaky = checks.flaky?.filter(({ file, tree }) => !context.changes(tree).some((change) => change.path === file));
  const failing = newFailures(context, first);
  const isAsAtRed = (test: TestCase): boolean =>
    !first.exitCodeOnly && (unit.red_tests ?? []).some((red) => red.id === test.id && red.message === reasonOf(test));
  // The gate stays closed whatever another run would show.
  if (failing.length === 0 || failing.some(isAsAtRed) || newLoadErrors(first, context.baseline()).length > 0) return first;

  // The unit's own tests run too: an old test that fails only after one of them is not flaky.
  const own = testEdits(context, first.cases).testFiles;
  const rerun: Rerun = (files) => context.runOnly(files && [...new Set([...files, ...own])]);
  const { run, flaky } = await rerunFailures(first, failing, rerun, { inSuite: (test) => sharesProcess(context.packages, test) });
  noteFlaky(unit, context.tree, flaky);
  return context.keepRun(run);
}

/** The changed files, if all that happened since `tree` is that tests were added. */
export function onlyTestsAddedSince(context: UnitContext, tree: string): string[] | undefined {
  const { root } = context;
  const { testFiles } = testEdits({ root, base: tree, tree: context.tree }, []);
  const changes = context.changes(tree);
  if (changes.length === 0 || !changes.every(({ path: file, oldPath }) => !oldPath && isTestFile(file) && testFiles.includes(file)))
    return undefined;
  const removed = diffText(root, tree, context.tree, { context: 0 }).match(/^-(?!-- ).*\S/gm) ?? [];
  return removed.every((line) => /^-\s*(import\b|from \S+ import\b|(const|let|var) .*\brequire\([^)]*\)[\w.]*;?\s*$)/.test(line))
    ? testFiles
    : undefined;
}

/** When the analyst has only added tests, their files run again and the rest of the last run is reused. */
async function withAddedTests(context: UnitContext): Promise<TestRun | undefined> {
  const { root, cycle, unit } = context;
  const { tree, log } = unit.steps.green ?? {};
  const whole = tree === undefined ? undefined : lastRunOn(root, cycle, tree)?.result;
  const last = whole && within(whole, context.packages);
  const files = tree !== undefined && last && last.log === log && onlyTestsAddedSince(context, tree);
  if (!files || last.loadErrors.length > 0 || last.crashes?.length || last.cases.some(({ file }) => !file)) return undefined;
  const measure = context.measured();
  if (measure && !(last.coverageFile && fs.existsSync(last.coverageFile))) return undefined;
  // A runner that is handed a file may run it although the project's command never would, so a new file must be named like an old one.
  const kindOf = (file = ''): string => file.replace(/[^/]*?([._-](test|spec))?(\.\w+)$/, '*$1$3') + /\/test_[^/]*$/.test(`/${file}`);
  const kinds = new Set(last.cases.map(({ file }) => kindOf(file)));
  if (!files.every((file) => kinds.has(kindOf(file)))) return undefined;

  const added = await context.runOnly(files, measure);
  if (added.fault || added.notFound?.length || (measure && !added.coverageFile)) return undefined;
  const ranAgain = new Set([...files, ...added.cases.map(({ file }) => file)]);
  // A test that one file inherits from another may be listed under either, so only the whole suite shows whether it is gone.
  const seen = new Set(added.cases.map(({ id }) => id));
  if (last.cases.some(({ id, file }) => ranAgain.has(file) && !seen.has(id))) return undefined;
  // Both reports are LCOV, in which a line has run if any record says so.
  if (added.coverageFile && last.coverageFile) fs.appendFileSync(added.coverageFile, fs.readFileSync(last.coverageFile));
  fs.appendFileSync(path.join(root, added.log), `Only the files with new tests ran again. The other results are from ${last.log}.\n`);
  const cases = [...last.cases.filter(({ file }) => !ranAgain.has(file)), ...added.cases];
  const parts = (last.parts ?? []).map((part) => added.parts?.find(({ dir, exitCode }) => dir === part.dir && exitCode !== 0) ?? part);
  return context.keepRun({ ...added, cases, ...overall(parts) });
}
