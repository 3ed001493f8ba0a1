import { isProductionSource, isTestFile } from '../../../project/file-kinds.js';
import { count, oneLine } from '../../../shared/markdown.js';
import { hunksOf, readFromTree, type FileChange } from '../../../git/tree.js';
import type { UnitContext } from '../context.js';
import { hasRedPhase } from '../state.js';
import { isFailing, type TestCase, type TestRun } from '../../../project/runners/results.js';
import type { Gate, Outcome } from './outcome.js';
import { describeLoadErrors, names, newLoadErrors, seeLog } from './run-problems.js';

const ADD_STUB = 'Add a stub that compiles and returns a wrong value, so that the test runs and fails on its assertion.';

export const red: Gate = async (context) => {
  const { unit } = context;
  if (!hasRedPhase(unit))
    return { kind: 'not_applicable', summary: `a ${unit.type} task changes no behaviour, so the tests pass before and after` };
  if (!unit.steps.red?.assigned) return { kind: 'assign', role: 'red' };
  if (context.changes().length === 0)
    return { kind: 'failed', role: 'red', problems: ['No test was added or changed: nothing has changed since the unit began.'] };

  const run = await context.changedTests();
  const baseline = context.baseline();
  const refuse = (problem: string): Outcome => ({ kind: 'failed', role: 'red', problems: [problem], detail: seeLog(run) });
  if (run.fault) return refuse(run.fault);
  const loadErrors = newLoadErrors(run, baseline);
  if (loadErrors.length > 0) return refuse(`${describeLoadErrors(loadErrors)}. That is not a failing test. ${ADD_STUB}`);

  const isOwn = ownTestJudge(context, run, baseline);
  const wasFailing = oldFailureJudge(run, baseline);
  const failing = run.cases.filter(isFailing);
  // A parent fails with its subtest, and says nothing of its own.
  const leaves = failing.filter((test) => !failing.some(({ id }) => id.startsWith(`${test.id}/`) || id.startsWith(`${test.id} > `)));
  const own = leaves.filter((test) => !wasFailing(test) && isOwn(test));
  const redTests = own.filter(({ status }) => status === 'failed');
  if (redTests.length > 0) {
    unit.red_tests = redTests.map(({ id, file, message = '' }) => ({
      id,
      file,
      message: oneLine(message, 200),
      existed: baseline.cases.some((old) => old.id === id),
    }));
    return { kind: 'passed', summary: `${count(redTests.length, 'new or changed test')} ran and failed`, log: run.log };
  }
  if (own.length > 0)
    return refuse(`${names(own)} did not get as far as an assertion (${oneLine(own[0]?.message ?? '', 200)}). ${ADD_STUB}`);
  return refuse(
    whyNotRed(
      run.cases.filter((test) => !isFailing(test) && isOwn(test)),
      leaves.filter(wasFailing),
      leaves,
    ),
  );
};

function whyNotRed(written: TestCase[], old: TestCase[], failing: TestCase[]): string {
  const passed = written.filter(({ status }) => status === 'passed');
  const also = old.length > 0 ? ` ${names(old)} failed before this unit began, which does not count.` : '';
  if (passed.length > 0)
    return `The new or changed tests pass already (${names(passed)}). Test behaviour that is missing, and write no implementation yet.${also}`;
  if (written.length > 0) return `The new or changed tests are skipped (${names(written)}). They must run and fail.${also}`;
  if (failing.length > old.length)
    return `${names(failing.filter((test) => !old.includes(test)))} fails, but that test is not new or changed. Breaking the code is not red.`;
  return `No new or changed test ran. Write one in a file that the test command finds.${also}`;
}

/** An old failure stays old when it is renamed or moved. */
function oldFailureJudge(run: TestRun, baseline: TestRun): (test: TestCase) => boolean {
  const gist = ({ message = '' }: TestCase): string => (message.split('\n', 1)[0] ?? '').replace(/\S+:\d+:/, '').trim();
  const present = new Set(run.cases.map(({ id }) => id));
  const old = baseline.cases.filter(isFailing);
  const gone = old.filter(({ id }) => !present.has(id));
  return (test) => old.some(({ id }) => id === test.id) || gone.some((former) => former.name === test.name || gist(former) === gist(test));
}

function ownTestJudge(context: UnitContext, run: TestRun, baseline: TestRun): (test: TestCase) => boolean {
  const known = new Set(baseline.cases.map(({ id }) => id));
  const changes = context.changes();
  const testsChanged = changes.some(({ path }) => isTestFile(path));
  const onlyTestsChanged = testsChanged && !changes.some(({ path, status }) => status !== 'added' && isProductionSource(path));
  const editedByFile = new Map<string, Set<string>>();
  return (test) => {
    const change = changes.find(({ path }) => path === test.file);
    if (!known.has(test.id)) return test.file === undefined || change !== undefined || testsChanged;
    // With the code untouched, a failure can only come from the tests' own edits, such as to an expected file.
    if (isFailing(test) && onlyTestsChanged) return true;
    if (!change) return false;
    const edited = editedByFile.get(change.path) ?? editedTests(context, change, run);
    editedByFile.set(change.path, edited);
    return edited.has(test.name);
  };
}

/** A test's text is taken to run from the line that names it to the line that names the next. */
function editedTests({ root, base, tree }: UnitContext, change: FileChange, run: TestRun): Set<string> {
  const lines = String(readFromTree(root, tree, change.path) ?? '').split('\n');
  const starts = [...new Set(run.cases.filter(({ file }) => file === change.path).map(({ name }) => name))]
    .map((name) => ({
      name,
      line: lines.findIndex((text) => [`${name}(`, `${name}'`, `${name}"`, `${name}\``].some((form) => text.includes(form))) + 1,
    }))
    .filter(({ line }) => line > 0)
    .sort((a, b) => a.line - b.line);
  const isCode = (line: number): boolean => !/^\s*($|\/\/|#|\/?\*)/.test(lines[line - 1] ?? '');
  const touched = hunksOf(root, base, tree, change).flatMap(({ newStart, newLines }) =>
    newLines === 0 ? [newStart] : Array.from({ length: newLines }, (_, offset) => newStart + offset).filter(isCode),
  );
  return new Set(touched.flatMap((line) => starts.findLast((start) => start.line <= line)?.name ?? []));
}
