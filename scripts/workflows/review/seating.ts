// Who sits in a round, and why each other reviewer has nothing to look at.
import { isDocument, isTestFile, isVendored, languageOf } from '../../project/file-kinds.js';
import { runGit, splitNul } from '../../git/git.js';
import { snapshotEnv, type FileChange } from '../../git/tree.js';
import { openFindingsOf } from './finding.js';
import { allReviewers, type QuickSign, type Reviewer } from './pool.js';
import { signsLacking, smallEditOf, type SmallEdit } from './small-change.js';
import type { Review, Seat } from './store.js';

const MEDIA = /\.(png|jpe?g|gif|svg|ico|pdf)$/i;
const SCHEMA_OR_MANIFEST = /\.(sql|prisma|proto|graphql)$|(^|\/)(go\.mod|package\.json)$/i;

/** The round's seats. Those that have a brief stay as they are. */
export function seatsFor(root: string, { round, quick }: Review, changes: FileChange[]): Seat[] {
  const edit = smallEditOf(root, round, changes);
  const isProse = round.files.every((file) => isDocument(file) || MEDIA.test(file));
  // A quick fix that has grown gets the usual review.
  const isLight = quick === true && (edit !== undefined || isProse);

  const whyNotApplicable = ({ needs, sign, quick: quickSign }: Reviewer): string | undefined => {
    if (isProse) return 'only documents and images changed';
    // The whole project is searched, not the diff: the query that forgets its tenant does not mention one.
    if (needs && !filesMentioning(root, round.tree, needs.pattern).some(isEvidence)) return `the project's code has no ${needs.subject}`;
    if (!edit) return undefined;
    if (isLight && typeof quickSign === 'object' && !shows(edit, quickSign)) return `a quick fix with no ${quickSign.subject}`;
    return sign && signsLacking(edit)[sign];
  };

  return allReviewers().flatMap((reviewer): Seat[] => {
    const { name } = reviewer;
    const seated = round.seats.find((seat) => seat.name === name && seat.briefs.length > 0);
    const isCore = isLight ? reviewer.quick === 'always' : reviewer.core;
    // Only a reviewer who raised a finding can call it fixed, so it sits whatever the pool.
    const mustSit = isCore || round.pool === 'final' || openFindingsOf(round.carried, name).length > 0;
    if (!mustSit && round.pool === 'initial') return [];
    return [seated ?? { name, briefs: [], asked: [], not_applicable: mustSit ? undefined : whyNotApplicable(reviewer) }];
  });
}

function shows({ paths, removed, added, near, around }: SmallEdit, { within, pattern }: QuickSign): boolean {
  const sign = new RegExp(pattern, 'gi');
  const signsIn = (lines: string[]): string[] => lines.flatMap((line) => line.match(sign) ?? []);
  if (within === 'new') return signsIn(added).toSorted().join() !== signsIn(removed).toSorted().join();
  return signsIn({ removed, edit: [...removed, ...added], near, around: [...paths, ...around] }[within]).length > 0;
}

function isEvidence(file: string): boolean {
  return (languageOf(file) !== undefined || SCHEMA_OR_MANIFEST.test(file)) && !isVendored(file) && !isTestFile(file);
}

function filesMentioning(root: string, tree: string, pattern: string): string[] {
  const args = ['grep', '--no-full-name', '-I', '-i', '-l', '-z', '-E', '-e', pattern, tree, '--', '.'];
  return splitNul(runGit(root, args, { env: snapshotEnv(root) }).stdout.toString()).map((entry) => entry.slice(tree.length + 1));
}
