// Generated from scripts/workflows/verify/report.ts by `npm run compile`. Do not edit.
import { emptyChallenge, killedPercent } from "../../evidence/challenge/format.js";
import { count, shortList } from "../../shared/markdown.js";
export function noEvidence() {
  const { old_tests, mutants } = emptyChallenge();
  const tests = { changed: [], fail_without_change: [], not_loaded: [], failing: [], failing_on_base_too: [] };
  return { tests, old_tests, coverage: { percent: null, covered: 0, total: 0, uncovered: [] }, mutants };
}
export function provesNothing({ tests }) {
  return tests.changed.length > 0 && tests.fail_without_change.length === 0 && !tests.not_run;
}
export function judge(evidence, demands, asksNothingNew) {
  const { tests, old_tests } = evidence;
  const wasWeakened = old_tests.failing.some(({ id }) => tests.changed.includes(id));
  const onlyTidiesTests = asksNothingNew && !wasWeakened && !old_tests.not_run;
  const failures = [
    tests.failing.length > 0 && `Tests fail on this branch: ${shortList(tests.failing, 3)}.`,
    provesNothing(evidence) && !demands.refactor && !onlyTidiesTests && "Every new or edited test passes without the change too, so none of them tests it. Add one that fails on the old code. If behaviour is meant to stay the same, pass --refactor.",
    ...missedThresholds(evidence, demands)
  ].filter((reason) => reason !== false);
  if (failures.length > 0) return { verdict: "fail", reasons: failures };
  if (demands.refactor) {
    const doubts = old_tests.failing.length > 0 ? [`But it changes what ${count(old_tests.failing.length, "old test")} checked.`] : [];
    const reason = old_tests.not_run && `Ring could not check that the old tests still pass. ${old_tests.not_run}`;
    return reason ? { verdict: "inconclusive", reasons: [reason] } : { verdict: "pass", reasons: ["It is a declared refactoring, so no test has to fail without it.", ...doubts] };
  }
  if (tests.not_run)
    return { verdict: "inconclusive", reasons: [`Ring could not check that a test fails without the change. ${tests.not_run}`] };
  if (tests.changed.length === 0) return { verdict: "untested", reasons: ["The code changed, and no test was added or edited."] };
  if (onlyTidiesTests) {
    const reason = "The edited tests check nothing new. That suits a refactoring or a removal, but a fix needs a test.";
    return { verdict: "untested", reasons: [reason] };
  }
  const failing = tests.fail_without_change.length;
  return { verdict: "pass", reasons: [`${count(failing, "test")} ${failing === 1 ? "fails" : "fail"} without the change.`] };
}
function missedThresholds({ coverage, mutants }, { minCoverage, minKilled }) {
  const missed = (what, percent, least = 0, notRun) => {
    if (typeof percent === "number") return percent < least ? [`${percent}% of ${what}, and ${least}% is required.`] : [];
    return least > 0 && notRun ? [`It is required that ${least}% of ${what}, and that could not be measured. ${notRun}`] : [];
  };
  return [
    ...missed("the changed lines are covered", coverage.percent, minCoverage, coverage.not_run),
    ...missed("the faults are caught", killedPercent(mutants), minKilled, mutants.not_run)
  ];
}
export function uncoveredRanges({ coverage }) {
  const ranges = [];
  for (const { file, line } of coverage.uncovered) {
    const last = ranges.at(-1);
    if (last?.file === file && last.endLine === line - 1) last.endLine = line;
    else ranges.push({ file, line, endLine: line });
  }
  return ranges;
}
