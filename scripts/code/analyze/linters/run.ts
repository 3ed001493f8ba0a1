import { inParallel } from '../../../shared/in-parallel.js';
import { count, shortList } from '../../../shared/markdown.js';
import { changedFiles, snapshotTree } from '../../../git/tree.js';
import type { PhaseResult } from '../phases.js';
import { isAnalysable, isChangedLine, type Scope } from '../scope/scope.js';
import { GO_LINTERS } from './go.js';
import { JAVASCRIPT_LINTERS } from './javascript.js';
import { jobsFor } from './jobs.js';
import type { Linter, ToolFinding } from './linter.js';
import { PYTHON_LINTERS } from './python.js';
import { runJob, type ToolRun } from './run-job.js';

export const LINTERS: Linter[] = [...GO_LINTERS, ...JAVASCRIPT_LINTERS, ...PYTHON_LINTERS];
export interface LintOptions {
  timeoutMs: number;
  concurrency: number;
}

export interface LintFinding extends ToolFinding {
  tool: string;
  on_changed_line: boolean;
}

export interface StaticAnalysis {
  tools: ToolRun[];
  findings: LintFinding[];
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
  const toolsWith = (status: ToolRun['status']): string[] => [
    ...new Set(tools.filter((run) => run.status === status).map(({ tool }) => tool)),
  ];
  const notes = [
    ...failed.map(({ tool, reason }) => `${tool} failed: ${reason}`),
    toolsWith('missing').length > 0 && `Not installed: ${toolsWith('missing').join(', ')}.`,
    toolsWith('not_configured').length > 0 && `Not configured: ${toolsWith('not_configured').join(', ')}.`,
    notLinted.length > 0 &&
      `${count(notLinted.length, 'file')} not linted, being different in the working tree: ${shortList(notLinted, 3)}.`,
  ].filter((note) => note !== false);
  const status =
    failed.length > 0 ? 'failed' : toolsWith('completed').length > 0 ? 'completed' : candidates.length > 0 ? 'not_run' : 'empty';
  return { status, notes, data: { tools, findings } };
}
