// Three checks that a change's tests test something, all in one scratch copy.
import { isProductionSource } from '../../project/file-kinds.js';
import { findTargets, type Targets } from '../mutation/targets.js';
import { tryMutants } from '../mutation/try-mutants.js';
import { vitestPackageOf, withWarmVitest, type WarmVitest } from '../mutation/warm-vitest.js';
import { testEdits } from '../own-tests.js';
import { withScratchCopy, type ScratchCopy } from '../scratch/copy.js';
import { emptyChallenge, type Challenge } from './format.js';
import { editedInSource, editedTestFiles, oldTests } from './old-tests.js';
import { WHOLE_COMMAND, withoutChange } from './without-change.js';
import { OUT_OF_TIME, Workbench, afterCopy, productionChanges, type ChallengeRequest, type Check, type Trial } from './workbench.js';

/** A copy that the caller has, with its run of the final code there. */
interface Made {
  copy: ScratchCopy;
  warm: WarmVitest;
  run: Trial;
}

export async function challengeTests(request: ChallengeRequest, made?: Made): Promise<Challenge> {
  const { root, tree, packages, run, tests, deadline, checks, onProgress } = request;
  const wants = (check: Check): boolean => checks?.includes(check) ?? true;
  const challenge = emptyChallenge();
  const passing = tests.filter(({ status }) => status === 'passed').map(({ id }) => id);
  if (run.exitCodeOnly && tests.length === 0 && testEdits(request, []).testFiles.length > 0) passing.push(WHOLE_COMMAND);
  if (productionChanges(request).length === 0) {
    if (wants('without_change')) challenge.without_change.passed = passing;
    return challenge;
  }
  const runsOldCode = wants('without_change') && passing.length > 0;
  const edited = wants('old_tests') ? editedTestFiles(request) : [];
  const inSource = wants('old_tests') ? editedInSource(request) : undefined;
  if (inSource) challenge.old_tests.not_run = inSource;
  const find = async (): Promise<Targets> => (wants('mutants') ? findTargets(request) : { files: [] });
  const sources = productionChanges(request)
    .map(({ path }) => path)
    .filter(isProductionSource);
  const isLate = !made && deadline <= Date.now();
  // Vitest takes as long to start as the code takes to parse, so there the copy comes first.
  const found = !isLate && wants('mutants') && vitestPackageOf(packages, sources) ? undefined : await find();
  if (!runsOldCode && edited.length === 0 && found?.files.length === 0 && !found.passedOver) return challenge;
  if (isLate) {
    if (runsOldCode) challenge.without_change.not_run = OUT_OF_TIME;
    if (edited.length > 0) challenge.old_tests.not_run = OUT_OF_TIME;
    const untried = found?.files.flatMap(({ mutants }) => mutants).length ?? 0;
    const reasons = [untried > 0 && OUT_OF_TIME, found?.passedOver].filter(Boolean);
    return { ...challenge, mutants: { ...challenge.mutants, untried, not_run: reasons.join(' ') || undefined } };
  }

  const check = async (bench: Workbench): Promise<Challenge> => {
    const targets = found ?? (await find());
    await bench.warm.ready(bench.msLeft);
    onProgress?.('Running the new tests on the old code');
    if (runsOldCode) challenge.without_change = await withoutChange(bench, made?.run);
    onProgress?.('Running the old tests on the new code');
    if (edited.length > 0) Object.assign(challenge.old_tests, await oldTests(bench, edited));
    if (targets.files.length > 0) challenge.mutants = await tryMutants(bench, targets.files);
    if (targets.passedOver) challenge.mutants.not_run = [challenge.mutants.not_run, targets.passedOver].filter(Boolean).join(' ');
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
