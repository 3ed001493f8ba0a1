import path from 'node:path';
import { runGit, splitNul } from '../shared/git.js';
import { isTestFile, isVendored, languageOf } from '../shared/file-kinds.js';
import { pluginRoot } from '../shared/install.js';
import { s, type Infer } from '../shared/schema.js';
import { readJson } from '../shared/text-file.js';
import { snapshotEnv } from '../shared/tree.js';
import { validated } from '../shared/validate.js';
import { SIGNS } from './small-change.js';

/** `initial`: the core reviewers. `final`: all. `auto`: the core, and each specialist that has something to look at. */
export const POOLS = ['auto', 'initial', 'final'] as const;
export type Pool = (typeof POOLS)[number];

const reviewerSchema = s.object({
  name: s.text(),
  core: s.boolean(),
  focus: s.text(),
  sign: s.optional(s.enum(SIGNS)),
  needs: s.optional(s.object({ subject: s.text(), pattern: s.text() })),
});
export type Reviewer = Infer<typeof reviewerSchema>;

export function allReviewers(): Reviewer[] {
  const file = path.join(pluginRoot, 'reviewers.json');
  return validated(s.object({ reviewers: s.array(reviewerSchema) }), readJson(file), file).reviewers;
}

export function shortName(reviewer: string): string {
  return reviewer.replace(/-reviewer$/, '');
}

const PROSE_OR_MEDIA = /\.(md|rst|adoc|png|jpe?g|gif|svg|ico|pdf)$|(^|\/)(LICEN[SC]E|NOTICE|AUTHORS|CODEOWNERS)[^/]*$/i;
const SCHEMA_OR_MANIFEST = /\.(sql|prisma|proto|graphql)$|(^|\/)(go\.mod|package\.json)$/i;

/** Why a specialist has nothing to look at, or undefined where it has. */
export function whyNotApplicable(root: string, { needs }: Reviewer, tree: string, files: string[]): string | undefined {
  if (files.every((file) => PROSE_OR_MEDIA.test(file))) return 'only documents and images changed';
  // The whole project is searched, not the diff: the query that forgets its tenant does not mention one.
  if (needs && !filesMentioning(root, tree, needs.pattern).some(isEvidence)) return `the project's code has no ${needs.subject}`;
  return undefined;
}

function isEvidence(file: string): boolean {
  return (languageOf(file) !== undefined || SCHEMA_OR_MANIFEST.test(file)) && !isVendored(file) && !isTestFile(file);
}

function filesMentioning(root: string, tree: string, pattern: string): string[] {
  const args = ['grep', '--no-full-name', '-I', '-i', '-l', '-z', '-E', '-e', pattern, tree, '--', '.'];
  return splitNul(runGit(root, args, { env: snapshotEnv(root) }).stdout.toString()).map((entry) => entry.slice(tree.length + 1));
}
