import { paragraphs } from '../../shared/markdown.js';
import { relativePath } from '../../shared/workspace.js';
import { summarise } from './context/summary.js';
import { PHASES } from './phases.js';
import { analyze } from './pipeline.js';

// The model of a repository's code, for subcommands that ask other questions of it.
export type { LoweredFile } from '../lowering/declarations.js';
export { returnsOf, signatureOf, spell, typeName, walk } from '../lowering/inspect.js';
export { present, type Node } from '../lowering/ir.js';
export { familyOf, lower } from '../lowering/lower.js';
export { bindingOf } from '../program/bindings.js';
export { Program, type CodeSymbol } from '../program/program.js';
export { Resolver } from '../program/resolver.js';
export { codeRunBy, fileOf, isConstructor, isGo } from '../program/symbols.js';
export { buildFilter } from '../program/word-filter.js';

export interface ReviewAnalysisOptions {
  /** Snapshots or commits. Neither has to be what is checked out. */
  base: string;
  tree: string;
  outputDir: string;
}

export interface ReviewAnalysis {
  /** Markdown for that reviewer's brief. It names any phase that did not run to its end. */
  summaryFor(reviewer: string): string;
}

/** Runs no linter and none of the project's code. Throws where the trees cannot be read, or no phase that reads source worked. */
export async function analyzeForReview(root: string, { base, tree, outputDir }: ReviewAnalysisOptions): Promise<ReviewAnalysis> {
  const { facts, phases } = await analyze(
    root,
    { mode: 'review', base, head: tree, warnings: [] },
    { outputDir, phases: PHASES.filter((name) => name !== 'static-analysis'), skipNote: 'A review runs no linter.' },
  );
  const failure = phases.find(({ name, status }) => name === 'ast' && status === 'failed');
  if (failure) throw new Error(failure.notes.join(' '));
  const ran = phases.filter(({ status }) => status !== 'not_run');
  return { summaryFor: (reviewer) => paragraphs(summarise(reviewer, facts, ran), `In full: ${relativePath(root, outputDir)}/`) };
}
