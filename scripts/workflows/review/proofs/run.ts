// Runs the verifier's tests, each by itself, in a scratch copy of the reviewed code.
import fs from 'node:fs';
import path from 'node:path';
import { runTests } from '../../../evidence/run-tests.js';
import { withScratchCopy, type ScratchCopy } from '../../../evidence/scratch/copy.js';
import { readFromTree } from '../../../git/tree.js';
import { isTestFile, isVendored, languageOf } from '../../../project/file-kinds.js';
import type { Package } from '../../../project/package-format.js';
import { packagesToTest } from '../../../project/packages.js';
import type { TestCase, TestRun } from '../../../project/runners/results.js';
import { writeAtomic } from '../../../shared/atomic-file.js';
import { InputError } from '../../../shared/errors.js';
import { oneLine } from '../../../shared/markdown.js';
import { relativePath } from '../../../shared/workspace.js';
import type { Proof } from '../finding.js';
import { tally } from '../ledger.js';
import { readReview, roundFile, type Review } from '../store.js';
import { dueTests, saveResult, type DueTest } from './results.js';

export interface TestSetup {
  packages: Package[];
  timeoutSeconds: number;
}

/** No test starts after this, so that a call ends within the ten minutes that a client gives it. The next call goes on. */
const BUDGET_MS = 300_000;
/** One small test that takes longer than this hangs. */
const MAX_SECONDS = 240;
const NOTE_CHARACTERS = 700;
/** An error that nothing asserted on. Jest and vitest throw a plain `Error` for some of their assertions. */
const CRASH =
  /^(?![\w.]*Assertion)[\w.]*(Error|Exception)\b(?!: (expect|promise re\w+ed .* instead|snapshot))|^test timed out|(^|\n)panic: /i;

export async function runProofs(root: string, id: string, setup: TestSetup): Promise<void> {
  const review = readReview(root, id);
  const { findings, requests } = tally(root, review);
  const due = dueTests(findings, requests, review.round);
  if (due.length === 0) return;
  const deadline = Date.now() + BUDGET_MS;
  await withScratchCopy(root, review.round.tree, async (copy) => {
    for (const test of due) {
      if (Date.now() > deadline) return;
      saveResult(root, review, test.finding.id, await runOne(root, review, copy, setup, test));
      copy.checkout(review.round.tree);
    }
  });
}

async function runOne(root: string, review: Review, copy: ScratchCopy, setup: TestSetup, test: DueTest): Promise<Proof> {
  const { finding, content, brief } = test;
  const { tree } = review.round;
  const file = path.posix.normalize(test.file.trim().replaceAll('\\', '/'));
  const earlier = content === undefined ? finding.proof : undefined;
  // Stored as text, or the project's own runner might find it.
  const source = earlier?.source ?? relativePath(root, roundFile(root, review, `${finding.id}-test.txt`));
  const proof = (state: Proof['state'], note: string, tests = earlier?.tests): Proof => ({
    ...{ state, note: oneLine(note, NOTE_CHARACTERS), tree },
    ...{ file, source, tests, brief },
  });
  if (content !== undefined) writeAtomic(path.join(root, source), content);
  const problem = earlier ? !fs.existsSync(path.join(root, source)) && `${source} is gone.` : whyNotHere(root, tree, file);
  if (problem) return proof('unproven', problem);
  try {
    // Ring's own copy runs, so an edit to the one in the suite cannot make it pass.
    copy.write(file, fs.readFileSync(path.join(root, source)));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return proof('unproven', error.message);
  }
  const run = await runTests({
    root: copy.root,
    packages: packagesToTest(setup.packages, [file]),
    dir: copy.newFolder(),
    timeoutSeconds: Math.min(setup.timeoutSeconds, MAX_SECONDS),
    only: { files: [file] },
    env: copy.env,
  });
  const own = casesOf(run, file, fs.readFileSync(path.join(root, source), 'utf8'));
  // Once the bug has been shown, any failure of its test keeps it open.
  const failed = own.filter((each) => each.status === 'failed' && !isParent(each, own) && (earlier !== undefined || isAssertion(each)));
  const names = failed.map(({ name }) => name);
  if (failed[0]) return proof('reproduced', `${failed[0].name}: ${withoutStack(failed[0].message)}`, earlier?.tests ?? names);
  const hasPassed = own.length > 0 && own.every(({ status }) => status === 'passed');
  if (!hasPassed) return proof('unproven', whyNoResult(run, own));
  return earlier ? proof('passes', 'It failed before the fix.') : proof('unproven', 'The test passed on the code as it is.');
}

function whyNotHere(root: string, tree: string, file: string): string | undefined {
  const isPlain = !/^(\/|[a-z]:|\.\.\/)|(^|\/)\.(git|ring)\/|\p{Cc}/iu.test(file) && !isVendored(file);
  if (!isPlain || !isTestFile(file) || !languageOf(file)) return `"${file}" is not the path of a test file, from the project root.`;
  return readFromTree(root, tree, file) ? `${file} exists already, and the test must be in a new file.` : undefined;
}

/** A runner that cannot select runs other tests too, and their failures prove nothing. Some runners name no files. */
function casesOf({ cases, exitCodeOnly }: TestRun, file: string, content: string): TestCase[] {
  const words = new Set(content.match(/\w+/g));
  const isNamed = ({ name }: TestCase): boolean => words.has(name.replace(/[(/[].*/s, ''));
  return exitCodeOnly ? [] : cases.filter((test) => (test.file === undefined ? isNamed(test) : test.file === file));
}

/** A test that only holds others fails with them, for whatever reason they do. */
function isParent({ id }: TestCase, cases: TestCase[]): boolean {
  return cases.some((other) => other.status !== 'passed' && [`${id}/`, `${id} > `].some((start) => other.id.startsWith(start)));
}

function isAssertion({ message = '' }: TestCase): boolean {
  return message.trim() !== '' && !CRASH.test(message.trim());
}

function whyNoResult({ fault, loadErrors, crashes = [], exitCodeOnly }: TestRun, own: TestCase[]): string {
  const message = own.find((test) => test.message)?.message;
  const error = [...loadErrors, ...crashes][0]?.message;
  if (exitCodeOnly) return 'The test command reports only its exit code, so Ring cannot see an assertion fail.';
  if (message) return `The test ended in an error, not a failed assertion: ${withoutStack(message)}`;
  return error ? `The test did not load: ${error}` : (fault ?? 'The test command ran no test from that file.');
}

function withoutStack(message = ''): string {
  return message.replace(/^\s+at .*$/gm, '');
}
