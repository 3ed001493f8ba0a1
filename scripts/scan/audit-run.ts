// The steps that the audits with explorers have in common, on top of the sweep engine.
import fs from 'node:fs';
import { dispatchOf, dispatchText } from '../shared/briefs/store.js';
import type { Result } from '../shared/command.js';
import { InputError, Refusal } from '../shared/errors.js';
import { isInside, projectRoot, relativePath } from '../shared/workspace.js';
import { latestRun, summaryText, type Progress, type Run } from '../sweep/api.js';
import { existingFolder } from './walk.js';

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

/** `kind` is also the name of the command. */
export function currentRun(root: string, kind: string): Run {
  const run = latestRun(root, kind);
  if (!run) throw new Refusal(`This project has no ${kind} run yet. Start one with \`ring ${kind} start\`.`);
  return run;
}

export function awaitExplorers(progress: Progress, notes: string[] = []): Result {
  const { run, pending, stalled, angles } = progress;
  const stuck = `${summaryText(progress)}\nThese explorers keep giving no answer. Ask the user whether to try again, or to end here with: ring ${run.kind} report`;
  const refused = angles.flatMap(({ rejections }) => rejections);
  const sentBack = refused.slice(-5).map(({ file, line, reason }) => `Refused: ${file}:${line}: ${reason}.`);
  return {
    text: [...notes, ...sentBack, ...(stalled ? [stuck] : []), dispatchText(pending), `Then run: ring ${run.kind} next`].join('\n'),
    json: { run: run.id, complete: false, notes, refused, dispatch: pending.map((brief) => ({ brief: brief.id, ...dispatchOf(brief) })) },
  };
}
