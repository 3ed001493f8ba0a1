import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { messageOf } from '../../shared/errors.js';
import { count, oneLine, shortList } from '../../shared/markdown.js';
import { findProgram, runProcess } from '../../shared/process.js';
import { grammarOf } from '../../shared/syntax/parser.js';
import { changedFiles, snapshotTree } from '../../shared/tree.js';
import { relativePath, ringDir } from '../../shared/workspace.js';
import { familyOf } from '../code/lower.js';
import type { PhaseResult } from '../phases.js';
import { append } from '../program/program.js';
import { isAnalysable, isChangedLine, type Scope } from '../scope/scope.js';
import { linterEnvironment } from './environment.js';
import { GO_LINTERS } from './go.js';
import { JAVASCRIPT_LINTERS } from './javascript.js';
import type { Linter, ToolFinding } from './linter.js';
import { PYTHON_LINTERS } from './python.js';

export const LINTERS: Linter[] = [...GO_LINTERS, ...JAVASCRIPT_LINTERS, ...PYTHON_LINTERS];
/** Windows allows a command line of about 8,000 characters through a .cmd file. */
const MAX_ARGUMENT_CHARACTERS = process.platform === 'win32' ? 7_000 : 100_000;

export interface LintOptions {
  timeoutMs: number;
  concurrency: number;
}

export interface ToolRun {
  tool: string;
  /** Where it ran. */
  dir: string;
  status: 'completed' | 'missing' | 'not_configured' | 'failed' | 'timed_out';
  reason?: string;
  duration_ms: number;
}

export interface LintFinding extends ToolFinding {
  tool: string;
  on_changed_line: boolean;
}

export interface StaticAnalysis {
  tools: ToolRun[];
  findings: LintFinding[];
}

interface Job {
  linter: Linter;
  /** Undefined where the linter needs a project and the files are in none. */
  dir: string | undefined;
  files: string[];
}

interface JobResult {
  job: Job;
  run: ToolRun;
  found: ToolFinding[];
}

export async function runLinters(
  root: string,
  scope: Scope,
  { timeoutMs = 300_000, concurrency = 4 }: Partial<LintOptions>,
): Promise<PhaseResult<StaticAnalysis>> {
  // Linters read the working tree. Their line numbers mean nothing for a file that is different there.
  const fromWorkingTree = scope.mode !== 'compare' && scope.mode !== 'staged';
  const differing = new Set(
    fromWorkingTree ? [] : changedFiles(root, scope.head, snapshotTree(root)).flatMap((change) => [change.path, change.oldPath]),
  );
  const candidates = scope.files.filter((file) => isAnalysable(file) && file.status !== 'deleted').map((file) => file.path);
  const files = candidates.filter((file) => !differing.has(file));
  const notLinted = candidates.filter((file) => differing.has(file));
  const jobs = LINTERS.flatMap((linter) => jobsFor(root, linter, files));
  const results = await inParallel(jobs, concurrency, (job) => runJob(root, job, timeoutMs));

  const scopeFiles = new Map(scope.files.map((file) => [file.path, file]));
  const findings = results.flatMap(({ job, found }) =>
    found
      .filter(({ file }) => job.linter.checksProject ?? job.files.includes(file))
      .map((finding) => ({
        tool: job.linter.name,
        ...finding,
        on_changed_line: isChangedLine(scopeFiles.get(finding.file), finding.line),
      })),
  );
  findings.sort((a, b) => Number(b.on_changed_line) - Number(a.on_changed_line) || a.file.localeCompare(b.file) || a.line - b.line);
  const tools = results.map(({ run }) => run);
  const failed = tools.filter(({ status }) => status === 'failed' || status === 'timed_out');
  const absent = (status: ToolRun['status']): string[] => [
    ...new Set(tools.filter((run) => run.status === status).map(({ tool }) => tool)),
  ];
  const notes = [
    ...failed.map(({ tool, reason }) => `${tool} failed: ${reason}`),
    absent('missing').length > 0 && `Not installed: ${absent('missing').join(', ')}.`,
    absent('not_configured').length > 0 && `Not configured: ${absent('not_configured').join(', ')}.`,
    notLinted.length > 0 &&
      `${count(notLinted.length, 'file')} not linted, being different in the working tree: ${shortList(notLinted, 3)}.`,
  ].filter((note) => note !== false);
  const status = failed.length > 0 ? 'failed' : absent('completed').length > 0 ? 'completed' : candidates.length > 0 ? 'not_run' : 'empty';
  return { status, notes, data: { tools, findings } };
}

