import path from 'node:path';
import { Refusal } from '../../shared/errors.js';
import { withLock } from '../../shared/lock.js';
import { changedFiles, sameContent, type FileChange } from '../../git/tree.js';
import { relativePath } from '../../shared/workspace.js';
import { pinStandards } from '../../standards/api.js';
import { analysisOf } from './analysis.js';
import { seatReviewer, type Additions } from './briefs.js';
import { holdsFor, isCosmeticEdit } from './cosmetic.js';
import { isBlocking } from './finding.js';
import { carryOver, tally } from './ledger.js';
import { prepareMaterial } from './material.js';
import { POOLS, type Pool } from './pool.js';
import { repliesOf } from './replies.js';
import { seatsFor } from './seating.js';
import { reviewStatus, type ReviewStatus } from './status.js';
import { FORMAT_VERSION, readReview, reviewExists, reviewFile, roundFile, writeReview } from './store.js';
import type { PastRound, Review, Round, Scope, Seat } from './store.js';

export interface StartOptions extends Additions {
  id: string;
  /** Snapshots or commits. */
  base: string;
  tree: string;
  /** Where standards are pinned, such as a cycle's folder. The review's own folder by default. */
  standardsDir?: string;
  /** The task and its criteria. Like `context` and `pool`, it stays for later rounds. */
  requirements?: string;
  /** The user's `--prompt`. */
  context?: string;
  pool?: Pool;
  /** For a quick fix, which has the lean pool unless `pool` names another. */
  quick?: boolean;
  /** Has the verifier write a test for each bug. `proveFindings` runs them. */
  prove?: boolean;
  /** Opens a round even for the same tree, for when `extra` has something new to ask. */
  again?: boolean;
  scope?: Scope;
}

/** Opens a review, or its next round where the tree has changed. On the same tree it only adds reviewers that a wider pool brings. */
export async function startReview(root: string, options: StartOptions): Promise<ReviewStatus> {
  await withLock(root, 'review', async () => {
    const { id, base, tree } = options;
    const known = reviewExists(root, id) ? readReview(root, id) : undefined;
    const isSame = known && !options.again && sameContent(root, known.round.base, base) && (await stillHolds(root, known, tree));
    const changes = changesUnderReview(root, { ...options, tree: isSame ? known.round.tree : tree });
    const review = isSame ? known : withNewRound(root, known, options, changes);
    review.prove = options.prove ?? review.prove;
    const isWider = isSame && options.pool !== undefined && POOLS.indexOf(options.pool) > POOLS.indexOf(review.round.pool);
    if (isWider) review.round.pool = options.pool ?? review.round.pool;
    if (!isSame || isWider) await fillSeats(root, review, changes, options);
    writeReview(root, review);
  });
  return reviewStatus(root, options.id);
}

/** While a finding blocks, any edit opens a round: the fix may be to a comment or a document. */
async function stillHolds(root: string, review: Review, tree: string): Promise<boolean> {
  const { round } = review;
  if (sameContent(root, round.tree, tree)) return true;
  if (!holdsFor(root, round, tree) && !(await isCosmeticEdit(root, round, tree))) return false;
  if (tally(root, review).findings.some(isBlocking)) return false;
  round.also_holds_for = tree;
  return true;
}

function changesUnderReview(root: string, { base, tree, scope }: StartOptions): FileChange[] {
  const paths = scope?.paths ?? [];
  const isChosen = (file: string): boolean => paths.some((chosen) => chosen === '.' || file === chosen || file.startsWith(`${chosen}/`));
  const changes = changedFiles(root, base, tree).filter(
    (change) => paths.length === 0 || isChosen(change.path) || isChosen(change.oldPath ?? ''),
  );
  if (changes.length === 0) throw new Refusal(`There is nothing to review${scope ? ` in ${scope.label}` : ': no file has changed'}.`);
  return changes;
}

function withNewRound(root: string, known: Review | undefined, options: StartOptions, changes: FileChange[]): Review {
  const { id, base, tree, scope, standardsDir = reviewFile(root, id) } = options;
  const trees = { base, tree, files: changes.map((change) => change.path) };
  const round: Round = {
    number: (known?.round.number ?? 0) + 1,
    ...trees,
    started_at: new Date().toISOString(),
    limits_severity: true,
    pool: options.pool ?? (options.quick ? 'lean' : known?.round.pool) ?? 'auto',
    seats: [],
    carried: known ? carryOver(root, known, trees) : { findings: [], questions: [] },
    warnings: [],
  };
  return {
    format_version: FORMAT_VERSION,
    id,
    scope,
    context: options.context ?? known?.context,
    requirements: options.requirements ?? known?.requirements,
    quick: options.quick ?? known?.quick,
    prove: known?.prove,
    trusted: known?.trusted,
    standards_dir: relativePath(root, standardsDir),
    earlier_rounds: known ? [...known.earlier_rounds, closed(root, known)] : [],
    round,
    decisions: known?.decisions ?? [],
  };
}

function closed(root: string, { id, round }: Review): PastRound {
  const { number, base, tree, files, seats } = round;
  const replied = new Set(repliesOf(root, id, round).map(({ brief }) => brief));
  const answered = seats.filter(({ briefs }) => briefs.length > 0 && briefs.every((brief) => replied.has(brief))).map(({ name }) => name);
  return { number, base, tree, files, answered };
}

/** Gives a brief to each reviewer of the round's pool that has none and has something to look at. */
async function fillSeats(root: string, review: Review, changes: FileChange[], { notes, extra }: Additions): Promise<void> {
  const { round } = review;
  const seats = seatsFor(root, review, changes);
  const isVacant = (seat: Seat): boolean => seat.briefs.length === 0 && seat.not_applicable === undefined;
  round.seats = seats;
  if (!seats.some(isVacant)) return;

  const material = prepareMaterial(root, review, changes);
  const { warnings } = await pinStandards(root, path.resolve(root, review.standards_dir));
  const analysis = await analysisOf(root, review, roundFile(root, review, 'analysis'));
  round.warnings = [...new Set([...round.warnings, ...warnings, ...(analysis.warning ? [analysis.warning] : [])])];
  round.seats = seats.map((seat) => (isVacant(seat) ? seatReviewer(root, review, seat.name, { material, analysis, notes, extra }) : seat));
}
