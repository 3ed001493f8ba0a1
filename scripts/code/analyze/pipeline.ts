import { createHash } from 'node:crypto';
import path from 'node:path';
import { writeAtomic, writeJson } from '../../shared/atomic-file.js';
import { RingError, messageOf } from '../../shared/errors.js';
import { relativePath } from '../../shared/workspace.js';
import { diffDeclarations } from './ast.js';
import { buildCallGraph } from './callgraph/graph.js';
import type { Facts } from './context/sections.js';
import { MAX_SUMMARY_BYTES, REVIEWER_SECTIONS, overview, summarise } from './context/summary.js';
import { traceDataflow } from './dataflow/dataflow.js';
import { runLinters, type LintOptions } from './linters/run.js';
import { FORMAT_VERSION, readEarlierPhase, writePhase, type Stamp } from './output.js';
import { PHASES, type PhaseName, type PhaseRecord, type PhaseResult } from './phases.js';
import type { TimeLimits } from '../program/time-budget.js';
import { listTree } from '../program/tree-files.js';
import { buildScope } from './scope/scope.js';
import type { Selection } from './scope/selection.js';
import { SourcePhases } from './source-phases.js';

export interface AnalysisOptions {
  outputDir: string;
  phases: readonly PhaseName[];
  lint?: Partial<LintOptions>;
  limits?: TimeLimits;
  /** Why phases were left out. */
  skipNote: string;
  /** Whether a phase that is left out keeps what an earlier run on the same change wrote. */
  keepsEarlier?: boolean;
  onPhase?: (name: PhaseName) => void;
}

export interface Analysis {
  facts: Facts;
  phases: PhaseRecord[];
  /** Files that were parsed because the cache did not have them. */
  parsedFiles: number;
}

/** The scope is always worked out, since every phase needs it. A later phase that fails is recorded, and the others go on. */
export async function analyze(root: string, selection: Selection, options: AnalysisOptions): Promise<Analysis> {
  const { outputDir } = options;
  const startedAt = Date.now();
  const trees = { base: listTree(root, selection.base), head: listTree(root, selection.head) };
  // An output folder inside the project must not become part of the next run's diff.
  const ownFiles = [...PHASES.map((name) => `${name}.json`), 'context.md'].map((name) => relativePath(root, path.join(outputDir, name)));
  for (const file of ownFiles) trees.head.delete(file);
  const scope = buildScope(root, selection, trees, ownFiles);
  const stamp: Stamp = {
    change: createHash('sha1')
      .update(JSON.stringify([selection.files, [...trees.base.values()], [...trees.head.values()]]))
      .digest('hex'),
  };
  const status = scope.files.length > 0 ? 'completed' : 'empty';
  const phases = [
    writePhase(outputDir, { name: 'scope', status, duration_ms: Date.now() - startedAt, notes: selection.warnings }, stamp, scope),
  ];
  const facts: Facts = { scope };

  async function phase<Name extends keyof Facts>(
    name: Name,
    empty: Facts[Name] & object,
    work: () => Promise<PhaseResult<Facts[Name]>>,
  ): Promise<void> {
    const isWanted = options.phases.includes(name);
    const earlier = !isWanted && options.keepsEarlier ? readEarlierPhase(outputDir, name, stamp) : undefined;
    if (earlier) {
      facts[name] = { ...empty, ...earlier.data };
      phases.push(earlier.record);
      return;
    }
    options.onPhase?.(name);
    const began = Date.now();
    const skipped: PhaseResult<Facts[Name]> = { status: 'not_run', notes: [options.skipNote] };
    const { data, ...outcome } = isWanted ? await work().catch(failure<Facts[Name]>) : skipped;
    facts[name] = data ?? empty;
    phases.push(writePhase(outputDir, { name, ...outcome, duration_ms: Date.now() - began }, stamp, data ?? empty));
  }

  const source = new SourcePhases(root, scope, trees, stamp, options.limits);
  await phase('static-analysis', { tools: [], findings: [] }, () => runLinters(root, scope, options.lint ?? {}));
  await phase('ast', { files: [] }, () => source.run('ast', ({ comparisons }) => diffDeclarations(scope, comparisons)));
  await phase('callgraph', { functions: [], orphaned: [], dangling: [] }, () =>
    source.run('callgraph', ({ targets, comparisons, references }) => buildCallGraph(targets, comparisons, references)),
  );
  await phase('dataflow', { findings: [] }, () =>
    source.run('dataflow', ({ targets, references }) => traceDataflow(scope, targets, references.head)),
  );
  phases.push(writeContext(outputDir, stamp, facts, phases, options.phases.includes('context') ? undefined : options.skipNote));
  return { facts, phases, parsedFiles: source.parsedFiles };
}

function failure<Data>(error: unknown): PhaseResult<Data> {
  const isMissingPackage = !(error instanceof RingError) && /Cannot find (package|module)/.test(messageOf(error));
  return { status: 'failed', notes: [isMissingPackage ? 'A package is not installed. Run `ring doctor --install`.' : messageOf(error)] };
}

/** Written also when it is skipped, so that the folder never holds a summary of some other change. */
function writeContext(dir: string, stamp: Stamp, facts: Facts, earlier: PhaseRecord[], skipNote?: string): PhaseRecord {
  const began = Date.now();
  const reviewers = skipNote ? [] : Object.keys(REVIEWER_SECTIONS);
  const summaries = Object.fromEntries(reviewers.map((reviewer) => [reviewer, summarise(reviewer, facts, earlier)]));
  writeAtomic(path.join(dir, 'context.md'), skipNote ? `${skipNote}\n` : overview(facts, earlier));
  const record: PhaseRecord = {
    name: 'context',
    status: skipNote ? 'not_run' : 'completed',
    duration_ms: Date.now() - began,
    notes: skipNote ? [skipNote] : [],
  };
  const document = {
    format_version: FORMAT_VERSION,
    status: record.status,
    ...stamp,
    phases: [...earlier, record],
    max_summary_bytes: MAX_SUMMARY_BYTES,
    summaries,
  };
  writeJson(path.join(dir, 'context.json'), document);
  return record;
}
