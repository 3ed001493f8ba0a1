import path from 'node:path';
import { REVIEW_POOLS } from '../../project/config.js';
import { pluginRoot } from '../../shared/install.js';
import { s, type Infer } from '../../shared/schema.js';
import { readJson } from '../../shared/text-file.js';
import { validated } from '../../shared/validate.js';
import { SIGNS } from './small-change.js';

/**
 * Narrowest first. `lean`: two reviewers, and two more when needed. `initial`: the core reviewers. `focused`: the core, and each
 * specialist that the change gives a reason for. `auto`: the core, and each specialist that may have something to look at. `final`: all.
 */
export const POOLS = REVIEW_POOLS;
export type Pool = (typeof POOLS)[number];

/**
 * What in a change calls for a specialist: a changed file that matches `paths`, or `pattern` in its code. `within` says where. `near`: in or
 * next to the edit. `removed`: in removed lines. `dropped`: there, and not in added ones. `new`: more or fewer times than before.
 */
const reasonSchema = s.object({
  subject: s.text(),
  within: s.enum(['near', 'removed', 'dropped', 'new']),
  pattern: s.text(),
  paths: s.optional(s.text()),
});
export type Reason = Infer<typeof reasonSchema>;

const reviewerSchema = s.object({
  name: s.text(),
  core: s.boolean(),
  focus: s.text(),
  /** In the lean pool: always, or where its `reason` holds. */
  lean: s.optional(s.boolean()),
  reason: s.optional(reasonSchema),
  sign: s.optional(s.enum(SIGNS)),
  needs: s.optional(s.object({ subject: s.text(), pattern: s.text() })),
});
export type Reviewer = Infer<typeof reviewerSchema>;

export function alwaysRuns({ core, lean, reason }: Reviewer, pool: Pool): boolean {
  return pool === 'lean' ? lean === true && !reason : pool === 'final' || core;
}

/** Whether the pool adds this reviewer where it has something to look at. */
export function mayRun({ lean }: Reviewer, pool: Pool): boolean {
  return pool === 'lean' ? lean === true : pool !== 'initial';
}

export function allReviewers(): Reviewer[] {
  const file = path.join(pluginRoot, 'reviewers.json');
  return validated(s.object({ reviewers: s.array(reviewerSchema) }), readJson(file), file).reviewers;
}

export function shortName(reviewer: string): string {
  return reviewer.replace(/-reviewer$/, '');
}
