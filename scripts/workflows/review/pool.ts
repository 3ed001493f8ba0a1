import path from 'node:path';
import { pluginRoot } from '../../shared/install.js';
import { s, type Infer } from '../../shared/schema.js';
import { readJson } from '../../shared/text-file.js';
import { validated } from '../../shared/validate.js';
import { SIGNS } from './small-change.js';

/** `initial`: the core reviewers. `final`: all. `auto`: the core, and each specialist that has something to look at. */
export const POOLS = ['auto', 'initial', 'final'] as const;
export type Pool = (typeof POOLS)[number];

/**
 * What must be in a quick fix for a reviewer to sit. `within` names the lines searched: `new` wants other matches in the
 * added lines than in the removed ones, and `around` takes in the files' paths.
 */
const quickSignSchema = s.object({ subject: s.text(), within: s.enum(['removed', 'new', 'edit', 'near', 'around']), pattern: s.text() });
export type QuickSign = Infer<typeof quickSignSchema>;

const reviewerSchema = s.object({
  name: s.text(),
  core: s.boolean(),
  focus: s.text(),
  sign: s.optional(s.enum(SIGNS)),
  needs: s.optional(s.object({ subject: s.text(), pattern: s.text() })),
  quick: s.optional(s.anyOf([s.enum(['always']), quickSignSchema])),
});
export type Reviewer = Infer<typeof reviewerSchema>;

export function allReviewers(): Reviewer[] {
  const file = path.join(pluginRoot, 'reviewers.json');
  return validated(s.object({ reviewers: s.array(reviewerSchema) }), readJson(file), file).reviewers;
}

export function shortName(reviewer: string): string {
  return reviewer.replace(/-reviewer$/, '');
}
