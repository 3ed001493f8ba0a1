// A review's record. Answers stay in their briefs' files, and findings are computed from them on each reading.
import fs from 'node:fs';
import path from 'node:path';
import { writeJson } from '../../shared/atomic-file.js';
import { InputError } from '../../shared/errors.js';
import { readVersioned } from '../../shared/format-version.js';
import { s, type Infer } from '../../shared/schema.js';
import { relativePath } from '../../shared/workspace.js';
import { decisionSchema, ledgerSchema } from './finding.js';
import { POOLS } from './pool.js';

export const FORMAT_VERSION = 1;
const MAX_RECORD_BYTES = 64 * 1024 * 1024;

/** One reviewer's part in a round: its briefs, or why it does not run. Stored under the key `seats`. */
const seatSchema = s.object({
  name: s.text(),
  /** More than one where the change is split. None for a reviewer that is not applicable. */
  briefs: s.array(s.text()),
  /** The earlier findings that its first brief asks about. */
  asked: s.array(s.text()),
  not_applicable: s.optional(s.text()),
});
export type Seat = Infer<typeof seatSchema>;

const roundSchema = s.object({
  number: s.integer({ minimum: 1 }),
  base: s.text(),
  tree: s.text(),
  /** A later tree that differs only in comments, formatting or documents. */
  also_holds_for: s.optional(s.text()),
  /** Whether its reviewers were told that some kinds of finding are low unless they quote a rule. */
  limits_severity: s.optional(s.boolean()),
  started_at: s.string(),
  pool: s.enum(POOLS),
  files: s.array(s.string()),
  seats: s.array(seatSchema),
  /** What earlier rounds left, at its place in this round's tree. */
  carried: ledgerSchema,
  warnings: s.array(s.string()),
});
export type Round = Infer<typeof roundSchema>;

const pastRoundSchema = s.object({
  number: s.integer({ minimum: 1 }),
  base: s.text(),
  tree: s.text(),
  files: s.array(s.string()),
  /** The reviewers whose answers were all in when the next round began. */
  answered: s.array(s.text()),
});
export type PastRound = Infer<typeof pastRoundSchema>;

const scopeSchema = s.object({
  /** Equal keys mean the same piece of work, so the next `ring review start` continues the review. */
  key: s.text(),
  label: s.text(),
  /** The arguments of `ring review start` that choose it. */
  command: s.array(s.string()),
  staged: s.boolean(),
  paths: s.array(s.string()),
});
export type Scope = Infer<typeof scopeSchema>;

const reviewSchema = s.object({
  format_version: s.enum([FORMAT_VERSION]),
  id: s.text(),
  /** Absent where a cycle or a pull request owns the review. */
  scope: s.optional(scopeSchema),
  context: s.optional(s.string()),
  requirements: s.optional(s.string()),
  quick: s.optional(s.boolean()),
  /** The verifier writes a test for each bug along with its verdicts. */
  prove: s.optional(s.boolean()),
  /** The commit of a fork whose code the user has allowed to run. */
  trusted: s.optional(s.text()),
  standards_dir: s.text(),
  earlier_rounds: s.array(pastRoundSchema),
  round: roundSchema,
  decisions: s.array(decisionSchema),
});
export type Review = Infer<typeof reviewSchema>;

function reviewsDir(root: string): string {
  return path.join(root, '.ring', 'reviews');
}

export function reviewFile(root: string, id: string, ...segments: string[]): string {
  if (!/^\w[\w.-]*$/.test(id)) throw new InputError(`"${id}" is not a review id: use letters, digits, ".", "-" and "_".`);
  return path.join(reviewsDir(root), id, ...segments);
}

export function roundFile(root: string, { id, round }: Review, name: string): string {
  return reviewFile(root, id, `round-${round.number}`, name);
}

export function reviewExists(root: string, id: string): boolean {
  return fs.existsSync(reviewFile(root, id, 'review.json'));
}

export function readReview(root: string, id: string): Review {
  if (!reviewExists(root, id)) throw new InputError(`There is no review "${id}" in this project.`);
  const file = reviewFile(root, id, 'review.json');
  const label = relativePath(root, file);
  try {
    return readVersioned(file, reviewSchema, FORMAT_VERSION, { label, maxBytes: MAX_RECORD_BYTES });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${error.message} The file is left as it is. To review afresh, move its folder away.`);
  }
}

export function writeReview(root: string, review: Review): void {
  writeJson(reviewFile(root, review.id, 'review.json'), review);
}

/** The review that was last started or decided on comes first. */
export function reviewIds(root: string): string[] {
  const dir = reviewsDir(root);
  const writtenAt = (id: string): number => fs.statSync(path.join(dir, id, 'review.json'), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const folders = fs.existsSync(dir) ? fs.readdirSync(dir, { withFileTypes: true }).filter((entry) => entry.isDirectory()) : [];
  return folders
    .map(({ name }) => name)
    .filter(writtenAt)
    .sort((a, b) => writtenAt(b) - writtenAt(a));
}
