import path from 'node:path';
import { sharesOf } from '../../shared/batches.js';
import { oneLine } from '../../shared/markdown.js';
import { taskIdAt, type Task, type TaskType } from '../../project/tasks/task.js';
import { sitesOf } from './report.js';
import { SEVERITIES, type Finding } from './run.js';
import type { RunStatus } from './status.js';

/** More than this in one task makes a diff too large to review. */
const MOST_FINDINGS_PER_TASK = 8;

export interface TaskOptions {
  /** `refactor` by default. */
  typeOf?: (angle: string) => TaskType;
  /** Goes at the top of each task of that angle. */
  guidanceOf?: (angle: string) => string;
}

const severityRank = (findings: Finding[]): number => Math.min(...findings.map(({ severity }) => SEVERITIES.indexOf(severity)));

function commonFolder(files: string[]): string {
  let folder = path.posix.dirname(files[0] ?? '');
  while (folder !== '.' && !files.every((file) => file.startsWith(`${folder}/`))) folder = path.posix.dirname(folder);
  return folder;
}

/** One angle's findings of one severity, in the order of their files, so that neighbours share a task. */
function groupsOf(findings: Finding[]): Finding[][] {
  return SEVERITIES.flatMap((severity) => {
    const alike = findings.filter((finding) => finding.severity === severity);
    return sharesOf(alike, MOST_FINDINGS_PER_TASK);
  });
}

/** The most severe first. Each finding is exactly one acceptance criterion, which starts with its id. */
export function tasksFor({ angles }: RunStatus, { typeOf, guidanceOf }: TaskOptions = {}): Task[] {
  const groups = angles.flatMap((angle) => groupsOf(angle.findings).map((findings) => ({ angle, findings })));
  return groups
    .sort((a, b) => severityRank(a.findings) - severityRank(b.findings))
    .map(({ angle, findings }, index) => {
      const files = [...new Set(findings.flatMap((finding) => [finding, ...finding.candidates]).map(({ file }) => file))];
      const where = files.length === 1 ? files[0] : commonFolder(files);
      const problems = findings.map(({ id, problem, quote }) => `${id}: ${oneLine(problem)} The code: ${oneLine(quote, 200)}`);
      return {
        id: taskIdAt(index),
        depends_on: [],
        title: `${angle.title}${where === '.' ? '' : ` in ${where}`} (${findings[0]?.severity})`,
        type: typeOf?.(angle.id) ?? 'refactor',
        description: [guidanceOf?.(angle.id), ...problems].filter(Boolean).join('\n\n'),
        files,
        acceptance_criteria: findings.map((finding) => `${finding.id} at ${sitesOf(finding).join(', ')}: ${finding.fix}`),
      };
    });
}
