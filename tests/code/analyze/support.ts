import { PHASES } from '../../../scripts/code/analyze/phases.js';
import { analyze } from '../../../scripts/code/analyze/pipeline.js';
import { select } from '../../../scripts/code/analyze/scope/selection.js';
import { readFile, scratchDir, scratchRepo, writeFiles, type Files } from '../../support/project.js';

export const GO_MOD = { 'go.mod': 'module example.com/app\n\ngo 1.19\n' };

/** Commits `before`, writes `after` over it, and analyses the difference with no linter. */
export async function analyzeChange(before: Files, after: Files) {
  const root = scratchRepo(before);
  writeFiles(root, after);
  const options = { outputDir: scratchDir(), phases: PHASES.filter((name) => name !== 'static-analysis'), skipNote: 'Skipped.' };
  const { facts, phases } = await analyze(root, select(root, { mode: 'all-modified' }), options);
  const failed = phases.find(({ status }) => status === 'failed');
  if (failed) throw new Error(failed.notes.join());
  return { ...facts, phases };
}

export const output = (root: string, name: string) => JSON.parse(readFile(root, `.ring/analysis/${name}.json`));
