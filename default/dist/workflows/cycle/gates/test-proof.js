// Generated from scripts/workflows/cycle/gates/test-proof.ts by `npm run compile`. Do not edit.
import { challengeTests } from "../../../evidence/challenge/challenge.js";
import { isFailing, testsNamed } from "../../../project/runners/results.js";
import { oneLine } from "../../../shared/markdown.js";
import { answersOf, testClaimsSchema } from "../answers.js";
import { hasRedPhase } from "../state.js";
import { isFlaky } from "../flaky-tests.js";
import { askForTime } from "./checks-budget.js";
import { names } from "./run-problems.js";
import { redTestIds, unchangedSince } from "./unit-tests.js";
const MOST_TESTS_STORED = 20;
const ADVICE = "A test must fail without the change and pass with it. Assert the behaviour that the task asks for, and put the fix in files that git tracks.";
export async function proofOutcome(context, request) {
  const { unit } = context;
  const checks = unit.test_checks ??= {};
  const isDue = hasRedPhase(unit) && !keepsProof(context, request);
  const challenge = await challengeTests({ ...request, checks: isDue ? ["without_change", "old_tests"] : ["old_tests"] });
  const proof = isDue ? await proofFrom(context, request, challenge.without_change) : void 0;
  const problems = [proof, explainOldTests(context, challenge.old_tests)].filter((problem) => typeof problem === "string");
  const unproven = typeof proof === "object" && isUnproven(context, request, proof);
  if (typeof proof === "object" && !unproven) checks.without_change = proof;
  if (problems.length > 0) return { kind: "failed", role: "engineer", problems };
  if (!unproven) return void 0;
  return askForTime(
    context,
    `The tests were edited after they were seen to fail, and Ring could not run them without the change. ${proof.not_run} Resume to have Ring try again past its time budget. If it still cannot, the unit goes on, and the approval summary says so.`
  );
}
function keepsProof(context, { run, tests }) {
  const proof = context.unit.test_checks?.without_change;
  if (!proof || proof.not_run) return false;
  const { failed, not_loaded: notLoaded, passed = [] } = proof;
  const ids = [...failed, ...notLoaded];
  const same = unchangedSince(context, run, proof.tree, [...ids, ...passed]);
  const holds = (id) => same.includes(id) && tests.some((test) => test.id === id);
  if (ids.length === 0 || !ids.every(holds)) return false;
  Object.assign(proof, { tree: context.tree, passed: passed.filter(holds) });
  return true;
}
function isUnproven(context, { run }, proof) {
  const { overtime, without_change: accepted } = context.unit.test_checks ?? {};
  if (!proof.not_run || proof.failed_in_red?.length || overtime) return false;
  return unchangedSince(context, run, accepted?.tree, redTestIds(context, run)).length === 0;
}
async function proofFrom(context, request, result) {
  const named = (ids) => ids.length > 0 ? ` (${names(ids.map((id) => ({ id })))})` : "";
  const some = (ids) => ids.slice(0, MOST_TESTS_STORED);
  const { not_run: notRun, failed, not_loaded: notLoaded, passed } = result;
  const proof = { tree: context.tree, not_run: notRun, failed: some(failed), not_loaded: some(notLoaded), passed: some(passed) };
  if (failed.length > 0) return proof;
  if (!notRun && notLoaded.length === 0) return `The unit's current tests pass on the old code too${named(passed)}. ${ADVICE}`;
  const redTree = context.unit.steps.red?.tree;
  const withoutOldPasses = (ids) => some(ids.filter((id) => !passed.includes(id)));
  proof.failed_in_red = withoutOldPasses(unchangedSince(context, request.run, redTree, redTestIds(context, request.run)));
  if (notRun || !redTree || proof.failed_in_red.length > 0) return proof;
  const { without_change: onStubs } = await challengeTests({ ...request, base: redTree, checks: ["without_change"] });
  proof.failed_in_red = withoutOldPasses(onStubs.failed);
  if (onStubs.not_run || proof.failed_in_red.length > 0) return { ...proof, not_run: onStubs.not_run };
  const unseen = request.tests.filter(({ id }) => withoutOldPasses(onStubs.not_loaded).includes(id));
  if (unseen.length === 0) return `The unit's current tests pass on the stubs from the red step too${named(onStubs.passed)}. ${ADVICE}`;
  const reason = claimsOf(context).find(({ test: name }) => unseen.some((test) => isClaimed(test, name)))?.reason;
  if (reason) return { ...proof, reason: oneLine(reason, 300) };
  return `No test was seen to fail as it now stands: ${names(unseen)} changed after red, and does not load on the stubs from the red step. Keep the red tests as they were, or give the reason in changed_tests, such as a rename.`;
}
function claimsOf({ root, unit }) {
  return answersOf(root, unit, ["engineer", "qa"], testClaimsSchema).flatMap(({ value }) => [...value.removed_tests ?? [], ...value.changed_tests ?? []]).reverse();
}
function explainOldTests(context, { not_run, failing }) {
  const { unit } = context;
  const claims = claimsOf(context);
  const baseline = context.baseline().cases;
  const explained = failing.filter(({ id }) => !baseline.some((test) => test.id === id && isFailing(test))).filter(({ id }) => !isFlaky(context, id) && !unit.removed_tests?.some(({ test }) => test === id)).map(({ id, message }) => {
    const tests = baseline.filter((test) => test.id === id || test.file === id || test.id.startsWith(`${id} > `));
    const reason = claims.find(
      ({ test: named }) => named === id || id.startsWith(`${named} > `) || tests.some((test) => isClaimed(test, named))
    )?.reason;
    return { id, message, reason };
  });
  const checks = unit.test_checks ??= {};
  const changed = explained.flatMap(({ id, reason }) => reason ? [{ test: id, reason }] : []);
  checks.old_tests = { not_run, changed: not_run && changed.length === 0 ? checks.old_tests?.changed ?? [] : changed };
  const unexplained = explained.filter(({ reason }) => !reason);
  if (unexplained.length === 0) return void 0;
  return `Behaviour has changed: the old version of an edited test fails on the new code: ${names(unexplained)} (${oneLine(unexplained[0]?.message ?? "", 160)}). Keep the old behaviour, or give the reason in changed_tests.`;
}
export function isClaimed(test, named) {
  return named === test.file || named === test.name || testsNamed([test], named).length > 0;
}
