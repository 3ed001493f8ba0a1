import fs from 'node:fs';
import path from 'node:path';
import { joinWords } from '../../../shared/command-line.js';
import { CONFIG_FILE } from '../../../project/config.js';
import { InputError } from '../../../shared/errors.js';
import { count, fenced, oneLine, paragraphs, shortList } from '../../../shared/markdown.js';
import { relativePath } from '../../../shared/workspace.js';
import { answersOf, testClaimsSchema, type Proof } from '../answers.js';
import type { UnitContext } from '../context.js';
import { hasRedPhase, type Criterion } from '../state.js';
import { readCoverage, type LineCoverage } from '../../../evidence/coverage-file.js';
import { testsNamed, type TestRun } from '../../../project/runners/results.js';
import { runProjectCommand } from '../../../project/project-command.js';
import { changedCoverage, percentOf } from '../../../evidence/changed-coverage.js';
import { citationProblem } from './citation.js';
import type { Gate, Outcome } from './outcome.js';
import { names, runProblems, seeLog } from './run-problems.js';

export const testing: Gate = async (context) => {
  const { root, unit, cycle } = context;
  const { tests: plan, coverage_threshold: threshold } = cycle.settings;
  const needsCoverage = context.changedSources().length > 0;
  if (needsCoverage && plan?.runner === 'junit' && !plan.coverage_file) {
    return {
      kind: 'ask',
      question: `Gate 3 needs coverage. Set coverage_file (LCOV or Cobertura) in ${CONFIG_FILE}, then resume with --reload.`,
    };
  }
  const run = await context.tests();
  const failed = (problems: string[]): Outcome => ({
    kind: 'failed',
    role: 'qa',
    problems,
    detail: paragraphs(seeLog(run), passingTests(context, run)),
  });
  const broken = runProblems(run, context.baseline());
  if (broken.length > 0) return failed(broken);

  const report = needsCoverage ? await reportOf(root, run) : new Map();
  if (typeof report === 'string') return failed([report]);
  const coverage = await changedCoverage(
    { root, base: context.base, tree: context.tree, exclude: cycle.settings.coverage_exclude },
    report,
  );
  unit.coverage = coverage;
  const gaps = coverage.files
    .filter((file) => file.uncovered)
    .map((file) => `${file.file}:${oneLine(file.uncovered, 120)}${file.in_report ? '' : ' (not in the coverage file)'}`);
  const covered = `${percentOf(coverage)}% of ${count(coverage.total, 'changed line')} covered`;
  const proofs: Record<string, Proof> = Object.assign(
    {},
    ...answersOf(root, unit, ['engineer', 'qa'], testClaimsSchema).map(({ value }) => value.criteria),
  );
  const problems = [
    ...(100 * coverage.covered < threshold * coverage.total
      ? [`${covered}; ${threshold}% must be. Uncovered: ${shortList(gaps, 8)}.`]
      : []),
    ...unit.criteria.flatMap((criterion) => prove(context, run, criterion, proofs[criterion.id]) ?? []),
  ];
  if (problems.length > 0) return failed(problems);

  const inspected = unit.criteria.filter((criterion) => criterion.inspected).length;
  const criteria = `${count(unit.criteria.length - inspected, 'criterion', 'criteria')} proven by tests${inspected > 0 ? `, ${inspected} by inspection only` : ''}`;
  return (
    (await lintFailure(context)) ?? {
      kind: 'passed',
      summary: `${coverage.total > 0 ? covered : 'no changed statement to cover'}; ${criteria}${cycle.settings.lint_command ? '; lint passes' : ''}`,
      log: run.log,
    }
  );
};

async function reportOf(root: string, { coverageFile }: TestRun): Promise<LineCoverage | string> {
  if (!coverageFile) return 'This test run wrote no coverage file. One left from an earlier run does not count.';
  try {
    return await readCoverage(root, coverageFile);
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

/** Records what proves the criterion, or returns why nothing does. */
function prove(context: UnitContext, run: TestRun, criterion: Criterion, proof: Proof | undefined): string | undefined {
  delete criterion.tests;
  delete criterion.inspected;
  if (!proof || (!Array.isArray(proof) && hasRedPhase(context.unit))) return `${criterion.id} is not mapped to a test.`;
  if (!Array.isArray(proof)) {
    const problem = citationProblem(context, proof);
    if (!problem) criterion.inspected = `${proof.file}:${proof.line}: ${oneLine(proof.shows, 200)}`;
    return problem && `${criterion.id}: ${problem}`;
  }
  const unknown = proof.filter((name) => testsNamed(run.cases, name).length === 0);
  if (unknown.length > 0) return `${criterion.id} is mapped to a test that did not run: ${names(unknown.map((id) => ({ id })))}.`;
  const tests = proof.flatMap((name) => testsNamed(run.cases, name));
  const unproven = tests.filter(({ status }) => status !== 'passed');
  if (unproven.length > 0) return `${criterion.id} is mapped to a test that did not pass: ${names(unproven)} (${unproven[0]?.status}).`;
  criterion.tests = [...new Set(tests.map(({ id }) => id))].slice(0, 20);
  return undefined;
}

function passingTests(context: UnitContext, run: TestRun): string | false {
  const changed = new Set(context.changes().map((change) => change.path));
  const ids = run.cases.filter(({ file, status }) => status === 'passed' && (file === undefined || changed.has(file))).map(({ id }) => id);
  return ids.length > 0 && `Passing tests in the files that changed, as Ring names them:\n${fenced(ids.slice(0, 60).join('\n'))}`;
}

async function lintFailure(context: UnitContext): Promise<Outcome | undefined> {
  const { lint_command: command, timeout_seconds: timeout } = context.cycle.settings;
  if (!command) return undefined;
  const { exitCode, output, fault } = await runProjectCommand(context.root, command, timeout);
  context.setByproductsAside();
  if (exitCode === 0) return undefined;
  const log = path.join(context.dir, 'lint.log');
  fs.writeFileSync(log, output);
  const detail = `${fenced(output.slice(-3000))}\nThe whole output is in ${relativePath(context.root, log)}.`;
  return {
    kind: 'failed',
    role: 'engineer',
    problems: [fault ?? `\`${joinWords(command)}\` fails: ${oneLine(output.slice(-200))}`],
    detail,
  };
}
