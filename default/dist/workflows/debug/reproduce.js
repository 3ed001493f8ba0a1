// Generated from scripts/workflows/debug/reproduce.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { withoutParents } from "../../evidence/compare-runs.js";
import { runTests } from "../../evidence/run-tests.js";
import { withScratchCopy } from "../../evidence/scratch/copy.js";
import { emptySubmodules } from "../../git/submodules.js";
import { readFromTree, snapshotTree } from "../../git/tree.js";
import { DEFAULT_TIMEOUT_SECONDS, readConfig } from "../../project/config.js";
import { readProject } from "../../project/model.js";
import { packagesToTest } from "../../project/packages.js";
import { testsNamed } from "../../project/runners/results.js";
import { UsageError } from "../../shared/command.js";
import { InputError, Refusal } from "../../shared/errors.js";
import { oneLine, shortList } from "../../shared/markdown.js";
import { isInside, relativePath, ringDir } from "../../shared/workspace.js";
import { openSession, saveSession } from "./session.js";
import { describeReproduction, withNext } from "./status.js";
const MAX_RUNS = 100;
export const BUDGET_MS = 4e5;
export function runnerFor(root, files) {
  const packages = packagesToTest(readProject(root).packages, files);
  if (packages.length === 0) throw new Refusal("Ring found no test runner here. `ring doctor` says what fits.");
  const timeoutSeconds = readConfig(root).test_timeout_seconds ?? DEFAULT_TIMEOUT_SECONDS;
  return (copy) => runTests({ root: copy.root, packages, dir: copy.newFolder(), timeoutSeconds, only: { files }, env: copy.env });
}
export async function reproduce(root, cwd, typed, options) {
  const wanted = Number(options.runs ?? 2);
  if (!Number.isInteger(wanted) || wanted < 1 || wanted > MAX_RUNS)
    throw new UsageError(`--runs takes a whole number from 1 to ${MAX_RUNS}.`);
  const session = openSession(root);
  const tree = snapshotTree(root);
  const files = typed.map((file) => relativePath(root, path.resolve(cwd, file)));
  const absent = files.find((file) => !isInside(root, file) || !readFromTree(root, tree, file));
  if (absent) throw new InputError(`${absent} is not a file of this project, or git ignores it.`);
  const log = relativePath(root, path.join(ringDir(root, "debug", session.id), "output.log"));
  const runIn = runnerFor(root, files);
  const deadline = Date.now() + BUDGET_MS;
  const ownCases = ({ cases }) => {
    const own = cases.filter(({ file }) => file === void 0 || files.includes(file));
    return options.test ? testsNamed(own, options.test) : own;
  };
  const failed = /* @__PURE__ */ new Map();
  let [runs, failures] = [0, 0];
  await withScratchCopy(root, tree, async (copy) => {
    for (; runs < wanted && Date.now() < deadline; runs++) {
      const run = await runIn(copy);
      const own = ownCases(run);
      const failing = withoutParents(own.filter(({ status }) => status === "failed"));
      if (failures === 0) fs.copyFileSync(path.resolve(copy.root, run.log), path.join(root, log));
      if (failing.length > 0) failures++;
      else if (!own.some(({ status }) => status === "passed") || own.some(({ status }) => status === "broken"))
        throw new Refusal(`${whyNoResult(run, own)} That does not reproduce the failure. The output is in ${log}.${submoduleHint(root)}`);
      for (const { id, message = "" } of failing) failed.set(id, oneLine(message.replace(/\n\s+at [^]*/, ""), 300));
    }
  });
  if (failures === 0) {
    const advice = session.reproduction ? "The earlier reproduction stays on record. If you changed the code as an experiment, this is its result." : "Check that the test asserts the right behaviour on the reported input. For a rare failure, raise --runs.";
    throw new Refusal(`The tests passed in all ${runs} runs (output in ${log}). ${advice}`);
  }
  const tests = [...failed].map(([id, message]) => ({ id, message }));
  const earlier = session.reproduction;
  const isSame = earlier?.tests.map(({ id }) => id).join() === [...failed.keys()].join() && files.every((file) => String(readFromTree(root, earlier.tree, file)) === String(readFromTree(root, tree, file)));
  session.reproduction = { judged: [], ...isSame && earlier, tree, files, tests, runs, failures, log };
  saveSession(root, session);
  return withNext(session, describeReproduction(session.reproduction));
}
function whyNoResult({ fault, loadErrors }, own) {
  const broken = own.filter(({ status }) => status === "broken");
  if (fault) return fault;
  if (loadErrors[0]) return `${loadErrors[0].where} did not load: ${oneLine(loadErrors[0].message, 300)}`;
  if (broken[0])
    return `${oneLine(shortList(broken.map(({ id }) => id)))} did not get as far as an assertion: ${oneLine(broken[0].message ?? "", 300)}`;
  return "No such test ran.";
}
function submoduleHint(root) {
  const empty = emptySubmodules(root);
  if (empty.length === 0) return "";
  return `
Submodules that are not checked out: ${oneLine(shortList(empty))}. If the tests need them, ask the user to run \`git submodule update --init\`.`;
}
