import fs from 'node:fs';
import path from 'node:path';
import { writeAtomic } from '../../shared/atomic-file.js';
import { bullets, fenced, paragraphs, plain, table } from '../../shared/markdown.js';
import { placeOf } from '../../shared/place.js';
import type { Task } from '../../project/tasks/task.js';
import { renderTasks } from '../../project/tasks/write.js';
import { relativePath } from '../../shared/workspace.js';
import { runFolder, type Candidate, type Finding } from './run.js';
import { describeChoice, describeFindings, describeState, describeUnasked, type AngleStatus, type RunStatus } from './status.js';

const places = (candidates: Candidate[]): string => plain(candidates.map(placeOf).join(', '));

/** Every place of a finding as `file:line`, the quoted one first. */
export function sitesOf(finding: Finding): string[] {
  return [...new Set([finding, ...finding.candidates].map(placeOf))];
}

/** One row for each angle: what was checked, and what was not. */
export function coverageTable({ angles }: RunStatus): string {
  const rows = angles.map((angle) => [
    plain(angle.title),
    plain(describeState(angle)) + (angle.relayed ? ', relayed' : ''),
    angle.candidates,
    angle.dismissals.reduce((sum, { candidates }) => sum + candidates.length, 0),
  ]);
  return paragraphs(
    table(['Angle', 'Result', 'Candidates', 'Dismissed'], rows),
    angles.some(({ relayed }) => relayed) && 'A relayed answer was passed on by the main model: Ring did not see the explorer give it.',
  );
}

function findingText(finding: Finding): string {
  const [first = '', ...others] = sitesOf(finding);
  return paragraphs(
    `### ${finding.id} ${finding.severity} ${plain(first)}`,
    fenced(finding.quote),
    bullets([
      `Problem: ${plain(finding.problem)}`,
      `Fix: ${plain(finding.fix)}`,
      ...(others.length > 0 ? [`Also at: ${plain(others.join(', '))}`] : []),
    ]),
  );
}

function angleText(angle: AngleStatus): string {
  const list = (title: string, items: string[]): string | false => items.length > 0 && paragraphs(`### ${title}`, bullets(items));
  return paragraphs(
    `## ${plain(angle.title)}`,
    `Result: ${plain(describeState(angle))}.`,
    ...angle.findings.map(findingText),
    list(
      'Dismissed',
      angle.dismissals.map(({ candidates, reason }) => `${places(candidates)}: ${plain(reason)}`),
    ),
    list(
      'Not judged',
      angle.unjudged.map((candidate) => plain(`${placeOf(candidate)}: ${candidate.text}`)),
    ),
    list(
      'Refused findings',
      angle.rejections.map((rejection) => plain(`${placeOf(rejection)}: ${rejection.problem} (${rejection.reason})`)),
    ),
    list('What the explorer looked at', angle.searched.map(plain)),
  );
}

/** The whole report. The caller's own Markdown `headline` comes first, and its `sections` between the coverage table and the angles. */
export function renderReport(status: RunStatus, sections: string[] = [], headline?: string): string {
  const { run, completeAsAsked, angles, findings } = status;
  const [choice, unaskedNote] = [describeChoice(status), describeUnasked(status)];
  const verdict = completeAsAsked
    ? `**Complete**${choice ? ` for the chosen ${choice}` : ''}`
    : '**Incomplete**: an angle that was not checked may hide more';
  return `${paragraphs(
    `# ${plain(run.title)}`,
    headline,
    `${verdict}. Run \`${run.id}\`${run.commit ? ` at commit \`${run.commit.slice(0, 12)}\`` : ''} has ${describeFindings(findings)}.`,
    unaskedNote && plain(unaskedNote),
    coverageTable(status),
    ...sections,
    ...angles.filter(({ state, unasked }) => state !== 'not-applicable' && !unasked).map(angleText),
  )}\n`;
}

export interface Outputs {
  /** Relative to the project root. */
  report: string;
  /** Undefined when there is nothing to do. */
  tasks?: string;
}

/** Writes `report.md` and, where there are tasks, `tasks.md`: into `dir`, or else the run's own folder. */
export function writeOutputs(root: string, status: RunStatus, content: { report: string; tasks: Task[]; dir?: string }): Outputs {
  const { run, completeAsAsked } = status;
  const dir = content.dir === undefined ? runFolder(root, run.id) : path.resolve(root, content.dir);
  const [report, tasks] = [path.join(dir, 'report.md'), path.join(dir, 'tasks.md')];
  writeAtomic(report, content.report);
  if (content.tasks.length === 0) {
    if (content.dir === undefined) fs.rmSync(tasks, { force: true });
    return { report: relativePath(root, report) };
  }
  const caveat = completeAsAsked ? describeChoice(status) : 'incomplete: see report.md';
  writeAtomic(tasks, renderTasks(caveat ? `${run.title} (${caveat})` : run.title, content.tasks));
  return { report: relativePath(root, report), tasks: relativePath(root, tasks) };
}
