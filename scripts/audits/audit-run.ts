// The steps that the audits have in common. Those with explorers build on the sweep engine.
import fs from 'node:fs';
import path from 'node:path';
import { writeAtomic } from '../shared/atomic-file.js';
import { dispatchText, dispatchesWithId } from '../agents/briefs/store.js';
import { UsageError, type Result } from '../shared/command.js';
import { InputError, Refusal } from '../shared/errors.js';
import { folderSizes } from '../shared/folder-sizes.js';
import { fenced, oneLine, plain, shortList } from '../shared/markdown.js';
import { isVendored, languageOf } from '../project/file-kinds.js';
import type { Task } from '../project/tasks/task.js';
import { isInside, projectRoot, relativePath } from '../shared/workspace.js';
import {
  describeRepeats,
  latestRun,
  runFolder,
  summaryText,
  writeOutputs,
  type Outputs,
  type Progress,
  type Run,
} from '../agents/explorers/api.js';
import { listFiles } from '../code/syntax/source-files.js';
import { existingFolder } from '../code/scan/paths.js';

/** The project's root, and the folder to audit relative to it. With no folder given, all of the project. */
export function auditTarget(cwd: string, typed: string | undefined): { root: string; scope: string } {
  const root = fs.realpathSync(projectRoot(cwd));
  const dir = typed === undefined ? root : existingFolder(cwd, typed);
  if (!isInside(root, dir)) throw new InputError(`${typed} is outside this project. Run the audit from inside it.`);
  return { root, scope: relativePath(root, dir) };
}

export function isInScope(scope: string, file: string): boolean {
  return scope === '.' || file.startsWith(`${scope}/`);
}

export function filesToAudit(root: string, scope: string): { files: string[]; sources: string[] } {
  const files = listFiles(root).filter((file) => isInScope(scope, file) && !isVendored(file));
  const sources = files.filter((file) => languageOf(file));
  if (sources.length === 0) throw new InputError(`The folder ${scope === '.' ? path.basename(root) : scope} has no source code to audit.`);
  return { files, sources };
}

/** For a brief: the folders with the most files, and how many each has. */
export function folderList(files: string[]): string {
  const folders = folderSizes(files).map(([folder, size]) => oneLine(`${folder} (${size})`));
  return fenced(shortList(folders, 40));
}

/** The cycle takes a task file under this folder as a refactoring, and keeps its state apart. */
export const PLANS = 'docs/refactor';

/** The name of a folder under `PLANS` that holds no earlier plan: the one that the user typed, or `prefix` and the date. */
export function freePlanName(root: string, typed: string | undefined, prefix: string): string {
  if (typed !== undefined && !/^[\p{L}\p{N}][\p{L}\p{N}_-]{0,63}$/u.test(typed))
    throw new UsageError(`--name becomes a folder: use up to 64 letters, digits, "-" and "_"; not "${typed}".`);
  const isTaken = (name: string): boolean => ['report.md', 'tasks.md'].some((file) => fs.existsSync(path.join(root, PLANS, name, file)));
  if (typed !== undefined && isTaken(typed))
    throw new Refusal(`${PLANS}/${typed} contains an earlier plan, and Ring does not overwrite it. Choose another --name.`);
  const stem = typed ?? `${prefix}-${new Date().toISOString().slice(0, 10)}`;
  let name = stem;
  for (let suffix = 2; isTaken(name); suffix++) name = `${stem}-${suffix}`;
  return name;
}

/** `kind` is also the name of the command. */
export function currentRun(root: string, kind: string): Run {
  const run = latestRun(root, kind);
  if (!run) throw new Refusal(`This project has no ${kind} run yet. Start one with \`ring ${kind} start\`.`);
  return run;
}

/** The line of a report that says what was audited. */
export function describeRun({ id, commit }: Run, scope: string): string {
  const at = commit ? `, at commit \`${commit.slice(0, 12)}\`` : '';
  return `Scope: ${scope === '.' ? 'the whole project' : plain(scope)}. Run \`${id}\`${at}.`;
}

/** Writes a file of a run, and returns its path as the user would type it. */
export function saveFile(cwd: string, dir: string, name: string, content: string): string {
  writeAtomic(path.join(dir, name), content);
  return relativePath(cwd, path.join(dir, name));
}

/** Writes the report and the task file into `dir`. A task file there is replaced only if it is as this run last wrote it. */
export function writePlan(root: string, progress: Progress, content: { report: string; tasks: Task[]; dir: string }): Outputs {
  const [file, lastWritten] = [path.join(root, content.dir, 'tasks.md'), path.join(runFolder(root, progress.run.id), 'tasks.written')];
  const textOf = (name: string): string | undefined =>
    fs.existsSync(name) ? fs.readFileSync(name, 'utf8').replaceAll('\r\n', '\n') : undefined;
  if (fs.existsSync(file) && textOf(file) !== textOf(lastWritten)) {
    throw new Refusal(
      `${content.dir}/tasks.md has been edited, and Ring would overwrite that. Use it as it is, or move it away and run this again.`,
    );
  }
  const outputs = writeOutputs(root, progress, content);
  if (outputs.tasks) fs.copyFileSync(file, lastWritten);
  else fs.rmSync(file, { force: true });
  return outputs;
}

export function awaitExplorers(progress: Progress, notes: string[] = []): Result {
  const { root, run, pending, stalled, angles } = progress;
  const stuck = [
    summaryText(progress),
    `These explorers keep giving no answer. Ask the user whether to try again, or to run: ring ${run.kind} report`,
  ];
  const refused = angles.flatMap(({ rejections }) => rejections);
  const sentBack = refused.slice(-5).map(({ file, line, reason }) => oneLine(`Refused: ${file}:${line}: ${reason}.`, 300));
  return {
    text: [
      ...notes,
      ...sentBack,
      ...(stalled ? stuck : describeRepeats(root, run, pending)),
      dispatchText(root, pending),
      `Then run: ring ${run.kind} next`,
    ].join('\n'),
    json: { run: run.id, complete: false, notes, refused, dispatch: dispatchesWithId(root, pending) },
  };
}
