// Generated from scripts/workflows/cycle/gates/green.ts by `npm run compile`. Do not edit.
import { wasRejected, whyUnanswered } from "../../../agents/briefs/store.js";
import { isTestFile } from "../../../project/file-kinds.js";
import { count, oneLine } from "../../../shared/markdown.js";
import { hunksOf } from "../../../git/tree.js";
import { answersOf, standardsTableSchema, testClaimsSchema } from "../answers.js";
import { hasRedPhase } from "../state.js";
import { isFailing, testsNamed } from "../../../project/runners/results.js";
import { names, runProblems, seeLog } from "./run-problems.js";
export const green = async (context) => {
  const { root, unit } = context;
  const lastBrief = unit.briefs.findLast(({ role }) => role === "engineer");
  if (!lastBrief) return { kind: "assign", role: "engineer" };
  if (context.changes().length === 0 && !hasRedPhase(unit))
    return { kind: "failed", role: "engineer", problems: ["Nothing has changed since the unit began."] };
  const run = await context.tests();
  const table = answersOf(root, unit, ["engineer"], standardsTableSchema).at(-1)?.value.standards;
  const unmet = Object.entries(table ?? {}).filter(([, verdict]) => verdict.startsWith("not met"));
  const problems = [
    ...run.fault ? [run.fault] : testProblems(context, run),
    ...unmet.map(([section, verdict]) => `Standards section ${section} is ${oneLine(verdict, 200)}`)
  ];
  const noTable = `The engineer's standards table is missing: ${whyUnanswered(root, lastBrief.id)}.`;
  if (!table && problems.length === 0 && !wasRejected(root, lastBrief.id))
    return { kind: "waiting", briefs: [lastBrief], problems: [`The tests pass. ${noTable}`] };
  if (!table) problems.push(noTable);
  if (problems.length > 0) return { kind: "failed", role: "engineer", problems, detail: seeLog(run) };
  unit.red_edited = editedSinceRed(context);
  unit.tests_only_grew = testsOnlyGrew(context);
  const passed = count(run.cases.filter(({ status }) => status === "passed").length, "test passes", "tests pass");
  const old = run.cases.filter(isFailing).length;
  return { kind: "passed", summary: passed + (old > 0 ? `; ${old} failed before the unit and still do` : ""), log: run.log };
};
function testProblems(context, run) {
  const { unit } = context;
  const baseline = context.baseline();
  const byId = new Map(run.cases.map((test) => [test.id, test]));
  const unloaded = ({ id }) => run.loadErrors.some(({ where }) => id.startsWith(`${where} > `));
  const redTests = (unit.red_tests ?? []).filter((test) => !unloaded(test));
  const stillRed = redTests.flatMap(({ id }) => byId.get(id) ?? []).filter(isFailing);
  const skipped = redTests.filter(({ id }) => byId.get(id)?.status === "skipped");
  const deleted = redTests.filter(({ id }) => !byId.has(id));
  const lost = baseline.cases.filter(
    (test) => test.status === "passed" && !unloaded(test) && (byId.get(test.id)?.status ?? "skipped") === "skipped"
  );
  const unexplained = explainRemovals(context, lost).filter((test) => !redTests.some(({ id }) => id === test.id));
  const stillUnloaded = (unit.red_tests ?? []).filter(unloaded);
  const general = runProblems(run, baseline, stillRed);
  return [
    stillRed.length > 0 && `The red tests still fail: ${names(stillRed)} (${oneLine(stillRed[0]?.message ?? "", 160)}).`,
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
    const claim = claims.find(({ test: named }) => named === test.file || named === test.name || testsNamed([test], named).length > 0);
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
function testsOnlyGrew(context) {
  const { root, unit, base, tree } = context;
  const redFiles = new Set(unit.red_tests?.map(({ file }) => file));
  const starts = /* @__PURE__ */ new Set([base, unit.steps.red?.tree ?? base]);
  return [...starts].every(
    (since) => context.changes(since).filter(({ path, status }) => status !== "added" && (isTestFile(path) || redFiles.has(path))).every((change) => hunksOf(root, since, tree, change).every(({ oldLines }) => oldLines === 0))
  );
}
