// Runs a project's checks and keeps the result with the content that it ran on.
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { writeAtomic, writeJson } from '../../shared/atomic-file.js';
import { joinWords } from '../../shared/command-line.js';
import { DEFAULT_TIMEOUT_SECONDS, readConfig } from '../../project/config.js';
import { Refusal } from '../../shared/errors.js';
import { git, splitNul } from '../../git/git.js';
import { fenced, oneLine, shortList } from '../../shared/markdown.js';
import { asScript, runProcess, type ProcessRun } from '../../shared/process.js';
import { withProgress } from '../../shared/progress.js';
import { s, type Infer } from '../../shared/schema.js';
import { readJsonIfPresent } from '../../shared/text-file.js';
import { changedFiles, snapshotTree, treeExists } from '../../git/tree.js';
import { matches } from '../../shared/validate.js';
import { relativePath, ringDir } from '../../shared/workspace.js';
import { findCheckCommands, needsServices, splitCommand, type CheckCommand } from '../../project/checks/check-commands.js';
import { checksBeyond, failuresAmong, failuresOf } from './left-out.js';
import { standInsFor } from '../../project/checks/package-scripts.js';

/** What runners print when they exit 0 with nothing to run, and what shows that another package's tests did run. */
const RAN_NO_TESTS = [
  /\[no test files\]|\[no tests to run\]/,
  /^\S+ tests 0$/m,
  /no tests? (files )?(found|ran)/i,
  /\b(ran|running) 0 tests|\b0 (passing|examples)\b/i,
];
const RAN_TESTS = [
  /^ok\s+\S+\s+(\(cached\)|[\d.]+s)(?!.*no tests to run)|--- PASS/m,
  /^\S+ pass [1-9]/m,
  /\b[1-9]\d* (passed|passing|examples)\b|\b(ran|done) [1-9]\d* tests?\b/i,
];
const RECORD = '.ring/checks/latest.json';

const resultSchema = s.object({
  command: s.string(),
  outcome: s.enum(['passed', 'failed', 'ran no tests', 'timed out', 'not installed']),
  log: s.string(),
  tail: s.string(),
});
const checkRunSchema = s.object({
  format_version: s.enum([1]),
  tree: s.string(),
  passed: s.boolean(),
  results: s.array(resultSchema),
  not_run: s.array(s.string()),
  /** Files that the checks themselves changed, as a formatter does. */
  rewritten: s.array(s.string()),
  /** The project's checks that `--command` left out, and those of them that had not passed on this content. */
  replaced: s.optional(s.array(s.string())),
  failed_earlier: s.optional(s.array(s.string())),
});
export type CheckRun = Infer<typeof checkRunSchema>;

export interface CheckChoice {
  /** Also the integration and end-to-end suites. */
  all?: boolean;
  /** Command lines to run in place of the detected ones. */
  commands?: string[];
}

export function commandLine({ argv, dir }: CheckCommand): string {
  return oneLine(joinWords(argv) + (dir === '.' ? '' : ` (in ${dir})`));
}

export async function runChecks(root: string, { all = false, commands = [] }: CheckChoice): Promise<CheckRun> {
  const given = commands.map((line): CheckCommand => ({ kind: 'test', argv: splitCommand(line), dir: '.', source: '--command' }));
  const known = given.length > 0 ? given : findCheckCommands(root);
  const chosen = known.filter((command) => all || !needsServices(command));
  if (chosen.length === 0) {
    throw new Refusal('There is no check command to run. Ask the user how this project is verified, and pass each as --command "…".');
  }
  const timeoutMs = (readConfig(root).test_timeout_seconds ?? DEFAULT_TIMEOUT_SECONDS) * 1000;
  const before = snapshotTree(root);
  const results: CheckRun['results'] = [];
  for (const [index, command] of chosen.entries()) {
    const cwd = path.join(root, command.dir);
    const { argv, env } = asScript(cwd, command.argv);
    const run = await withProgress(commandLine(command), () => runProcess(argv, { cwd, env, timeoutMs }));
    const printed = stripVTControlCharacters(run.stdout + run.stderr).replace(/\r\n/g, '\n');
    const outcome = outcomeOf(command, run, printed);
    const output = outcome === 'not installed' ? printed + missingProgram(root, { ...command, argv }) : printed;
    const log = path.join(ringDir(root, 'checks'), `${index + 1}-${given.length > 0 ? slugOf(command) : command.kind}.log`);
    writeAtomic(log, output);
    const tail = output
      .split('\n')
      .filter((line) => line.trim())
      .slice(outcome === 'passed' ? -8 : -25)
      .map((line) => line.slice(0, 200));
    results.push({ command: commandLine(command), outcome, log: relativePath(root, log), tail: tail.join('\n') });
  }
  const tree = snapshotTree(root);
  const rewritten = changedFiles(root, before, tree)
    .filter(({ status }) => status !== 'added')
    .map((change) => change.path);
  const passed = results.every(({ outcome }) => outcome === 'passed') && rewritten.length === 0;
  const not_run = known.filter((command) => !chosen.includes(command)).map(commandLine);
  const record: CheckRun = {
    format_version: 1,
    tree,
    passed,
    results,
    not_run,
    rewritten,
    ...(given.length > 0 && narrowing(root, tree, { all, commands })),
  };
  writeJson(path.join(root, RECORD), record);
  return record;
}

