// Generated from scripts/evidence/run-package.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { joinWords } from "../shared/command-line.js";
import { InputError } from "../shared/errors.js";
import { isFile } from "../shared/is-file.js";
import { oneLine } from "../shared/markdown.js";
import { relativePath } from "../shared/workspace.js";
import { runnerNamed } from "../project/ecosystems/index.js";
import { isTestFile, languageOf } from "../project/file-kinds.js";
import { ownersOf } from "../project/packages.js";
import { runProjectCommand } from "../project/project-command.js";
import { readCoverageFile } from "../project/runners/coverage-formats.js";
import { errorFirst, reachedAssertion, shorten } from "../project/runners/failures.js";
import { isFailing, withUniqueIds } from "../project/runners/results.js";
import { whyNoCoverage, whyTestsCannotRun } from "../project/trouble.js";
import { pathShortener } from "./local-paths.js";
export function selectedIn(one, tested, files, root) {
  const byName = (file) => isTestFile(file) && languageOf(file) !== void 0;
  const holdsTests = runnerNamed(one.tests?.runner ?? "").holdsTests ?? byName;
  return files.filter((file) => holdsTests(file) && ownersOf(tested, file).includes(one) && isFile(path.join(root, file)));
}
export async function runPackage(request, one, plan) {
  const { dir } = one;
  const { root, log, timeoutSeconds, env, built } = request;
  const cwd = path.join(root, dir);
  const record = (folder, argv, output) => fs.appendFileSync(log, `${folder === "." ? "" : folder}$ ${joinWords(argv)}
${output}
`);
  const local = pathShortener(root);
  const tidy = ({ where, message }) => ({ where, message: shorten(local(errorFirst(message))), package: dir });
  const empty = { dir, cases: [], loadErrors: [] };
  const trouble = await whyTestsCannotRun(root, one);
  if (trouble) return { ...empty, exitCode: null, fault: trouble, notInstalled: true };
  for (const step of [...plan.builds ?? [], ...plan.setup.map((command2) => ({ dir, command: command2 }))]) {
    if (built.has(JSON.stringify(step))) continue;
    const { exitCode: exitCode2, output, fault } = await runProjectCommand(path.join(root, step.dir), step.command, timeoutSeconds, env);
    record(step.dir, step.command, output);
    if (exitCode2 !== 0) return { ...empty, exitCode: exitCode2, fault, loadErrors: [tidy({ where: joinWords(step.command), message: output })] };
    built.add(JSON.stringify(step));
  }
  const runner = runnerNamed(plan.runner);
  const fromCwd = (file) => relativePath(cwd, path.join(root, file));
  const coverageFault = request.measure && await whyNoCoverage(root, one);
  const measure = coverageFault || plan.coverage_file ? void 0 : request.measure?.map(fromCwd);
  const names = new RegExp("^\\P{Cc}{1,4000}$", "u").test(request.only?.names?.join() ?? "") ? request.only?.names : void 0;
  const only = request.only && { files: request.only.files.map(fromCwd), names };
  const context = { root, cwd, plan, dir: request.dir, measure, only, isFresh: await watchWrites(request.dir) };
  const command = (request.measure && plan.coverage_command) ?? plan.command;
  const run = await runProjectCommand(cwd, await runner.argv(command, context), timeoutSeconds, env);
  const results = run.fault ?? await orWhyNot(() => runner.read(run, context), "The test results cannot be read: ");
  record(dir, command, typeof results === "object" && results.output || run.output);
  if (typeof results !== "object") return { ...empty, exitCode: run.exitCode, fault: local(results ?? noResults(command, run)) };
  const coverage = request.measure && !coverageFault ? await orWhyNot(() => coverageOf(runner, context, run), "") : coverageFault;
  const cases = withUniqueIds(judged(results, context)).filter(({ name, status }) => status !== "skipped" || (only?.names?.includes(name) ?? true)).map((test) => ({ ...test, package: dir, ...test.message && { message: shorten(local(test.message)) } }));
  const { loadErrors, crashes = [], exitCodeOnly } = results;
  const isExplained = cases.some(isFailing) || loadErrors.length > 0 || crashes.length > 0;
  const exitCode = !isExplained && /coverage.*threshold|threshold.*coverage|required test coverage/i.test(run.output) ? 0 : run.exitCode;
  if (exitCode !== 0 && !isExplained && cases.length > 0)
    crashes.push({ where: dir, message: `No test failed, yet the run exited with ${exitCode}.
${run.output.slice(-1500)}` });
  return {
    ...{ dir, exitCode, exitCodeOnly, cases, loadErrors: loadErrors.map(tidy), crashes: crashes.map(tidy) },
    ...typeof coverage === "string" ? { coverageFault: coverage } : { coverage }
  };
}
function judged({ cases, exitCodeOnly }, context) {
  return cases.map(({ asserted, ...test }) => {
    if (test.status !== "failed" || asserted) return test;
    const message = exitCodeOnly ? errorFirst(test.message ?? "") : test.message;
    return { ...test, message, status: reachedAssertion({ ...test, message }, context) ? "failed" : "broken" };
  });
}
async function coverageOf(runner, context, run) {
  const file = context.plan.coverage_file && path.resolve(context.cwd, context.plan.coverage_file);
  if (!file) return runner.coverage?.(context, run);
  return context.isFresh(file) ? readCoverageFile(context, file) : void 0;
}
async function orWhyNot(read, prefix) {
  try {
    return await read();
  } catch (error) {
    if (error instanceof InputError || error instanceof SyntaxError) return prefix + error.message;
    throw error;
  }
}
function noResults(command, { output, exitCode }) {
  const text = errorFirst(output);
  const gist = text.length <= 500 ? text : `${text.slice(0, 200)} \u2026 ${text.slice(-300)}`;
  return `\`${joinWords(command)}\` exited with ${exitCode} and wrote no test results: ${oneLine(gist, 510)}`;
}
async function watchWrites(dir) {
  const stamp = (file) => fs.statSync(file, { bigint: true, throwIfNoEntry: false })?.ctimeNs ?? 0n;
  const marker = path.join(dir, "started");
  fs.writeFileSync(marker, "");
  const started = stamp(marker);
  await new Promise((resolve) => setTimeout(resolve, 10));
  return (file) => stamp(file) > started;
}
