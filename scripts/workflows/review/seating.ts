// Which reviewers run in a round, and why each other one has nothing to look at.
import { isDocument, isTestFile, isVendored, languageOf } from '../../project/file-kinds.js';
import { runGit, splitNul } from '../../git/git.js';
import { snapshotEnv, type FileChange } from '../../git/tree.js';
import { MAX_DIFF_BYTES, isMachineMade, patchesOf } from './diff.js';
import { openFindingsOf } from './finding.js';
import { allReviewers, alwaysRuns, mayRun, type Reviewer } from './pool.js';
import { givesReason } from './reasons.js';
import { signsLacking, smallEditOf } from './small-change.js';
import type { Review, Seat } from './store.js';

const MEDIA = /\.(png|jpe?g|gif|svg|ico|pdf)$/i;
const SCHEMA_OR_MANIFEST = /\.(sql|prisma|proto|graphql)$|(^|\/)(go\.mod|package\.json)$/i;

/** The round's reviewers. Those that have a brief stay as they are. */
export function seatsFor(root: string, { round }: Review, changes: FileChange[]): Seat[] {
  const { pool } = round;
  const isProse = round.files.every((file) => isDocument(file) || MEDIA.test(file));
  const needsReason = pool === 'lean' || pool === 'focused';
  const written = needsReason ? changes.filter(({ path }) => !isMachineMade(root, path)) : [];
  const patches = patchesOf(root, round.base, round.tree, written, { maxBytes: MAX_DIFF_BYTES });
  const edit = pool === 'auto' ? smallEditOf(root, round, changes) : undefined;

  const whyNotApplicable = ({ needs, sign, reason }: Reviewer): string | undefined => {
    if (isProse) return 'only documents and images changed';
    // The whole project is searched, not the diff: the query that forgets its tenant does not mention one.
    if (needs && !filesMentioning(root, round.tree, needs.pattern).some(isEvidence)) return `the project's code has no ${needs.subject}`;
    if (needsReason && reason && !patches.some((patch) => givesReason(reason, patch))) return `the change has no ${reason.subject}`;
    return edit && sign && signsLacking(edit)[sign];
  };

  return allReviewers().flatMap((reviewer): Seat[] => {
    const { name } = reviewer;
    const briefed = round.seats.find((seat) => seat.name === name && seat.briefs.length > 0);
    if (briefed) return [briefed];
    // A finding goes back to whoever raised it, whatever the pool.
    const mustRun = alwaysRuns(reviewer, pool) || openFindingsOf(round.carried, name).length > 0;
    if (!mustRun && !mayRun(reviewer, pool)) return [];
    return [{ name, briefs: [], asked: [], not_applicable: mustRun ? undefined : whyNotApplicable(reviewer) }];
  });
}

function isEvidence(file: string): boolean {
  return (languageOf(file) !== undefined || SCHEMA_OR_MANIFEST.test(file)) && !isVendored(file) && !isTestFile(file);
}

function filesMentioning(root: string, tree: string, pattern: string): string[] {
  const args = ['grep', '--no-full-name', '-I', '-i', '-l', '-z', '-E', '-e', pattern, tree, '--', '.'];
  return splitNul(runGit(root, args, { env: snapshotEnv(root) }).stdout.toString()).map((entry) => entry.slice(tree.length + 1));
}