function narrowing(root: string, tree: string, { all, commands }: Required<CheckChoice>): Pick<CheckRun, 'replaced' | 'failed_earlier'> {
  const replaced = checksBeyond(root, commands)
    .filter((check) => all || !needsServices(check))
    .map(commandLine);
  const last = latestRun(root);
  const failures = last?.tree === tree ? [...failuresOf(last.results), ...(last.failed_earlier ?? [])] : [];
  return { replaced, failed_earlier: failuresAmong(replaced, failures) };
}

/** The kind of a command that the user gave is not known, so its log is named after its words. */
function slugOf({ argv }: CheckCommand): string {
  return (argv.join(' ').match(/[A-Za-z0-9]+/g) ?? ['command']).join('-').slice(0, 40);
}

function missingProgram(root: string, check: CheckCommand): string {
  const {
    argv: [program = ''],
    source,
  } = check;
  const isScript = path.posix.basename(source) === 'package.json';
  const options = (isScript ? standInsFor(root, check) : undefined)?.map((line) => joinWords(['--command', line]));
  const otherWay = options
    ? `, or pass every check another way; for this one, ${options.join(' ')}`
    : isScript
      ? " and the project's packages: Ring sees no other way to run this script here"
      : ', or pass every check another way, each as --command "PROGRAM ARGS"';
  return [
    `Cannot start ${program}: it is not on PATH, or not executable. The command comes from ${source}${isScript ? ' and its package manager' : ''}.`,
    `Ask the user to install it${otherWay}.\n`,
  ].join('\n');
}

function outcomeOf({ kind }: CheckCommand, run: ProcessRun, output: string): CheckRun['results'][number]['outcome'] {
  if (run.outcome !== 'exited') return run.outcome === 'timed-out' ? 'timed out' : 'not installed';
  if (run.exitCode !== 0) return 'failed';
  const says = (patterns: RegExp[]): boolean => patterns.some((pattern) => pattern.test(output));
  return kind !== 'lint' && kind !== 'types' && says(RAN_NO_TESTS) && !says(RAN_TESTS) ? 'ran no tests' : 'passed';
}

export function describeCheckRun({ results, not_run, rewritten }: CheckRun): string {
  return [
    ...results.map(({ command, outcome, log, tail }) => `${command}: ${outcome} (${log})${tail ? `\n${fenced(tail)}` : ''}`),
    ...(not_run.length > 0 ? [`Not run without --all: ${not_run.join(', ')}`] : []),
    ...(rewritten.length > 0 ? [`The checks changed ${oneLine(shortList(rewritten))}. Look at the changes, then check again.`] : []),
  ].join('\n');
}

/** The latest run, if it was on the content of this commit. Files that git does not track are left out of the comparison. */
export function checkRunFor(root: string, commit: string): CheckRun | undefined {
  const record = latestRun(root);
  return record && sameTrackedContent(root, commit, record.tree) ? record : undefined;
}

function latestRun(root: string): CheckRun | undefined {
  const record = readJsonIfPresent(path.join(root, RECORD));
  return matches(checkRunSchema, record) ? record : undefined;
}

function sameTrackedContent(root: string, commit: string, snapshot: string): boolean {
  if (!treeExists(root, snapshot)) return false;
  const untracked = new Set(splitNul(git(root, ['ls-files', '-z', '--others', '--exclude-standard'])));
  return changedFiles(root, commit, snapshot).every((change) => change.status === 'added' && untracked.has(change.path));
}
