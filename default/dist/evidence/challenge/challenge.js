// Generated from scripts/evidence/challenge/challenge.ts by `npm run compile`. Do not edit.
import { isProductionSource } from "../../project/file-kinds.js";
import { findTargets } from "../mutation/targets.js";
import { tryMutants } from "../mutation/try-mutants.js";
import { vitestPackageOf, withWarmVitest } from "../mutation/warm-vitest.js";
import { testEdits } from "../own-tests.js";
import { withScratchCopy } from "../scratch/copy.js";
import { emptyChallenge } from "./format.js";
import { editedInSource, editedTestFiles, oldTests } from "./old-tests.js";
import { WHOLE_COMMAND, withoutChange } from "./without-change.js";
import { OUT_OF_TIME, Workbench, afterCopy, productionChanges } from "./workbench.js";
export async function challengeTests(request, made) {
  const { root, tree, packages, run, tests, deadline, checks, onProgress } = request;
  const wants = (check2) => checks?.includes(check2) ?? true;
  const challenge = emptyChallenge();
  const passing = tests.filter(({ status }) => status === "passed").map(({ id }) => id);
  if (run.exitCodeOnly && tests.length === 0 && testEdits(request, []).testFiles.length > 0) passing.push(WHOLE_COMMAND);
  if (productionChanges(request).length === 0) {
    if (wants("without_change")) challenge.without_change.passed = passing;
    return challenge;
  }
  const runsOldCode = wants("without_change") && passing.length > 0;
  const edited = wants("old_tests") ? editedTestFiles(request) : [];
  const inSource = wants("old_tests") ? editedInSource(request) : void 0;
  if (inSource) challenge.old_tests.not_run = inSource;
  const find = async () => wants("mutants") ? findTargets(request) : { files: [] };
  const sources = productionChanges(request).map(({ path }) => path).filter(isProductionSource);
  const isLate = !made && deadline <= Date.now();
  const found = !isLate && wants("mutants") && vitestPackageOf(packages, sources) ? void 0 : await find();
  if (!runsOldCode && edited.length === 0 && found?.files.length === 0 && !found.passedOver) return challenge;
  if (isLate) {
    if (runsOldCode) challenge.without_change.not_run = OUT_OF_TIME;
    if (edited.length > 0) challenge.old_tests.not_run = OUT_OF_TIME;
    const untried = found?.files.flatMap(({ mutants }) => mutants).length ?? 0;
    const reasons = [untried > 0 && OUT_OF_TIME, found?.passedOver].filter(Boolean);
    return { ...challenge, mutants: { ...challenge.mutants, untried, not_run: reasons.join(" ") || void 0 } };
  }
  const check = async (bench) => {
    const targets = found ?? await find();
    await bench.warm.ready(bench.msLeft);
    onProgress?.("Running the new tests on the old code");
    if (runsOldCode) challenge.without_change = await withoutChange(bench, made?.run);
    onProgress?.("Running the old tests on the new code");
    if (edited.length > 0) Object.assign(challenge.old_tests, await oldTests(bench, edited));
    if (targets.files.length > 0) challenge.mutants = await tryMutants(bench, targets.files);
    if (targets.passedOver) challenge.mutants.not_run = [challenge.mutants.not_run, targets.passedOver].filter(Boolean).join(" ");
    return challenge;
  };
  if (made) return check(new Workbench(request, made.copy, made.warm));
  const start = Date.now();
  return withScratchCopy(root, tree, (copy) => {
    const timed = afterCopy(request, start);
    const warming = { packages, files: found ? [] : sources, deadline: timed.deadline };
    return withWarmVitest(copy, warming, (warm) => check(new Workbench(timed, copy, warm)));
  });
}