function jobsFor(root: string, linter: Linter, files: string[]): Job[] {
  const byDir = new Map<string | undefined, string[]>();
  for (const file of files) {
    const grammar = grammarOf(file);
    if (!grammar || familyOf(grammar) !== linter.family || linter.accepts?.(file) === false) continue;
    append(byDir, projectDir(root, path.posix.dirname(file), linter.projectFiles) ?? (linter.needsProject ? undefined : '.'), file);
  }
  return [...byDir].flatMap(([dir, group]) =>
    (linter.checksProject ? [group] : batches(group)).map((batch) => ({ linter, dir, files: batch })),
  );
}

function projectDir(root: string, dir: string, names: string[]): string | undefined {
  if (names.some((name) => fs.existsSync(path.join(root, dir, name)))) return dir;
  // One service of a monorepo may have its settings above it, as far up as the repository's top.
  const isTop = fs.existsSync(path.join(root, dir, '.git')) || path.resolve(root, dir) === path.resolve(root, dir, '..');
  return isTop ? undefined : projectDir(root, path.posix.join(dir, '..'), names);
}

function batches(files: string[]): string[][] {
  const all: string[][] = [];
  let length = Infinity;
  for (const file of files) {
    if (length + file.length > MAX_ARGUMENT_CHARACTERS) {
      all.push([]);
      length = 0;
    }
    all.at(-1)?.push(file);
    length += file.length + 3;
  }
  return all;
}

function locate(programs: string[], cwd: string, root: string): string | undefined {
  const environments = [cwd, root].flatMap((dir) => ['.venv', 'venv'].map((name) => path.join(dir, name)));
  const inEnvironment = programs.flatMap((name) =>
    environments.flatMap((dir) => [path.join(dir, 'bin', name), path.join(dir, 'Scripts', `${name}.exe`)]),
  );
  return inEnvironment.find((file) => fs.existsSync(file)) ?? programs.map((name) => findProgram(name, cwd)).find(Boolean);
}

async function runJob(root: string, job: Job, timeoutMs: number): Promise<JobResult> {
  const { linter, dir = '.' } = job;
  const startedAt = Date.now();
  const ended = (status: ToolRun['status'], reason?: string, found: ToolFinding[] = []): JobResult => {
    return {
      job,
      found,
      run: { tool: linter.name, dir, status, reason: reason && oneLine(reason, 400), duration_ms: Date.now() - startedAt },
    };
  };
  const cwd = path.join(root, dir);
  const program = locate(linter.programs, cwd, root);
  if (!program) return ended('missing');
  if (job.dir === undefined) return ended('not_configured', `no ${linter.projectFiles[0]}`);
  const cacheDir = ringDir(root, 'cache', 'linters', createHash('sha1').update(dir).digest('hex').slice(0, 8));
  const settings = { cwd, timeoutMs, env: linterEnvironment(cacheDir) };
  let complaint = '';
  try {
    const version = linter.versionArgs ? (await runProcess([program, ...linter.versionArgs], settings)).stdout : '';
    const files = job.files.map((file) => `./${relativePath(cwd, path.join(root, file))}`);
    const output = await runProcess([program, ...linter.args({ files, cacheDir, version })], settings);
    if (output.outcome === 'timed-out') return ended('timed_out', `no answer within ${timeoutMs / 1000} s`);
    if (output.outcome === 'not-found') return ended('failed', 'it is installed, but cannot be started');
    const { exitCode } = output;
    complaint = output.stderr.trim();
    const exited = `${exitCode === null ? 'it was killed' : `exit code ${exitCode}`}: ${complaint || output.stdout}`;
    if (exitCode === null || !linter.finished(exitCode)) return ended('failed', exited);
    const found = linter.parse(output);
    // A crash and a finding often share an exit code.
    if (exitCode !== 0 && found.length === 0) return ended('failed', exited);
    const inProject = (file: string): string => relativePath(realPath(root), realPath(path.resolve(cwd, file)));
    return ended(
      'completed',
      undefined,
      found.map((finding) => ({ ...finding, file: inProject(finding.file), message: oneLine(finding.message, 500) })),
    );
  } catch (error) {
    return ended('failed', [messageOf(error), complaint].filter(Boolean).join(': '));
  }
}

const realPath = (file: string): string => (fs.existsSync(file) ? fs.realpathSync(file) : file);

async function inParallel<T, R>(items: T[], concurrency: number, work: (item: T) => Promise<R>): Promise<R[]> {
  const results: R[] = [];
  const queue = items.entries();
  const worker = async (): Promise<void> => {
    for (const [at, item] of queue) results[at] = await work(item);
  };
  await Promise.all(Array.from({ length: Math.min(concurrency, items.length) }, worker));
  return results;
}
