import fs from 'node:fs';
import path from 'node:path';
import { joinWords } from '../shared/command-line.js';
import { InputError } from '../shared/errors.js';
import { oneLine } from '../shared/markdown.js';
import { relativePath } from '../shared/workspace.js';
import { pathShortener } from './local-paths.js';
import type { TestPlan } from '../project/test-plan-format.js';
import { go } from '../project/runners/go.js';
import { jest, vitest } from '../project/runners/jest-like.js';
import { junit, pytest, reportFiles } from '../project/runners/junit.js';
import { node } from '../project/runners/node.js';
import { runProjectCommand, type CommandRun } from '../project/project-command.js';
import { withUniqueIds, type TestRun } from '../project/runners/results.js';
import type { RunContext, Runner } from '../project/runners/runner.js';

const RUNNERS: Record<TestPlan['runner'], Runner> = { go, vitest, jest, node, pytest, junit };

export interface RunRequest {
  root: string;
  plan: TestPlan;
  dir: string;
  timeoutSeconds: number;
  measure?: string[];
}

export async function runTests({ root, plan, dir, timeoutSeconds, measure }: RunRequest): Promise<TestRun> {
  const log = path.join(dir, 'output.log');
  const record = (argv: string[], output: string): void => fs.appendFileSync(log, `$ ${joinWords(argv)}\n${output}\n`);
  const empty = { cases: [], loadErrors: [], log: relativePath(root, log) };
  for (const step of plan.setup) {
    const { exitCode, output, fault } = await runProjectCommand(root, step, timeoutSeconds);
    record(step, output);
    if (exitCode !== 0)
      return { ...empty, exitCode, fault, loadErrors: [{ where: joinWords(step), message: output.trim().slice(0, 2000) }] };
  }

  const runner = RUNNERS[plan.runner];
  const configuredCoverage = plan.coverage_file && path.resolve(root, plan.coverage_file);
  const isFresh = watchWrites([...(plan.junit_file ? reportFiles(path.resolve(root, plan.junit_file)) : []), configuredCoverage ?? '']);
  const context: RunContext = { root, plan, dir, measure: configuredCoverage ? undefined : measure, isFresh };
  const command = (measure && plan.coverage_command) ?? plan.command;
  const run = await runProjectCommand(root, await runner.argv(command, context), timeoutSeconds, {
    COVERAGE_FILE: path.join(dir, 'coverage.data'),
  });
  let results;
  let { fault } = run;
  try {
    results = fault ? undefined : await runner.read(run, context);
  } catch (error) {
    if (!(error instanceof InputError || error instanceof SyntaxError)) throw error;
    fault = `The test results cannot be read: ${error.message}`;
  }
  record(command, results && 'output' in results ? String(results.output) : run.output);
  if (!results) return { ...empty, exitCode: run.exitCode, fault: fault ?? noResults(command, run) };

  const coverageFile = measure && (configuredCoverage || path.join(dir, runner.coverageName ?? 'none'));
  // The project's own thresholds are for all its files, and this run measured only some.
  const exitCode = measure && /coverage.*threshold|threshold.*coverage/i.test(run.output) ? 0 : run.exitCode;
  // Messages end up in the state file, which a team may commit.
  const local = pathShortener(root);
  const cases = withUniqueIds(results.cases).map((test) => (test.message ? { ...test, message: local(test.message) } : test));
  const loadErrors = results.loadErrors.map(({ where, message }) => ({ where, message: local(message) }));
  return { ...empty, cases, loadErrors, exitCode, ...(coverageFile && isFresh(coverageFile) && { coverageFile }) };
}

function noResults(command: string[], { output, exitCode }: CommandRun): string {
  if (/unrecognized arguments: --cov/.test(output)) return 'Coverage needs pytest-cov. Add it to the development packages and install it.';
  const provider = /@vitest\/coverage-\w+/.exec(output)?.[0];
  if (provider) return `Coverage needs ${provider}. Add it to devDependencies, at vitest's version, and install it.`;
  return `\`${joinWords(command)}\` exited with ${exitCode} and wrote no test results: ${oneLine(output, 400)}`;
}

/** A report left by an earlier run, or written by hand, is no evidence. */
function watchWrites(files: string[]): (file: string) => boolean {
  const stamp = (file: string): bigint | undefined => fs.statSync(file, { bigint: true, throwIfNoEntry: false })?.ctimeNs;
  const before = new Map(files.map((file) => [file, stamp(file)]));
  return (file) => stamp(file) !== undefined && stamp(file) !== before.get(file);
}
