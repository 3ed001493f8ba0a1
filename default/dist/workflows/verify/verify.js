// Generated from scripts/workflows/verify/verify.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { challengeTests } from "../../evidence/challenge/challenge.js";
import { NOT_LOADED, selectionOf } from "../../evidence/challenge/workbench.js";
import { changedCoverage, percentOf } from "../../evidence/changed-coverage.js";
import { pairTests, withoutParents } from "../../evidence/compare-runs.js";
import { readCoverage } from "../../evidence/coverage-file.js";
import { withWarmVitest } from "../../evidence/mutation/warm-vitest.js";
import { ownTests, testEdits } from "../../evidence/own-tests.js";
import { runTests } from "../../evidence/run-tests.js";
import { withScratchCopy } from "../../evidence/scratch/copy.js";
import { changedFiles, snapshotTree } from "../../git/tree.js";
import { CONFIG_FILE, DEFAULT_TIMEOUT_SECONDS, readConfig } from "../../project/config.js";
import { readProject } from "../../project/model.js";
import { packagesToTest } from "../../project/packages.js";
import { reasonOf } from "../../project/runners/failures.js";
import { isFailing } from "../../project/runners/results.js";
import { InputError } from "../../shared/errors.js";
import { groupBy } from "../../shared/group-by.js";
import { oneLine } from "../../shared/markdown.js";
import { withProgress } from "../../shared/progress.js";
import { ringDir } from "../../shared/workspace.js";
import { addsTypeTests, changedSources, declaresRefactoring, startingCommit } from "./change.js";
import { addsChecks } from "./new-checks.js";
import { judge, noEvidence, provesNothing } from "./report.js";
const LOG = ".ring/verify/output.log";
export async function verify(root, settings) {
  const config = readConfig(root);
  const base = startingCommit(root, settings.base);
  const change = { root, base, tree: snapshotTree(root) };
  const sources = await changedSources(change, config.coverage_exclude ?? []);
  if (sources.length === 0) {
    const reason = changedFiles(root, base, change.tree).length > 0 ? "No code changed, so there is nothing to prove." : "Nothing differs from the base.";
    return { verdict: "pass", reasons: [reason], base, sources, ...noEvidence() };
  }
  const packages = packagesToTest(
    (await readProject(root)).packages,
    changedFiles(root, base, change.tree).map((each) => each.path)
  );
  if (packages.length === 0)
    throw new InputError(`Ring found no tests to run. Set test_command in ${CONFIG_FILE}, or run \`ring doctor\`.`);
  const evidence = await withProgress(
    "Copying the project",
    (progress) => withScratchCopy(
      root,
      change.tree,
      (copy) => withWarmVitest(
        copy,
        { packages, files: sources },
        (warm) => collect({ change, sources, packages, config, settings, copy, warm, progress })
      )
    )
  );
  const demands = {
    refactor: settings.refactor || declaresRefactoring(change, sources),
    minCoverage: settings.minCoverage ?? config.coverage_threshold,
    minKilled: settings.minKilled ?? (settings.mutants ? config.mutation_threshold : void 0)
  };
  const asksNothingNew = provesNothing(evidence) && !await addsChecks(change, sources);
  return { ...judge(evidence, demands, asksNothingNew), base, sources, ...evidence, log: LOG };
}
async function collect({ change, sources, packages, config, settings, copy, warm, progress }) {
  const { root } = change;
  const { coverage_exclude: exclude = [], test_timeout_seconds: timeoutSeconds = DEFAULT_TIMEOUT_SECONDS } = config;
  const runInCopy = (more) => runTests({ root: copy.root, env: copy.env, packages, dir: copy.newFolder(), timeoutSeconds, ...more });
  progress("Running the tests");
  const startedAt = Date.now();
  const run = await runInCopy({ measure: sources });
  const ms = Date.now() - startedAt;
  ringDir(root, "verify");
  fs.copyFileSync(path.resolve(copy.root, run.log), path.join(root, LOG));
  const [error] = run.loadErrors;
  const fault = run.fault ?? (run.cases.length === 0 && error ? `${error.where}: ${oneLine(error.message, 400)}` : void 0);
  if (fault) throw new InputError(`The tests did not run. ${fault}
Their output is in ${LOG}. \`ring doctor\` checks the set-up.`);
  const coverage = run.coverageFile ? await readCoverage(copy.root, run.coverageFile) : void 0;
  await warm.ready(timeoutSeconds * 1e3);
  const failures = await sortFailures(run, runInCopy, copy, change);
  const { written, affected } = ownTests(change, run.cases);
  const tests = [...written, ...affected];
  const deadline = Date.now() + settings.budgetSeconds * 1e3;
  const checks = settings.mutants ? void 0 : ["without_change", "old_tests"].slice();
  const request = { ...change, packages, run, tests, coverage, exclude, deadline, checks, onProgress: progress };
  const { without_change, old_tests, mutants } = await challengeTests(request, { copy, warm, run: { ...run, ms } });
  const { failed, not_loaded, passed } = without_change;
  const [proving, own] = [[...failed, ...not_loaded], new Set(written.map(({ id }) => id))];
  const judged = proving.length + passed.length > 0;
  const changed = [.../* @__PURE__ */ new Set([...own, ...proving, ...own.size === 0 ? passed : []])];
  const { testFiles } = testEdits(change, run.cases);
  const ranNone = own.size > 0 || testFiles.some((file) => !run.cases.some((test) => test.file === file));
  const not_run = without_change.not_run ?? (!judged && ranNone ? "No new or edited test ran and passed: they are skipped, fail, or lie outside the test command." : void 0) ?? (proving.length === 0 && addsTypeTests(change) ? "The new tests check types, which the test command does not." : void 0);
  const isLoaded = ![without_change, mutants].some((check) => check.not_run?.startsWith(NOT_LOADED));
  return {
    tests: { changed, fail_without_change: proving, not_loaded, ...failures, ...not_run && { not_run } },
    old_tests,
    coverage: await coverageOf(change, exclude, coverage, run.coverageFault, isLoaded),
    mutants: settings.mutants ? mutants : { ...mutants, not_run: "Turned off with --no-mutants." }
  };
}
async function coverageOf(change, exclude, report, fault, isLoaded) {
  const notRun = (reason) => ({ ...noEvidence().coverage, not_run: reason });
  if (fault || !report) return notRun(fault ?? "The tests wrote no coverage.");
  const measured = await changedCoverage({ ...change, exclude }, report);
  if (measured.covered === 0 && !isLoaded) return notRun(NOT_LOADED);
  const uncovered = measured.files.flatMap(
    ({ file, uncovered: ranges }) => [...ranges.matchAll(/(\d+)(?:-(\d+))?/g)].flatMap(
      ([, first, last = first]) => Array.from({ length: Number(last) - Number(first) + 1 }, (_, offset) => ({ file, line: Number(first) + offset }))
    )
  );
  return { percent: percentOf(measured), covered: measured.covered, total: measured.total, uncovered };
}
async function sortFailures(run, runInCopy, copy, { root, base, tree }) {
  const placesOf = ({ loadErrors, crashes = [] }) => [...new Set([...loadErrors, ...crashes].map(({ where }) => where))];
  const [cases, places] = [withoutParents(run.cases.filter(isFailing)), placesOf(run)];
  const failuresIn = (other) => {
    const { later: later2 } = pairTests(run.cases, other.cases);
    const again = cases.filter((test) => [later2.get(test) ?? []].flat().some(isFailing));
    return [...again.map(({ id }) => id), ...placesOf(other).filter((place) => places.includes(place))];
  };
  if (cases.length + places.length === 0) return { failing: [], failing_on_base_too: [] };
  const only = places.length === 0 ? selectionOf(cases) : void 0;
  const repeated = failuresIn(await runInCopy({ only }));
  if (repeated.length === 0) return { failing: [], failing_on_base_too: [] };
  copy.checkout(base);
  const onBase = await runInCopy({ only: only && { files: only.files } });
  copy.checkout(tree);
  const { earlier, later } = pairTests(onBase.cases, run.cases, changedFiles(root, base, tree));
  const signOf = (test) => `${test.file} ${reasonOf(test)}`;
  const gone = groupBy(
    onBase.cases.filter((test) => isFailing(test) && !later.has(test)),
    signOf
  );
  const renamed = cases.filter((test) => !earlier.has(test) && gone.get(signOf(test))?.pop());
  const old = [...failuresIn(onBase), ...renamed.map(({ id }) => id)];
  return { failing: repeated.filter((id) => !old.includes(id)), failing_on_base_too: repeated.filter((id) => old.includes(id)) };
}
