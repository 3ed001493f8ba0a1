// Generated from scripts/workflows/cycle/gates/run-problems.ts by `npm run compile`. Do not edit.
import { count, oneLine, shortList } from "../../../shared/markdown.js";
import { isFailing } from "../../../project/runners/results.js";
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
export function runProblems(run, baseline, alreadyNamed = []) {
  if (run.fault) return [run.fault];
  const known = new Set([...baseline.cases.filter(isFailing), ...alreadyNamed].map(({ id }) => id));
  const failing = run.cases.filter((test) => isFailing(test) && !known.has(test.id));
  const loadErrors = newLoadErrors(run, baseline);
  const explained = run.cases.some(isFailing) || run.loadErrors.length > 0;
  const wasUnexplained = baseline.exitCode !== 0 && baseline.cases.length > 0 && !baseline.cases.some(isFailing) && baseline.loadErrors.length === 0;
  return [
    loadErrors.length > 0 && `${describeLoadErrors(loadErrors)}.`,
    failing.length > 0 && `${count(failing.length, "test fails", "tests fail")}: ${names(failing)} (${oneLine(failing.at(-1)?.message ?? "", 160)}).`,
    run.exitCode !== 0 && run.cases.length > 0 && !explained && !wasUnexplained && `No test failed, yet the run exited with ${run.exitCode}, as on an unhandled error.`
  ].filter((problem) => problem !== false);
}
export function seeLog({ log }) {
  return `The whole output is in ${log}.`;
}
