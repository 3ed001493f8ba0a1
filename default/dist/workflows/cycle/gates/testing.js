// Generated from scripts/workflows/cycle/gates/testing.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { joinWords } from "../../../shared/command-line.js";
import { CONFIG_FILE } from "../../../project/config.js";
import { InputError } from "../../../shared/errors.js";
import { count, fenced, oneLine, paragraphs, shortList } from "../../../shared/markdown.js";
import { relativePath } from "../../../shared/workspace.js";
import { answersOf, testClaimsSchema } from "../answers.js";
import { hasRedPhase } from "../state.js";
import { readCoverage } from "../../../evidence/coverage-file.js";
import { testsNamed } from "../../../project/runners/results.js";
import { runProjectCommand } from "../../../project/project-command.js";
import { changedCoverage, percentOf } from "../../../evidence/changed-coverage.js";
import { citationProblem } from "./citation.js";
import { names, runProblems, seeLog } from "./run-problems.js";
export const testing = async (context) => {
  const { root, unit, cycle } = context;
  const { tests: plan, coverage_threshold: threshold } = cycle.settings;
  const needsCoverage = context.changedSources().length > 0;
  if (needsCoverage && plan?.runner === "junit" && !plan.coverage_file) {
    return {
      kind: "ask",
      question: `Gate 3 needs coverage. Set coverage_file (LCOV or Cobertura) in ${CONFIG_FILE}, then resume with --reload.`
    };
  }
  const run = await context.tests();
  const failed = (problems2) => ({
    kind: "failed",
    role: "qa",
    problems: problems2,
    detail: paragraphs(seeLog(run), passingTests(context, run))
  });
  const broken = runProblems(run, context.baseline());
  if (broken.length > 0) return failed(broken);
  const report = needsCoverage ? await reportOf(root, run) : /* @__PURE__ */ new Map();
  if (typeof report === "string") return failed([report]);
  const coverage = await changedCoverage(
    { root, base: context.base, tree: context.tree, exclude: cycle.settings.coverage_exclude },
    report
  );
  unit.coverage = coverage;
  const gaps = coverage.files.filter((file) => file.uncovered).map((file) => `${file.file}:${oneLine(file.uncovered, 120)}${file.in_report ? "" : " (not in the coverage file)"}`);
  const covered = `${percentOf(coverage)}% of ${count(coverage.total, "changed line")} covered`;
  const proofs = Object.assign(
    {},
    ...answersOf(root, unit, ["engineer", "qa"], testClaimsSchema).map(({ value }) => value.criteria)
  );
  const problems = [
    ...100 * coverage.covered < threshold * coverage.total ? [`${covered}; ${threshold}% must be. Uncovered: ${shortList(gaps, 8)}.`] : [],
    ...unit.criteria.flatMap((criterion) => prove(context, run, criterion, proofs[criterion.id]) ?? [])
  ];
  if (problems.length > 0) return failed(problems);
  const inspected = unit.criteria.filter((criterion) => criterion.inspected).length;
  const criteria = `${count(unit.criteria.length - inspected, "criterion", "criteria")} proven by tests${inspected > 0 ? `, ${inspected} by inspection only` : ""}`;
  return await lintFailure(context) ?? {
    kind: "passed",
    summary: `${coverage.total > 0 ? covered : "no changed statement to cover"}; ${criteria}${cycle.settings.lint_command ? "; lint passes" : ""}`,
    log: run.log
  };
};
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
  const unknown = proof.filter((name) => testsNamed(run.cases, name).length === 0);
  if (unknown.length > 0) return `${criterion.id} is mapped to a test that did not run: ${names(unknown.map((id) => ({ id })))}.`;
  const tests = proof.flatMap((name) => testsNamed(run.cases, name));
  const unproven = tests.filter(({ status }) => status !== "passed");
  if (unproven.length > 0) return `${criterion.id} is mapped to a test that did not pass: ${names(unproven)} (${unproven[0]?.status}).`;
  criterion.tests = [...new Set(tests.map(({ id }) => id))].slice(0, 20);
  return void 0;
}
function passingTests(context, run) {
  const changed = new Set(context.changes().map((change) => change.path));
  const ids = run.cases.filter(({ file, status }) => status === "passed" && (file === void 0 || changed.has(file))).map(({ id }) => id);
  return ids.length > 0 && `Passing tests in the files that changed, as Ring names them:
${fenced(ids.slice(0, 60).join("\n"))}`;
}
async function lintFailure(context) {
  const { lint_command: command, timeout_seconds: timeout } = context.cycle.settings;
  if (!command) return void 0;
  const { exitCode, output, fault } = await runProjectCommand(context.root, command, timeout);
  context.setByproductsAside();
  if (exitCode === 0) return void 0;
  const log = path.join(context.dir, "lint.log");
  fs.writeFileSync(log, output);
  const detail = `${fenced(output.slice(-3e3))}
The whole output is in ${relativePath(context.root, log)}.`;
  return {
    kind: "failed",
    role: "engineer",
    problems: [fault ?? `\`${joinWords(command)}\` fails: ${oneLine(output.slice(-200))}`],
    detail
  };
}
