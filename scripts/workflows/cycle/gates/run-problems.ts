import { pairTests } from '../../../evidence/compare-runs.js';
import { testEdits } from '../../../evidence/own-tests.js';
import { isAnswered } from '../../../agents/briefs/store.js';
import { reasonOf } from '../../../project/runners/failures.js';
import { isFailing, type LoadError, type TestCase, type TestRun } from '../../../project/runners/results.js';
import { count, oneLine, shortList } from '../../../shared/markdown.js';
import type { UnitContext } from '../context.js';
import type { Role } from '../state.js';
import type { Outcome } from './outcome.js';

export function names(tests: { id: string }[]): string {
  return shortList(
    tests.map(({ id }) => oneLine(id, 120)),
    3,
  );
}

export function newLoadErrors(run: TestRun, baseline: TestRun): LoadError[] {
  return run.loadErrors.filter(({ where }) => !baseline.loadErrors.some((old) => old.where === where));
}

export function describeLoadErrors(errors: LoadError[]): string {
  return `${shortList(
    errors.map(({ where }) => where),
    3,
  )} did not compile or load (${oneLine(errors[0]?.message ?? '', 200)})`;
}

/** The failing tests that did not fail before the unit. */
export function newFailures(context: UnitContext, run: TestRun): TestCase[] {
  const { earlier } = pairTests(context.baseline().cases, run.cases, context.changes());
  return run.cases.filter((test) => isFailing(test) && !isFailing(earlier.get(test) ?? { ...test, status: 'passed' }));
}

/** Each old crash excuses one like it. */
export function newCrashes({ crashes = [] }: TestRun, baseline: TestRun): LoadError[] {
  // A baseline from an earlier release lists none, and shows one only by its exit code.
  const { cases, loadErrors, exitCode } = baseline;
  if (!baseline.crashes && exitCode !== 0 && !cases.some(isFailing) && loadErrors.length === 0) return [];
  const gist = ({ message }: LoadError): string => (message.split('\n', 1)[0] ?? '').replace(/\b[\w-]*\d[\w-]*/g, '0');
  const old = (baseline.crashes ?? []).map(gist);
  return crashes.filter((crash) => !old.includes(gist(crash)) || old.splice(old.indexOf(gist(crash)), 1).length === 0);
}

/** What is wrong with a run that should be clean. Failures from before the unit are not the unit's. */
export function runProblems(context: UnitContext, run: TestRun, alreadyNamed: TestCase[] = []): string[] {
  if (run.fault) return [run.fault];
  const baseline = context.baseline();
  const failing = newFailures(context, run).filter((test) => !alreadyNamed.includes(test));
  const loadErrors = newLoadErrors(run, baseline);
  const [crash] = newCrashes(run, baseline);
  return [
    loadErrors.length > 0 && `${describeLoadErrors(loadErrors)}.`,
    failing.length > 0 && `${count(failing.length, 'test fails', 'tests fail')}: ${names(failing)} (${reasonOf(failing.at(-1) ?? {})}).`,
    crash !== undefined && `There is a new failure outside any test, in ${crash.where}: ${oneLine(crash.message, 300)}`,
  ].filter((problem) => problem !== false);
}

/** Changed files that declare tests, none of which is in this run of the whole suite. */
export function filesNotRun(context: UnitContext, run: TestRun): string[] {
  const { cases, fault } = run;
  if (fault || newLoadErrors(run, context.baseline()).length > 0 || cases.some(({ file }) => !file)) return [];
  return testEdits(context, []).testFiles.filter((file) => !cases.some((test) => test.file === file));
}

export function notFound(files: string[], run: TestRun): string {
  return (
    `Ring's test command found no test in ${shortList(files, 3)}; the command is at the top of ${run.log}. This costs no attempt. ` +
    "If the project's other tests are named or placed differently, follow them. If the command is wrong, answer that you are blocked: " +
    'the user sets test_command in .ring/config.json, and resumes with --reload.'
  );
}

/** A refusal that is nobody's mistake costs no attempt. If the agent has had it once already, the user is asked. */
export function freeRefusal({ root, cycle }: UnitContext, role: Role, problem: string, run: TestRun): Outcome {
  const { briefs = [], problems = [] } = cycle.pending ?? {};
  const [opening = ''] = problem.split(/[.;] /, 1);
  const isRepeat = problems.some((earlier) => earlier.startsWith(opening)) && briefs.every(({ id }) => isAnswered(root, id));
  if (isRepeat) return { kind: 'ask', question: `The agent could not resolve this. ${problem}` };
  return { kind: 'failed', role, problems: [problem], detail: seeLog(run), free: true };
}

export function seeLog({ log }: TestRun): string {
  return `The whole output is in ${log}.`;
}
