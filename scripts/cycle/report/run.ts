import path from 'node:path';
import { writeAtomic } from '../../shared/atomic-file.js';
import type { Result } from '../../shared/command.js';
import { projectRoot } from '../../shared/workspace.js';
import { noCycle } from '../session.js';
import { loadCycle } from '../store.js';
import { reportOf } from './data.js';
import { markdownReport } from './markdown.js';

export function reportCycle(cwd: string, { output }: { html?: boolean; output?: string }): Result {
  const cycle = loadCycle(projectRoot(cwd));
  if (!cycle) throw noCycle('cycle');
  const report = reportOf(cycle);
  if (output) writeAtomic(path.resolve(cwd, output), `${markdownReport(report)}\n`);
  return { text: output ? `Wrote ${output}.` : markdownReport(report), json: report };
}
