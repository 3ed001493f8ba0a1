// Generated from scripts/evidence/challenge/without-change.ts by `npm run compile`. Do not edit.
import { readFromTree } from "../../git/tree.js";
import { isDocument, isProductionSource } from "../../project/file-kinds.js";
import { packagesOwning } from "../../project/packages.js";
import { isFailing } from "../../project/runners/results.js";
import { pairTests } from "../compare-runs.js";
import { isRustDocTest } from "../own-tests.js";
import { inlineTests } from "./inline-tests.js";
import {
  NOT_LOADED,
  OUT_OF_TIME,
  filesOf,
  hangLimit,
  newFailures,
  productionChanges,
  selectionOf
} from "./workbench.js";
export const WHOLE_COMMAND = "the test command";
const notRun = (reason) => ({ not_run: reason, failed: [], not_loaded: [], passed: [] });
export async function withoutChange(bench, control) {
  const { copy, request } = bench;
  const changes = productionChanges(request);
  const inline = inlineTests(request, changes);
  const canMove = (test) => !changes.some(({ path }) => path === test.file) || inline.some(({ change, after }) => change.path === test.file && !isRustDocTest(test) && after.tests.split(/\W+/).includes(test.name));
  const passing = request.tests.filter(({ status }) => status === "passed");
  const tests = passing.filter(canMove);
  const stuck = passing.find((test) => !canMove(test));
  const apart = stuck && notRun(`Tests inside ${stuck.file} cannot be run apart from its code.`);
  if (apart && tests.length === 0) return apart;
  const only = selectionOf(tests);
  const quick = only && await failuresWhileWarm(bench, tests, only, changes);
  if (quick) return quick;
  const normal = control ?? await bench.run(only);
  const doubt = bench.doubt(normal);
  if (doubt) return notRun(doubt);
  putBack(bench, changes);
  for (const { change, before, after } of inline)
    if (change.status !== "added") copy.write(change.oldPath ?? change.path, before.code + after.tests);
  const old = await bench.run(only, hangLimit(normal));
  copy.checkout(request.tree);
  if (old.stopped === "deadline") return notRun(OUT_OF_TIME);
  const result = sortTests(tests, old, normal, changes);
  if (proofIn(result)) return result;
  if (apart) return apart;
  if (result.passed.length === 0) return notRun("None of the tests ran on the old code.");
  const problem = await proveLoading(bench, tests, changes, normal);
  return problem ? notRun(problem) : result;
}
async function failuresWhileWarm(bench, tests, only, changes) {
  const sources = pathsOf(changes);
  const isReadAnew = (file) => isDocument(file) || /\.[cm]?[jt]sx?$/.test(file) && !/\.config\.\w+$/.test(file);
  if (!bench.warm.canRun(only.files) || !sources.every(isReadAnew)) return void 0;
  const normal = await bench.runWarm({ only, sources: [] });
  if (normal.exitCode !== 0 || sortTests(tests, normal, normal, []).passed.length < tests.length) return void 0;
  putBack(bench, changes);
  const old = await bench.runWarm({ only, sources }, hangLimit(normal));
  bench.copy.checkout(bench.request.tree);
  return old.loadErrors.length === 0 && old.cases.some(isFailing) ? proofIn(sortTests(tests, old, normal, changes)) : void 0;
}
const proofIn = (result) => result.failed.length + result.not_loaded.length > 0 ? result : void 0;
export function pathsOf(changes) {
  return changes.flatMap(({ path, oldPath }) => oldPath ? [path, oldPath] : [path]);
}
export function putBack({ copy, request: { root, base } }, changes) {
  for (const { path, status } of changes) if (status === "added" || status === "renamed") copy.write(path, void 0);
  for (const { path, oldPath = path, status } of changes) {
    const content = status === "added" ? void 0 : readFromTree(root, base, oldPath);
    if (content) copy.write(oldPath, content);
  }
}
function sortTests(tests, old, normal, changes) {
  const result = { failed: [], not_loaded: [], passed: [] };
  const wentWrong = old.fault !== void 0 || newFailures(old, normal).length > 0;
  if (tests.length === 0) return { ...result, [wentWrong ? "failed" : "passed"]: [WHOLE_COMMAND] };
  const { earlier } = pairTests(old.cases, tests);
  for (const test of tests) {
    const before = earlier.get(test);
    if (before?.status === "passed") result.passed.push(test.id);
    else if (before?.status === "failed") result.failed.push(test.id);
    else if (before?.status === "broken" || wentWrong || changes.some(({ path }) => path === test.file)) result.not_loaded.push(test.id);
  }
  return result;
}
async function proveLoading(bench, tests, changes, normal) {
  const { copy, request } = bench;
  const sources = changes.filter(({ path, status }) => status !== "deleted" && isProductionSource(path)).map(({ path }) => path);
  const own = filesOf(tests);
  for (const owner of packagesOwning(request.packages, sources)) {
    const files = sources.filter((file) => packagesOwning(request.packages, [file]).includes(owner));
    if (own && bench.testsReaching(files)?.some((file) => own.includes(file)) === false) continue;
    for (const file of files) copy.write(file, ") ring: not code (\n");
    const trial = await bench.run(selectionOf(tests), hangLimit(normal));
    copy.checkout(request.tree);
    if (trial.stopped === "deadline") return OUT_OF_TIME;
    if (!trial.fault && newFailures(trial, normal).length === 0) return NOT_LOADED;
  }
  return void 0;
}
