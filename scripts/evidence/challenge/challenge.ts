// Three checks that a change's tests test something, all in one scratch copy.
import { findTargets } from '../mutation/targets.js';
import { tryMutants } from '../mutation/try-mutants.js';
import { testEdits } from '../own-tests.js';
import { withScratchCopy, type ScratchCopy } from '../scratch/copy.js';
import { emptyChallenge, type Challenge } from './format.js';
import { editedTestFiles, oldTests } from './old-tests.js';
import { WHOLE_COMMAND, withoutChange } from './without-change.js';
import { Workbench, productionChanges, type ChallengeRequest, type Check, type Trial } from './workbench.js';

/** `made` is a copy that the caller has, with its run of the final code there. Where no check applies, no copy is made. */
export async function challengeTests(request: ChallengeRequest, made?: { copy: ScratchCopy; run: Trial }): Promise<Challenge> {
  const { root, tree, run, tests, checks, onProgress } = request;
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
  const targets = wants('mutants') ? await findTargets(request) : { files: [] };
  if (!runsOldCode && edited.length === 0 && targets.files.length === 0 && !targets.passedOver) return challenge;

  const check = async (copy: ScratchCopy): Promise<Challenge> => {
    const bench = new Workbench(request, copy);
    onProgress?.('Running the new tests on the old code');
    if (runsOldCode) challenge.without_change = await withoutChange(bench, made?.run);
    onProgress?.('Running the old tests on the new code');
    if (edited.length > 0) challenge.old_tests = await oldTests(bench, edited);
    if (targets.files.length > 0) challenge.mutants = await tryMutants(bench, targets.files);
    if (targets.passedOver) challenge.mutants.not_run = [challenge.mutants.not_run, targets.passedOver].filter(Boolean).join(' ');
    return challenge;
  };
  return made ? check(made.copy) : withScratchCopy(root, tree, check);
}
