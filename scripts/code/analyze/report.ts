import fs from 'node:fs';
import path from 'node:path';
import type { Result } from '../../shared/command.js';
import { InputError } from '../../shared/errors.js';
import { git } from '../../git/git.js';
import { count, oneLine } from '../../shared/markdown.js';
import { withProgress } from '../../shared/progress.js';
import { projectRoot, relativePath, ringDir } from '../../shared/workspace.js';
import type { Facts } from './context/sections.js';
import type { PhaseName, PhaseRecord } from './phases.js';
import { analyze, type AnalysisOptions } from './pipeline.js';
import { select, type DiffChoice } from './scope/selection.js';

interface Request extends Pick<AnalysisOptions, 'phases' | 'lint' | 'keepsEarlier'> {
  cwd: string;
  choice: DiffChoice;
  output?: string;
}

export async function analyzeAndReport({ cwd, choice, output, ...options }: Request): Promise<Result> {
  const root = projectRoot(cwd);
  const outputDir = output === undefined ? ringDir(root, 'analysis') : path.resolve(cwd, output);
  if (fs.statSync(outputDir, { throwIfNoEntry: false })?.isDirectory() === false)
    throw new InputError(`--output ${output} is a file, not a folder.`);
  const selection = select(root, choice);
  const { facts, phases, parsedFiles } = await withProgress('Analysing', (update) =>
    analyze(root, selection, { ...options, outputDir, skipNote: 'Skipped.', onPhase: (name) => update(`Analysing: ${name}`) }),
  );
  const folder = relativePath(cwd, outputDir);
  const isUncommitted = selection.mode === 'compare' && facts.scope?.files.length === 0 && git(root, ['status', '--porcelain', '.']) !== '';
  const lines = [
    ...phases.map((phase) => describePhase(phase, facts)),
    ...(isUncommitted ? ['Only commits were compared. For uncommitted changes, use --all-modified.'] : []),
    `Written to ${folder}/${options.phases.includes('context') ? '; start with context.md.' : ''}`,
  ];
  const json = {
    output: folder,
    mode: selection.mode,
    base: selection.base,
    head: selection.head,
    parsed_files: parsedFiles,
    phases,
    counts: counts(facts),
  };
  return { text: lines.join('\n'), json, exitCode: phases.some(({ status }) => status === 'failed') ? 1 : 0 };
}

function counts({ scope, ast, callgraph, dataflow, 'static-analysis': lint }: Facts): Partial<Record<PhaseName, Record<string, number>>> {
  const flows = (kind: string): number => dataflow?.findings.filter((finding) => finding.kind === kind).length ?? 0;
  return {
    scope: { file: scope?.files.length ?? 0 },
    'static-analysis': { finding: lint?.findings.length ?? 0 },
    ast: { declaration: ast?.files.flatMap(({ declarations }) => declarations).length ?? 0 },
    callgraph: { caller: callgraph?.functions.flatMap(({ callers }) => callers).length ?? 0, orphan: callgraph?.orphaned.length ?? 0 },
    dataflow: { 'taint path': flows('taint'), 'nil risk': flows('nil') },
  };
}

function describePhase({ name, status, notes }: PhaseRecord, facts: Facts): string {
  const hasCounts = status === 'completed' || status === 'truncated';
  const amounts = Object.entries(hasCounts ? (counts(facts)[name] ?? {}) : {}).map(([noun, amount]) => count(amount, noun));
  return [
    `${name}: ${[status.replace('_', ' '), ...amounts].join(', ')}`,
    ...notes.filter((note) => note !== 'Skipped.').map((note) => `  ${oneLine(note, 500)}`),
  ].join('\n');
}
