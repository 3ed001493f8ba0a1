// Generated from scripts/workflows/cycle/gates/testing.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { joinWords } from "../../../shared/command-line.js";
import { splitNul, tryGit } from "../../../git/git.js";
import { isTestFile } from "../../../project/file-kinds.js";
import { isFile } from "../../../shared/is-file.js";
import { InputError } from "../../../shared/errors.js";
import { count, fenced, oneLine, paragraphs, shortList } from "../../../shared/markdown.js";
import { relativePath } from "../../../shared/workspace.js";
import { answersOf, testClaimsSchema } from "../answers.js";
import { lintersFor } from "../settings.js";
import { isFlaky } from "../flaky-tests.js";
import { hasRedPhase, waiverOf } from "../state.js";
import { faultsTally } from "../test-checks-text.js";
import { readCoverage } from "../../../evidence/coverage-file.js";
import { testsNamed } from "../../../project/runners/results.js";
import { runProjectCommand } from "../../../project/project-command.js";
import { changedCoverage, percentOf } from "../../../evidence/changed-coverage.js";
import { citationProblem } from "./citation.js";
import { finalRun } from "./final-run.js";
import { mutantsOutcome } from "./mutants.js";
import { names, runProblems, seeLog } from "./run-problems.js";
import { unitTests } from "./unit-tests.js";
export const testing = async (context) => {
  const { root, unit, cycle } = context;
  const run = await finalRun(context);
  const failed = (problems2) => ({
    kind: "failed",
    role: "qa",
    problems: problems2,
    detail: paragraphs(seeLog(run), passingTests(context, run))
  });
  const broken = runProblems(context, run);
  if (broken.length > 0) return failed(broken);
  const measure = await measureCoverage(context, run);
  if ("kind" in measure) return measure;
  const proofs = Object.assign(
    {},
    ...answersOf(root, unit, ["engineer", "qa"], testClaimsSchema).map(({ value }) => value.criteria)
  );
  const problems = [
    ...measure.problems,
    ...unit.criteria.flatMap((criterion) => prove(context, run, criterion, proofs[criterion.id]) ?? [])
  ];
  if (problems.length > 0) return failed(problems);
  if (restsOnOldPasses(context, run, proofs))
    return failed(["Every criterion is mapped to tests that pass without the change. Map at least one to a test that needs the change."]);
  const linters = lintersFor(
    cycle.settings,
    context.changes().map((change) => change.path)
  );
  let closed;
  for (const { dir, command } of linters) closed ??= await lintFailure(context, dir, command);
  closed ??= await mutantsOutcome(context, run, measure.report);
  if (closed) return closed;
  const inspected = unit.criteria.filter((criterion) => criterion.inspected).length;
  const mutants = unit.test_checks?.mutants;
  const facts = [
    measure.summary,
    `${count(unit.criteria.length - inspected, "criterion", "criteria")} ${run.exitCodeOnly ? "mapped to" : "proven by"} tests${inspected > 0 ? `, ${inspected} by inspection only` : ""}`,
    linters.length > 0 && "lint passes",
    mutants && faultsTally(mutants)
  ];
  return { kind: "passed", summary: facts.filter(Boolean).join("; "), log: run.log };
};
async function measureCoverage(context, run) {
  const { root, base, tree, unit, cycle } = context;
  const { coverage_threshold: threshold, coverage_exclude: exclude } = cycle.settings;
  delete unit.coverage;
  const waiver = waiverOf(cycle, "coverage");
  if (waiver) return { summary: `coverage ${waiver}`, problems: [] };
  const read = context.measured() && await reportOf(root, run);
  const report = typeof read === "string" ? void 0 : read;
  const coverage = await changedCoverage({ root, base, tree, exclude }, report ?? /* @__PURE__ */ new Map());
  const unmeasured = coverage.files.filter((file) => !file.in_report).map(({ file }) => file);
  if (unmeasured.length > 0 && run.coverageFault && !run.exitCodeOnly) {
    const ways = 'Then resume, with --reload if the config changed. Or the user waives it: `ring cycle waive coverage --reason "\u2026"`.';
    return { kind: "ask", question: `Gate 3 needs coverage. ${run.coverageFault} ${ways}` };
  }
  if (unmeasured.length > 0 && !run.coverageFault && typeof read === "string") return { summary: "", problems: [read] };
  const files = run.coverageFault ? coverage.files.filter((file) => file.in_report) : coverage.files;
  const counted = { ...coverage, files, total: files.reduce((sum, { total }) => sum + total, 0) };
  const notMeasured = files.length < coverage.files.length && `coverage not measured for ${shortList(unmeasured, 3)}`;
  if (files.length > 0 || !notMeasured) unit.coverage = counted;
  const gaps = files.filter((file) => file.uncovered).map(({ file, uncovered, in_report: inReport, hidden }) => {
    const note = hidden ? ` (this change hides ${oneLine(hidden, 60)} from the coverage tool)` : inReport ? "" : " (not in the coverage file)";
    return `${file}:${oneLine(uncovered, 120)}${note}`;
  });
  const covered = `${percentOf(counted)}% of ${count(counted.total, "changed line")} covered`;
  const nothing = coverage.exempt.length > 0 || coverage.other_platform ? "no changed line counts for coverage" : "no changed statement to cover";
  const isLow = 100 * counted.covered < threshold * counted.total;
  return {
    summary: [counted.total > 0 && covered, notMeasured].filter(Boolean).join("; ") || nothing,
    problems: isLow ? [`${covered}; ${threshold}% must be. Uncovered: ${shortList(gaps, 8)}.`] : [],
    report
  };
}
async function reportOf(root, { coverageFile }) {
  if (!coverageFile) return "This test run wrote no coverage file. One left from an earlier run does not count.";
  try {
    return await readCoverage(root, coverageFile);
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}
function prove(context, run, criterion, proof) {
  delete criterion.tests;
  delete criterion.inspected;
  if (!proof || !Array.isArray(proof) && hasRedPhase(context.unit)) return `${criterion.id} is not mapped to a test.`;
  if (!Array.isArray(proof)) {
    const problem = citationProblem(context, proof);
    if (!problem) criterion.inspected = `${proof.file}:${proof.line}: ${oneLine(proof.shows, 200)}`;
    return problem && `${criterion.id}: ${problem}`;
  }
  const unlisted = proof.filter((name) => testsNamed(run.cases, name).length === 0);
  const unknown = unlisted.filter((name) => !run.exitCodeOnly || !isInTestFile(context.root, name));
  if (unknown.length > 0) return `${criterion.id} is mapped to a test that did not run: ${names(unknown.map((id) => ({ id })))}.`;
  const tests = proof.flatMap((name) => testsNamed(run.cases, name));
  const unproven = tests.filter(({ status }) => status !== "passed");
  if (unproven.length > 0) return `${criterion.id} is mapped to a test that did not pass: ${names(unproven)} (${unproven[0]?.status}).`;
  const steady = [...tests.map(({ id }) => id).filter((id) => !isFlaky(context, id)), ...unlisted];
  if (steady.length === 0) return `${criterion.id} is mapped only to a flaky test, which proves nothing: ${names(tests)}.`;
  criterion.tests = [...new Set(steady)].slice(0, 20);
  return void 0;
}
function restsOnOldPasses(context, run, proofs) {
  const { criteria, test_checks: checks } = context.unit;
  if (!checks?.without_change || run.exitCodeOnly || criteria.length === 0) return false;
  const { passed = [] } = checks.without_change;
  const own = new Set(unitTests(context, run).filter(({ id }) => !passed.includes(id)));
  const mapped = criteria.map(({ id }) => proofs[id]).flatMap((proof) => Array.isArray(proof) ? proof : []);
  return !mapped.some((name) => testsNamed(run.cases, name).some((test) => own.has(test)));
}
function isInTestFile(root, name) {
  const found = tryGit(root, ["grep", "-lzF", "--untracked", "-e", name.split(" > ").at(-1) ?? name]) ?? "";
  return splitNul(found).some(isTestFile) || isTestFile(name) && isFile(path.join(root, name));
}
function passingTests(context, run) {
  const changed = new Set(context.changes().map((change) => change.path));
  const ids = run.cases.filter(({ file, status }) => status === "passed" && (file === void 0 || changed.has(file))).map(({ id }) => id);
  return ids.length > 0 && `Passing tests in the files that changed, as Ring names them:
${fenced(ids.slice(0, 60).join("\n"))}`;
}
async function lintFailure(context, dir, command) {
  const timeout = context.cycle.settings.timeout_seconds;
  const { exitCode, output, fault } = await runProjectCommand(path.join(context.root, dir), command, timeout);
  context.setByproductsAside();
  if (exitCode === 0) return void 0;
  const log = path.join(context.dir, "lint.log");
  fs.writeFileSync(log, output);
  const detail = `${fenced(output.slice(-3e3))}
The whole output is in ${relativePath(context.root, log)}.`;
  return {
    kind: "failed",
    role: "engineer",
    problems: [fault ?? `\`${joinWords(command)}\` fails${dir === "." ? "" : ` in ${dir}`}: ${oneLine(output.slice(-200))}`],
    detail
  };
}
