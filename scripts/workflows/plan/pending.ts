// What a plan is waiting for in this checkout: an answer from the user, or from research agents. Not committed.
import path from 'node:path';
import { writeJson } from '../../shared/atomic-file.js';
import { s, type Infer } from '../../shared/schema.js';
import { sha256 } from '../../shared/sha256.js';
import { tryReadJson } from '../../shared/text-file.js';
import { matches } from '../../shared/validate.js';
import { ringDir } from '../../shared/workspace.js';
import type { Plan } from './store.js';

const pendingSchema = s.object({
  /** `subject` names the step and the exact text that the user was asked about. */
  question: s.optional(s.object({ subject: s.string(), at: s.string() })),
  /** Brief ids, by angle. */
  research: s.optional(s.record(s.string())),
});
export type Pending = Infer<typeof pendingSchema>;

function fileOf({ root, label }: Plan): string {
  return path.join(ringDir(root, 'plans'), `${sha256(label).slice(0, 16)}.json`);
}

/** A damaged file counts as none: the worst that follows is a question asked twice. */
export function readPending(plan: Plan): Pending {
  const value = tryReadJson(fileOf(plan));
  return matches(pendingSchema, value) ? value : {};
}

export function updatePending(plan: Plan, change: Pending): void {
  writeJson(fileOf(plan), { ...readPending(plan), ...change });
}
