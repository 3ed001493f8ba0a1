import { InputError } from '../../shared/errors.js';
import { folderNameOf, planNames } from './names.js';
import { updatePending } from './pending.js';
import type { Track } from './steps.js';
import { folderNamed, isPlan, savePlan, type Plan } from './store.js';

const MAX_IDEA_LENGTH = 8_000;

export interface StartOptions {
  track?: Track;
  idea?: string;
}

/** Begins a plan, takes up a folder written by hand, or resumes. No document is ever changed or removed. */
export function startPlan(root: string, feature: string, { track, idea }: StartOptions): { plan: Plan; note: string } {
  if (idea !== undefined && idea.length > MAX_IDEA_LENGTH) {
    throw new InputError(
      `The idea has ${idea.length} characters; the limit is ${MAX_IDEA_LENGTH}. Put it in a file and name the file in the idea.`,
    );
  }
  const names = planNames(root);
  const name =
    names.find((existing) => existing === feature) ??
    names.find((existing) => existing.toLowerCase() === folderNameOf(feature)) ??
    folderNameOf(feature);
  const folder = folderNamed(root, name);
  const before = folder.record;
  const record = {
    track: track ?? before?.track ?? 'feature',
    idea: idea?.trim() || (before?.idea ?? feature),
    approvals: before?.approvals ?? {},
  };
  const plan = savePlan(folder, record);
  // Briefs that are out describe the old idea.
  if (record.idea !== before?.idea) updatePending(plan, { research: undefined });
  if (!isPlan(folder))
    return { plan, note: `Started ${folder.label}/${names.includes(name) ? ', keeping the documents that are there' : ''}.` };
  const moved = record.track !== before?.track && ` It moves from the ${before?.track} track to ${record.track}; its documents stay.`;
  return { plan, note: `Resumed ${folder.label}/.${moved || ''}${record.idea === before?.idea ? '' : ' Its idea is replaced.'}` };
}
