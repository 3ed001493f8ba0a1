// Generated from scripts/workflows/cycle/gates/green.ts by `npm run compile`. Do not edit.
import { isAnswered, wasRejected, whyUnanswered } from "../../../agents/briefs/store.js";
import { pairTests } from "../../../evidence/compare-runs.js";
import { isTestFile } from "../../../project/file-kinds.js";
import { count, oneLine } from "../../../shared/markdown.js";
import { diffText, hunksOf } from "../../../git/tree.js";
import { answersOf, standardsTableSchema, testClaimsSchema } from "../answers.js";
import { hasRedPhase } from "../state.js";
import { reasonOf } from "../../../project/runners/failures.js";
import { isFailing } from "../../../project/runners/results.js";
import { isFlaky } from "../flaky-tests.js";
import { withinBudget } from "./checks-budget.js";
import { finalRun } from "./final-run.js";
import { editsOutsideCommit, ignoredProblem, trackedProblem } from "./outside-commit.js";
import { redTestsIn } from "./red.js";
import { filesNotRun, freeRefusal, names, notFound, runProblems, seeLog } from "./run-problems.js";
import { isClaimed, proofOutcome } from "./test-proof.js";
import { redTestIds, unchangedSince } from "./unit-tests.js";
export const green = async (context) => {
  const { root, unit } = context;
  const lastBrief = unit.briefs.findLast(({ role }) => role === "engineer");
  if (!lastBrief) return { kind: "assign", role: "engineer" };
  const failed = (problems2, run2) => ({
    kind: "failed",
    role: "engineer",
    problems: problems2,
    detail: run2 && seeLog(run2)
  });
  delete unit.coverage;
  const outside = editsOutsideCommit(context);
  const uncommittable = trackedProblem(outside);
  if (uncommittable) return failed([uncommittable]);
  if (context.changes().length === 0 && !hasRedPhase(unit)) return failed(["Nothing has changed since the unit began."]);
  const run = await finalRun(context);
  const unusable = run.notInstalled ? run.fault : unusableRedTests(context, run);
  if (unusable) return freeRefusal(context, "engineer", unusable, run);
  const isMalformed = wasRejected(root, lastBrief.id) && !isAnswered(root, lastBrief.id);
  const table = isMalformed ? void 0 : answersOf(root, unit, ["engineer"], standardsTableSchema).at(-1)?.value.standards;
  const unmet = Object.entries(table ?? {}).filter(([, verdict]) => verdict.startsWith("not met"));
  const problems = [
    ...run.fault ? [run.fault] : testProblems(context, run),
    ...unmet.map(([section, verdict]) => `Standards section ${section} is ${oneLine(verdict, 200)}`)
  ];
  const noTable = `The engineer's standards table is missing: ${whyUnanswered(root, lastBrief.id)}.`;
  if (!table && problems.length === 0 && !isMalformed)
    return { kind: "waiting", briefs: [lastBrief], problems: [`The tests pass. ${noTable}`] };
  if (!table) problems.push(noTable);
  if (problems.length > 0) return failed(problems, run);
  const closed = await withinBudget(context, run, 1, async (request) => {
    const ignored = await ignoredProblem(context, request, outside);
    return ignored ? failed([ignored]) : proofOutcome(context, request);
  });
  if (closed) return closed;
  unit.red_edited = editedSinceRed(context);
  unit.tests_only_grew = testsOnlyGrew(context, run);
  return { kind: "passed", summary: summaryOf(context, run), log: run.log };
};
function summaryOf(context, { cases, exitCodeOnly }) {
  const { flaky = [], without_change: without, old_tests: oldTests } = context.unit.test_checks ?? {};
  const flakyNow = flaky.filter(({ tree }) => context.isCurrent(tree));
  const old = cases.filter(isFailing).length;
  const passed = cases.filter(({ id, status }) => status === "passed" && !isFlaky(context, id)).length;
  return [
    exitCodeOnly && cases.length === 1 && old === 0 ? "the test command exits with 0" : count(passed, "test passes", "tests pass"),
    old > 0 && `${old} failed before the unit and still do`,
    flakyNow.length > 0 && `flaky (failed, then passed when run again): ${names(flakyNow)}`,
    without?.not_run && `the tests were not run without the change (${without.not_run.replace(/\.$/, "")})`,
    oldTests?.not_run && `the old versions of edited tests were not checked in full (${oldTests.not_run.replace(/\.$/, "")})`
  ].filter(Boolean).join("; ");
}
function unusableRedTests(context, run) {
  const redTests = redTestsIn(context, run);
  const missed = filesNotRun(context, run).filter((file) => redTests.some((test) => test.file === file && !test.now));
  if (missed.length > 0) return notFound(missed, run);
  if (redTests.length === 0 || !redTests.every(({ now }) => now && isFlaky(context, now.id))) return void 0;
  return `${names(redTests)} is flaky: it failed and then passed on the same code, so it proves nothing. Find the cause, in the test or in the code. This costs no attempt.`;
}
function testProblems(context, run) {
  const baseline = context.baseline().cases;
  const unloaded = ({ id }) => run.loadErrors.some(({ where }) => id.startsWith(`${where} > `));
  const allRed = redTestsIn(context, run);
  const redTests = allRed.filter((test) => !unloaded(test));
  const stillRed = redTests.flatMap(({ now }) => now ?? []).filter(isFailing);
  const skipped = redTests.filter(({ now }) => now?.status === "skipped");
  const deleted = redTests.filter(({ now }) => !now);
  const { later } = pairTests(baseline, run.cases, context.changes());
  const lost = baseline.filter(
    (test) => test.status === "passed" && !unloaded(test) && (later.get(test)?.status ?? "skipped") === "skipped"
  );
  const unexplained = explainRemovals(context, lost).filter((test) => ![...skipped, ...deleted].some(({ id }) => id === test.id));
  const stillUnloaded = allRed.filter(unloaded);
  const general = runProblems(context, run, stillRed);
  return [
    stillRed.length > 0 && `The red tests still fail: ${names(stillRed)} (${reasonOf(stillRed[0] ?? {})}).`,
    skipped.length > 0 && `Red tests are now skipped: ${names(skipped)}. They must run and pass.`,
    deleted.length > 0 && `Red tests were deleted or renamed, or did not run: ${names(deleted)}. They must pass under the same names.`,
    stillUnloaded.length > 0 && general.length === 0 && `Red tests did not load: ${names(stillUnloaded)}.`,
    ...general,
    unexplained.length > 0 && `${count(unexplained.length, "test")} that passed before vanished or got skipped: ${names(unexplained)}. Restore them, or give the reason in removed_tests.`
  ].filter((problem) => problem !== false);
}
function explainRemovals({ root, unit }, lost) {
  const claims = answersOf(root, unit, ["engineer", "qa"], testClaimsSchema).flatMap(({ value }) => value.removed_tests ?? []);
  const removed = [];
  const unexplained = lost.filter((test) => {
    const claim = claims.find(({ test: named }) => isClaimed(test, named));
    if (claim) removed.push({ test: test.id, reason: claim.reason });
    return !claim;
  });
  unit.removed_tests = removed;
  return unexplained;
}
function editedSinceRed(context) {
  const { red_tests: redTests, steps } = context.unit;
  if (!redTests || !steps.red?.tree) return [];
  const files = new Set(redTests.map(({ file }) => file));
  return context.changes(steps.red.tree).filter(({ path, status }) => files.has(path) || status !== "added" && isTestFile(path)).map(({ path }) => path);
}
function testsOnlyGrew(context, run) {
  const { root, unit, base, tree } = context;
  const added = unit.red_edited?.length ? diffText(root, unit.steps.red?.tree ?? base, tree, { paths: unit.red_edited, context: 0 }) : "";
  const red = /^\+.*(\b(return|try|skip\w*|xfail)\b|\/\*)/im.test(added) ? redTestIds(context, run) : [];
  if (unchangedSince(context, run, unit.steps.red?.tree, red).length < red.length) return false;
  const redFiles = new Set(unit.red_tests?.map(({ file }) => file));
  const starts = /* @__PURE__ */ new Set([base, unit.steps.red?.tree ?? base]);
  return [...starts].every(
    (since) => context.changes(since).filter(({ path, status }) => status !== "added" && (isTestFile(path) || redFiles.has(path))).every((change) => hunksOf(root, since, tree, change).every(({ oldLines }) => oldLines === 0))
  );
}
