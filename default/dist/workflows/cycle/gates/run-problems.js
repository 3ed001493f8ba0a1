// Generated from scripts/workflows/cycle/gates/run-problems.ts by `npm run compile`. Do not edit.
import { pairTests } from "../../../evidence/compare-runs.js";
import { testEdits } from "../../../evidence/own-tests.js";
import { isAnswered } from "../../../agents/briefs/store.js";
import { reasonOf } from "../../../project/runners/failures.js";
import { isFailing } from "../../../project/runners/results.js";
import { count, oneLine, shortList } from "../../../shared/markdown.js";
export function names(tests) {
  return shortList(
    tests.map(({ id }) => oneLine(id, 120)),
    3
  );
}
export function newLoadErrors(run, baseline) {
  return run.loadErrors.filter(({ where }) => !baseline.loadErrors.some((old) => old.where === where));
}
export function describeLoadErrors(errors) {
  return `${shortList(
    errors.map(({ where }) => where),
    3
  )} did not compile or load (${oneLine(errors[0]?.message ?? "", 200)})`;
}
export function newFailures(context, run) {
  const { earlier } = pairTests(context.baseline().cases, run.cases, context.changes());
  return run.cases.filter((test) => isFailing(test) && !isFailing(earlier.get(test) ?? { ...test, status: "passed" }));
}
export function newCrashes({ crashes = [] }, baseline) {
  const { cases, loadErrors, exitCode } = baseline;
  if (!baseline.crashes && exitCode !== 0 && !cases.some(isFailing) && loadErrors.length === 0) return [];
  const gist = ({ message }) => (message.split("\n", 1)[0] ?? "").replace(/\b[\w-]*\d[\w-]*/g, "0");
  const old = (baseline.crashes ?? []).map(gist);
  return crashes.filter((crash) => !old.includes(gist(crash)) || old.splice(old.indexOf(gist(crash)), 1).length === 0);
}
export function runProblems(context, run, alreadyNamed = []) {
  if (run.fault) return [run.fault];
  const baseline = context.baseline();
  const failing = newFailures(context, run).filter((test) => !alreadyNamed.includes(test));
  const loadErrors = newLoadErrors(run, baseline);
  const [crash] = newCrashes(run, baseline);
  return [
    loadErrors.length > 0 && `${describeLoadErrors(loadErrors)}.`,
    failing.length > 0 && `${count(failing.length, "test fails", "tests fail")}: ${names(failing)} (${reasonOf(failing.at(-1) ?? {})}).`,
    crash !== void 0 && `There is a new failure outside any test, in ${crash.where}: ${oneLine(crash.message, 300)}`
  ].filter((problem) => problem !== false);
}
export function filesNotRun(context, run) {
  const { cases, fault } = run;
  if (fault || newLoadErrors(run, context.baseline()).length > 0 || cases.some(({ file }) => !file)) return [];
  return testEdits(context, []).testFiles.filter((file) => !cases.some((test) => test.file === file));
}
export function notFound(files, run) {
  return `Ring's test command found no test in ${shortList(files, 3)}; the command is at the top of ${run.log}. This costs no attempt. If the project's other tests are named or placed differently, follow them. If the command is wrong, answer that you are blocked: the user sets test_command in .ring/config.json, and resumes with --reload.`;
}
export function freeRefusal({ root, cycle }, role, problem, run) {
  const { briefs = [], problems = [] } = cycle.pending ?? {};
  const [opening = ""] = problem.split(/[.;] /, 1);
  const isRepeat = problems.some((earlier) => earlier.startsWith(opening)) && briefs.every(({ id }) => isAnswered(root, id));
  if (isRepeat) return { kind: "ask", question: `The agent could not resolve this. ${problem}` };
  return { kind: "failed", role, problems: [problem], detail: seeLog(run), free: true };
}
export function seeLog({ log }) {
  return `The whole output is in ${log}.`;
}
