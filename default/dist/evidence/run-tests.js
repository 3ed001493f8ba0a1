// Generated from scripts/evidence/run-tests.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { joinWords } from "../shared/command-line.js";
import { InputError } from "../shared/errors.js";
import { oneLine } from "../shared/markdown.js";
import { relativePath } from "../shared/workspace.js";
import { pathShortener } from "./local-paths.js";
import { go } from "../project/runners/go.js";
import { jest, vitest } from "../project/runners/jest-like.js";
import { junit, pytest, reportFiles } from "../project/runners/junit.js";
import { node } from "../project/runners/node.js";
import { runProjectCommand } from "../project/project-command.js";
import { withUniqueIds } from "../project/runners/results.js";
const RUNNERS = { go, vitest, jest, node, pytest, junit };
export async function runTests({ root, plan, dir, timeoutSeconds, measure }) {
  const log = path.join(dir, "output.log");
  const record = (argv, output) => fs.appendFileSync(log, `$ ${joinWords(argv)}
${output}
`);
  const empty = { cases: [], loadErrors: [], log: relativePath(root, log) };
  for (const step of plan.setup) {
    const { exitCode: exitCode2, output, fault: fault2 } = await runProjectCommand(root, step, timeoutSeconds);
    record(step, output);
    if (exitCode2 !== 0)
      return { ...empty, exitCode: exitCode2, fault: fault2, loadErrors: [{ where: joinWords(step), message: output.trim().slice(0, 2e3) }] };
  }
  const runner = RUNNERS[plan.runner];
  const configuredCoverage = plan.coverage_file && path.resolve(root, plan.coverage_file);
  const isFresh = watchWrites([...plan.junit_file ? reportFiles(path.resolve(root, plan.junit_file)) : [], configuredCoverage ?? ""]);
  const context = { root, plan, dir, measure: configuredCoverage ? void 0 : measure, isFresh };
  const command = (measure && plan.coverage_command) ?? plan.command;
  const run = await runProjectCommand(root, await runner.argv(command, context), timeoutSeconds, {
    COVERAGE_FILE: path.join(dir, "coverage.data")
  });
  let results;
  let { fault } = run;
  try {
    results = fault ? void 0 : await runner.read(run, context);
  } catch (error) {
    if (!(error instanceof InputError || error instanceof SyntaxError)) throw error;
    fault = `The test results cannot be read: ${error.message}`;
  }
  record(command, results && "output" in results ? String(results.output) : run.output);
  if (!results) return { ...empty, exitCode: run.exitCode, fault: fault ?? noResults(command, run) };
  const coverageFile = measure && (configuredCoverage || path.join(dir, runner.coverageName ?? "none"));
  const exitCode = measure && /coverage.*threshold|threshold.*coverage/i.test(run.output) ? 0 : run.exitCode;
  const local = pathShortener(root);
  const cases = withUniqueIds(results.cases).map((test) => test.message ? { ...test, message: local(test.message) } : test);
  const loadErrors = results.loadErrors.map(({ where, message }) => ({ where, message: local(message) }));
  return { ...empty, cases, loadErrors, exitCode, ...coverageFile && isFresh(coverageFile) && { coverageFile } };
}
function noResults(command, { output, exitCode }) {
  if (/unrecognized arguments: --cov/.test(output)) return "Coverage needs pytest-cov. Add it to the development packages and install it.";
  const provider = /@vitest\/coverage-\w+/.exec(output)?.[0];
  if (provider) return `Coverage needs ${provider}. Add it to devDependencies, at vitest's version, and install it.`;
  return `\`${joinWords(command)}\` exited with ${exitCode} and wrote no test results: ${oneLine(output, 400)}`;
}
function watchWrites(files) {
  const stamp = (file) => fs.statSync(file, { bigint: true, throwIfNoEntry: false })?.ctimeNs;
  const before = new Map(files.map((file) => [file, stamp(file)]));
  return (file) => stamp(file) !== void 0 && stamp(file) !== before.get(file);
}
