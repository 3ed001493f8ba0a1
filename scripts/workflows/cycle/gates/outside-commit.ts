// Work that the tests see and the commit would not include.
import fs from 'node:fs';
import path from 'node:path';
import type { ChallengeRequest } from '../../../evidence/challenge/workbench.js';
import { neededFiles, uncommittableEdits, type UncommittableEdits } from '../../../evidence/uncommittable.js';
import { leftOutFiles } from '../../../git/tree.js';
import { shortList } from '../../../shared/markdown.js';
import type { UnitContext } from '../context.js';

const MOST_FILES_STORED = 20;
const OR_ASK = 'If that is unavoidable, answer that you are blocked: the user can accept it with `ring cycle leave-out FILE`.';

/** Made since the unit began, and not set aside by the user. */
export function editsOutsideCommit({ root, dir }: UnitContext): UncommittableEdits {
  const began = fs.statSync(path.join(dir, 'baseline.json'), { throwIfNoEntry: false })?.mtimeMs;
  if (began === undefined) return { tracked: [], ignored: [] };
  const { tracked, ignored } = uncommittableEdits(root, began);
  const accepted = new Set(leftOutFiles(root));
  return { tracked: tracked.filter(({ file }) => !accepted.has(file)), ignored: ignored.filter((file) => !accepted.has(file)) };
}

export function trackedProblem({ tracked }: UncommittableEdits): string | undefined {
  const edits = tracked.map(({ file, reason }) => `${file} (${reason})`);
  if (edits.length === 0) return undefined;
  return `The commit cannot include the change to ${shortList(edits, 3)}. Undo it, and make the change in this repository's own files. ${OR_ASK}`;
}

export async function ignoredProblem(
  context: UnitContext,
  request: ChallengeRequest,
  { ignored }: UncommittableEdits,
): Promise<string | undefined> {
  // What this run wrote is its output.
  const started = fs.statSync(path.join(context.root, path.dirname(request.run.log))).birthtimeMs || Infinity;
  const inputs = ignored.filter(
    (file) => (fs.statSync(path.join(context.root, file), { throwIfNoEntry: false })?.mtimeMs ?? Infinity) < started,
  );
  const needed = inputs.length > 0 ? await neededFiles(request, inputs) : [];
  (context.unit.test_checks ??= {}).unchecked_ignored = needed ? undefined : inputs.slice(0, MOST_FILES_STORED);
  if (!needed?.length) return undefined;
  return `The tests fail without ${shortList(needed, 3)}, which git ignores, so the commit would not include it. Move it to where git tracks it. ${OR_ASK}`;
}
