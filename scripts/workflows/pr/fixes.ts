// A fix counts when its file changed or reviewers saw it made, the project's checks passed on that content, and that
// content is a commit.
import { Refusal } from '../../shared/errors.js';
import { tryGit } from '../../git/git.js';
import { changedFiles, sameContent } from '../../git/tree.js';
import { idsOf, isSerious, needsDecision, requireBoard, type Item } from './items.js';
import type { State } from './state.js';

const SEARCHED_COMMITS = 30;

export function isFix({ decision }: Item): boolean {
  return decision?.action === 'fix';
}

export function areVerified({ verified }: State, fixes: Item[]): boolean {
  return fixes.every(({ id }) => verified?.fixes.includes(id));
}

/** The critical and high fixes that no round has confirmed. Reviewers are not asked again about a check or a closed comment. */
export function unconfirmedFixes(fixes: Item[]): Item[] {
  return fixes.filter((item) => isSerious(item) && item.stance !== 'fixed' && item.comment?.kind !== 'check' && !item.comment?.closed);
}

function fileOf({ decision, file }: Item): string | undefined {
  return decision?.file ?? file;
}

export function requireDecided(root: string, state: State): Item[] {
  const { items } = requireBoard(root, state);
  const undecided = items.filter(needsDecision);
  if (undecided.length > 0) throw new Refusal(`Fixes go in as one batch, after every decision. Undecided: ${idsOf(undecided)}.`);
  return items;
}

export function unmadeFixes(root: string, { review }: State, fixes: Item[], tree: string): Item[] {
  const changes = new Map<string, string[]>();
  const changedSince = (from: string): string[] => {
    if (!changes.has(from))
      changes.set(
        from,
        changedFiles(root, from, tree).flatMap((change) => [change.path, change.oldPath ?? change.path]),
      );
    return changes.get(from) ?? [];
  };
  return fixes.filter((item) => {
    const sinceDecision = changedSince(item.decision?.commit ?? tree);
    if (item.stance === 'fixed' && sinceDecision.length > 0) return false;
    // What the latest round still saw needs a change since that round. It does not judge checks and questions again.
    const changed =
      item.comment?.kind === 'check' || item.comment?.closed || item.question ? sinceDecision : changedSince(review?.tree ?? tree);
    const file = fileOf(item);
    // Any change may fix a check. A remark on no file needs one named, or every other fix would pass for it.
    return file === undefined ? item.comment?.kind !== 'check' || changed.length === 0 : !changed.includes(file);
  });
}

/** The latest commit up to `tip` whose content is the verified one. */
export function verifiedCommit(root: string, { verified }: State, tip: string): string | undefined {
  const commits = (verified && tryGit(root, ['rev-list', `--max-count=${SEARCHED_COMMITS}`, tip, '--'])?.split('\n')) ?? [];
  return commits.find((commit) => verified && sameContent(root, verified.tree, commit));
}

/** The commit to name in the reply: the last that touched the item's file. */
export function commitOfFix(root: string, item: Item, verified: string): string {
  const file = fileOf(item);
  return (file && tryGit(root, ['rev-list', '-1', `${item.decision?.commit}..${verified}`, '--', `:(literal)${file}`])) || verified;
}
