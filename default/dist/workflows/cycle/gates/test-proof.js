// Generated from scripts/workflows/cycle/gates/test-proof.ts by `npm run compile`. Do not edit.
import { challengeTests } from "../../../evidence/challenge/challenge.js";
import { isTestMaterial, ownTests } from "../../../evidence/own-tests.js";
import { testsNamed } from "../../../project/runners/results.js";
import { oneLine } from "../../../shared/markdown.js";
import { answersOf, testClaimsSchema } from "../answers.js";
import { hasRedPhase } from "../state.js";
import { isFlaky } from "../flaky-tests.js";
import { redTestsIn } from "./red.js";
import { names } from "./run-problems.js";
const LEAST_SECONDS = 30;
const MOST_TESTS_STORED = 20;
export function checksBudget({ unit }) {
  return Math.max(LEAST_SECONDS, unit.test_checks?.suite_seconds ?? 0);
}
export async function timed({ unit }, work) {
  const start = Date.now();
  const result = await work();
  const checks = unit.test_checks ??= {};
  checks.seconds = (checks.seconds ?? 0) + (Date.now() - start) / 1e3;
  return result;
}
function unitTests(context, run) {
  const baseline = context.cycle.steps.includes("green") ? context.baseline().cases : void 0;
  const { written, affected } = ownTests(context, run.cases, baseline);
  const red = redTestsIn(context, run).flatMap(({ now }) => now ?? []);
  return [.../* @__PURE__ */ new Set([...red, ...written, ...affected])].filter(({ id, status }) => status === "passed" && !isFlaky(context, id));
}
export function challengeRequest(context, run, seconds) {
  const { root, base, tree, cycle } = context;
  const deadline = Date.now() + 1e3 * seconds;
  return {
    root,
    base,
    tree,
    run,
    deadline,
    packages: context.packages,
    tests: unitTests(context, run),
    exclude: cycle.settings.coverage_exclude
  };
}
export async function proofProblems(context, run) {
  const { unit } = context;
  const checks = unit.test_checks ??= {};
  const request = challengeRequest(context, run, checksBudget(context));
  const challenge = await challengeTests({ ...request, checks: hasRedPhase(unit) ? ["without_change", "old_tests"] : ["old_tests"] });
  const without = challenge.without_change;
  const problems = [hasRedPhase(unit) && await whyNoProof(context, request, without), explainOldTests(context, challenge.old_tests)];
  const [failed = [], notLoaded = []] = [without.failed, without.not_loaded].map((ids) => ids.slice(0, MOST_TESTS_STORED));
  if (hasRedPhase(unit)) checks.without_change = { not_run: without.not_run, failed, not_loaded: notLoaded };
  return problems.filter((problem) => typeof problem === "string");
}
async function whyNoProof(context, request, result) {
  const advice = "A test must fail without the change and pass with it. Assert the behaviour that the task asks for, and put the fix in files that git tracks.";
  const named = (ids) => ids.length > 0 ? ` (${names(ids.map((id) => ({ id })))})` : "";
  if (result.not_run || result.failed.length > 0) return void 0;
  if (result.not_loaded.length === 0) return `The unit's current tests pass on the old code too${named(result.passed)}. ${advice}`;
  const redTree = context.unit.steps.red?.tree;
  const redFiles = new Set(context.unit.red_tests?.map(({ file }) => file));
  const isEdited = ({ path, oldPath = path, status }) => status !== "added" && (isTestMaterial(oldPath) || redFiles.has(oldPath));
  if (!redTree || !context.changes(redTree).some(isEdited)) return void 0;
  const { without_change: onStubs } = await challengeTests({ ...request, base: redTree, checks: ["without_change"] });
  if (onStubs.not_run) result.not_run = onStubs.not_run;
  if (onStubs.not_run || onStubs.failed.length + onStubs.not_loaded.length > 0) return void 0;
  return `The unit's current tests pass on the stubs from the red step too${named(onStubs.passed)}. ${advice}`;
}
function explainOldTests(context, { not_run, failing }) {
  const { root, unit } = context;
  const claims = answersOf(root, unit, ["engineer", "qa"], testClaimsSchema).flatMap(({ value }) => [...value.removed_tests ?? [], ...value.changed_tests ?? []]).reverse();
  const baseline = context.baseline().cases;
  const explained = failing.filter(({ id }) => !isFlaky(context, id) && !unit.removed_tests?.some(({ test }) => test === id)).map(({ id, message }) => {
    const tests = baseline.filter((test) => test.id === id || test.file === id || test.id.startsWith(`${id} > `));
    const reason = claims.find(
      ({ test: named }) => named === id || id.startsWith(`${named} > `) || tests.some((test) => isClaimed(test, named))
    )?.reason;
    return { id, message, reason };
  });
  (unit.test_checks ??= {}).old_tests = { not_run, changed: explained.flatMap(({ id, reason }) => reason ? [{ test: id, reason }] : []) };
  const unexplained = explained.filter(({ reason }) => !reason);
  if (unexplained.length === 0) return void 0;
  return `Behaviour has changed: the old version of an edited test fails on the new code: ${names(unexplained)} (${oneLine(unexplained[0]?.message ?? "", 160)}). Keep the old behaviour, or give the reason in changed_tests.`;
}
export function isClaimed(test, named) {
  return named === test.file || named === test.name || testsNamed([test], named).length > 0;
}
