// Generated from scripts/workflows/review/proofs/run.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { runTests } from "../../../evidence/run-tests.js";
import { withScratchCopy } from "../../../evidence/scratch/copy.js";
import { readFromTree } from "../../../git/tree.js";
import { isTestFile, isVendored, languageOf } from "../../../project/file-kinds.js";
import { packagesToTest } from "../../../project/packages.js";
import { writeAtomic } from "../../../shared/atomic-file.js";
import { InputError } from "../../../shared/errors.js";
import { oneLine } from "../../../shared/markdown.js";
import { relativePath } from "../../../shared/workspace.js";
import { tally } from "../ledger.js";
import { readReview, roundFile } from "../store.js";
import { dueTests, saveResult } from "./results.js";
const BUDGET_MS = 3e5;
const MAX_SECONDS = 240;
const NOTE_CHARACTERS = 700;
const CRASH = /^(?![\w.]*Assertion)[\w.]*(Error|Exception)\b(?!: (expect|promise re\w+ed .* instead|snapshot))|^test timed out|(^|\n)panic: /i;
export async function runProofs(root, id, setup) {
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
async function runOne(root, review, copy, setup, test) {
  const { finding, content, brief } = test;
  const { tree } = review.round;
  const file = path.posix.normalize(test.file.trim().replaceAll("\\", "/"));
  const earlier = content === void 0 ? finding.proof : void 0;
  const source = earlier?.source ?? relativePath(root, roundFile(root, review, `${finding.id}-test.txt`));
  const proof = (state, note, tests = earlier?.tests) => ({
    ...{ state, note: oneLine(note, NOTE_CHARACTERS), tree },
    ...{ file, source, tests, brief }
  });
  if (content !== void 0) writeAtomic(path.join(root, source), content);
  const problem = earlier ? !fs.existsSync(path.join(root, source)) && `${source} is gone.` : whyNotHere(root, tree, file);
  if (problem) return proof("unproven", problem);
  try {
    copy.write(file, fs.readFileSync(path.join(root, source)));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return proof("unproven", error.message);
  }
  const run = await runTests({
    root: copy.root,
    packages: packagesToTest(setup.packages, [file]),
    dir: copy.newFolder(),
    timeoutSeconds: Math.min(setup.timeoutSeconds, MAX_SECONDS),
    only: { files: [file] },
    env: copy.env
  });
  const own = casesOf(run, file, fs.readFileSync(path.join(root, source), "utf8"));
  const failed = own.filter((each) => each.status === "failed" && !isParent(each, own) && (earlier !== void 0 || isAssertion(each)));
  const names = failed.map(({ name }) => name);
  if (failed[0]) return proof("reproduced", `${failed[0].name}: ${withoutStack(failed[0].message)}`, earlier?.tests ?? names);
  const hasPassed = own.length > 0 && own.every(({ status }) => status === "passed");
  if (!hasPassed) return proof("unproven", whyNoResult(run, own));
  return earlier ? proof("passes", "It failed before the fix.") : proof("unproven", "The test passed on the code as it is.");
}
function whyNotHere(root, tree, file) {
  const isPlain = !new RegExp("^(\\/|[a-z]:|\\.\\.\\/)|(^|\\/)\\.(git|ring)\\/|\\p{Cc}", "iu").test(file) && !isVendored(file);
  if (!isPlain || !isTestFile(file) || !languageOf(file)) return `"${file}" is not the path of a test file, from the project root.`;
  return readFromTree(root, tree, file) ? `${file} exists already, and the test must be in a new file.` : void 0;
}
function casesOf({ cases, exitCodeOnly }, file, content) {
  const words = new Set(content.match(/\w+/g));
  const isNamed = ({ name }) => words.has(name.replace(/[(/[].*/s, ""));
  return exitCodeOnly ? [] : cases.filter((test) => test.file === void 0 ? isNamed(test) : test.file === file);
}
function isParent({ id }, cases) {
  return cases.some((other) => other.status !== "passed" && [`${id}/`, `${id} > `].some((start) => other.id.startsWith(start)));
}
function isAssertion({ message = "" }) {
  return message.trim() !== "" && !CRASH.test(message.trim());
}
function whyNoResult({ fault, loadErrors, crashes = [], exitCodeOnly }, own) {
  const message = own.find((test) => test.message)?.message;
  const error = [...loadErrors, ...crashes][0]?.message;
  if (exitCodeOnly) return "The test command reports only its exit code, so Ring cannot see an assertion fail.";
  if (message) return `The test ended in an error, not a failed assertion: ${withoutStack(message)}`;
  return error ? `The test did not load: ${error}` : fault ?? "The test command ran no test from that file.";
}
function withoutStack(message = "") {
  return message.replace(/^\s+at .*$/gm, "");
}
