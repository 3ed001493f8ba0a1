import path from 'node:path';
import { Refusal } from '../shared/errors.js';
import { withLock } from '../shared/lock.js';
import { changedFiles, sameContent, type FileChange } from '../shared/tree.js';
import { relativePath } from '../shared/workspace.js';
import { pinStandards } from '../standards/api.js';
import { briefWriter, type Additions } from './briefs.js';
import { isOpen } from './finding.js';
import { carryOver } from './ledger.js';
import { allReviewers, whyNotApplicable, type Pool, type Reviewer } from './pool.js';
import { reviewStatus, type ReviewStatus } from './status.js';
import { FORMAT_VERSION, readReview, reviewExists, reviewFile, writeReview, type Review, type Round, type Scope } from './store.js';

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
  /** Opens a round even for the same tree, for when `extra` has something new to ask. */
  again?: boolean;
  scope?: Scope;
}

/** Opens a review, or its next round where the tree has changed. On the same tree it only adds reviewers that a wider pool brings. */
export async function startReview(root: string, options: StartOptions): Promise<ReviewStatus> {
  await withLock(root, 'review', async () => {
    const { id, base, tree } = options;
    const known = reviewExists(root, id) ? readReview(root, id) : undefined;
    const changes = changesUnderReview(root, options);
    const isSame = known && !options.again && sameContent(root, known.round.tree, tree) && sameContent(root, known.round.base, base);
    const review = isSame ? known : withNewRound(root, known, options, changes);
    const isWider = isSame && options.pool !== undefined && options.pool !== 'initial' && review.round.pool !== 'final';
    if (isWider) review.round.pool = options.pool ?? review.round.pool;
    if (!isSame || isWider) await fillSeats(root, review, changes, options);
    writeReview(root, review);
  });
  return reviewStatus(root, options.id);
}

function changesUnderReview(root: string, { base, tree, scope }: StartOptions): FileChange[] {
  const paths = scope?.paths ?? [];
  const isChosen = (file: string): boolean => paths.some((chosen) => chosen === '.' || file === chosen || file.startsWith(`${chosen}/`));
  const changes = changedFiles(root, base, tree).filter((change) => paths.length === 0 || isChosen(change.path) || isChosen(change.oldPath ?? ''));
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
    pool: options.pool ?? known?.round.pool ?? 'auto',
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
    standards_dir: relativePath(root, standardsDir),
    // Only the latest round's ledger is read again, and each holds all before it.
    earlier_rounds: known ? [...known.earlier_rounds, { ...known.round, carried: { findings: [], questions: [] } }] : [],
    round,
    decisions: known?.decisions ?? [],
  };
}

async function fillSeats(root: string, review: Review, changes: FileChange[], additions: Additions): Promise<void> {
  const { round } = review;
  // Only the reviewer who raised a finding can call it fixed, so it sits whatever the pool.
  const isOwed = ({ name }: Reviewer): boolean => round.carried.findings.some((finding) => isOpen(finding) && finding.reviewers.includes(name));
  const plan = allReviewers()
    .filter((reviewer) => reviewer.core || round.pool !== 'initial' || isOwed(reviewer))
    .map((reviewer) => {
      const seated = round.seats.find(({ name, briefs }) => name === reviewer.name && briefs.length > 0);
      const mayRest = !seated && round.pool === 'auto' && !isOwed(reviewer);
      return { name: reviewer.name, seated, reason: mayRest ? whyNotApplicable(root, reviewer, round.tree, round.files) : undefined };
    });
  const isNeeded = plan.some(({ seated, reason }) => !seated && !reason);
  if (isNeeded) {
    const { warnings } = await pinStandards(root, path.resolve(root, review.standards_dir));
    round.warnings = [...new Set([...round.warnings, ...warnings])];
  }
  const writeBriefs = isNeeded ? await briefWriter(root, review, changes, additions) : undefined;
  round.seats = plan.map(({ name, seated, reason }) => seated ?? (writeBriefs && !reason ? writeBriefs(name) : { name, briefs: [], asked: [], not_applicable: reason }));
}
