import path from 'node:path';
import { writeAtomic } from '../../../shared/atomic-file.js';
import type { Result } from '../../../shared/command.js';
import { paragraphs } from '../../../shared/markdown.js';
import { sameContent, snapshotTree } from '../../../git/tree.js';
import { projectRoot, relativePath } from '../../../shared/workspace.js';
import { noCycle } from '../session.js';
import { currentUnit, type Cycle } from '../state.js';
import { evidenceDir, isOpen, loadCycle } from '../store.js';
import { reportOf } from './data.js';
import { excerptReader } from './excerpt.js';
import { pathShortener } from '../../../evidence/local-paths.js';
import { markdownReport, markdownSummary } from './markdown.js';
import { htmlReport } from './page/page.js';
import { shotReader } from './page/screens.js';

/** A model pays for each line, so a longer report goes to a file. */
const MAX_PRINTED_CHARACTERS = 4_000;

export function reportCycle(cwd: string, { html, output }: { html?: boolean; output?: string }): Result {
  const root = projectRoot(cwd);
  const cycle = loadCycle(root);
  if (!cycle) throw noCycle('cycle');
  const report = reportOf(cycle, pathShortener(root), isStale(root, cycle));
  const isPage = html || /\.html?$/i.test(output ?? '');
  const content = isPage ? htmlReport(report, excerptReader(root, report), shotReader(root)) : markdownReport(report);
  if (!isPage && !output && content.length <= MAX_PRINTED_CHARACTERS) return { text: content, json: report };

  const target = output ? path.resolve(cwd, output) : path.join(evidenceDir(root, cycle), isPage ? 'report.html' : 'report.md');
  writeAtomic(target, `${content}\n`);
  const file = output || relativePath(cwd, target);
  const text = isPage || output ? `Wrote ${file}` : paragraphs(markdownSummary(report), `The whole report is in ${file}`);
  return { text, json: { ...report, file: relativePath(root, target) } };
}

function isStale(root: string, cycle: Cycle): boolean {
  const green = currentUnit(cycle).steps.green;
  return isOpen(cycle) && green?.status === 'passed' && green.tree !== undefined && !sameContent(root, green.tree, snapshotTree(root));
}
