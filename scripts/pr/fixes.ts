// A fix counts when its file changed or reviewers saw it made, the project's checks passed on that content, and that
// content is a commit.
import { describeCheckRun, runChecks, type CheckChoice } from '../branch/api.js';
import type { Result } from '../shared/command.js';
import { propose, whenConfirmed } from '../shared/confirm.js';
import { Refusal } from '../shared/errors.js';
import { gitSetting } from '../shared/forge/remote.js';
import { pushRef } from '../shared/forge/transfer.js';
import { git, tryGit } from '../shared/git.js';
import { count, oneLine, shortList } from '../shared/markdown.js';
import { changedFiles, sameContent } from '../shared/tree.js';
import { commitsBetween, requireCommitted, uncommitted } from '../shared/work-tree.js';
import { mayRun, requireCheckedOut } from './checkout.js';
import { needsDecision, requireBoard, type Item } from './items.js';
import { workSnapshot } from './snapshot.js';
import { saveState, type State } from './state.js';
import { githubRemotes } from './target.js';

const SEARCHED_COMMITS = 30;

export function isFix({ decision }: Item): boolean {
  return decision?.action === 'fix';
}

function fileOf({ decision, file }: Item): string | undefined {
  return decision?.file ?? file;
}

export function requireDecided(root: string, state: State): Item[] {
  const { items } = requireBoard(root, state);
  const undecided = items.filter(needsDecision).map(({ id }) => id);
  if (undecided.length > 0) throw new Refusal(`Fixes go in as one batch, after every decision. Undecided: ${shortList(undecided, 20)}.`);
  return items;
}

function unmadeFixes(root: string, { review }: State, fixes: Item[], tree: string): Item[] {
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
    // Any change may mend a check. A remark on no file needs one named, or every other fix would pass for it.
    return file === undefined ? item.comment?.kind !== 'check' || changed.length === 0 : !changed.includes(file);
  });
}

export async function verifyFixes(root: string, state: State, choice: CheckChoice): Promise<Result> {
  requireCheckedOut(root, state);
  const fixes = requireDecided(root, state).filter(isFix);
  if (!mayRun(root, state)) throw new Refusal("The checks would run code from a fork. That is the user's decision: run `ring pr trust`.");
  const tree = workSnapshot(root, state);
  const unmade = unmadeFixes(root, state, fixes, tree).map(({ id }) => id);
  if (unmade.length > 0) {
    throw new Refusal(
      `Ring sees no change for ${shortList(unmade, 20)}. Make the fix, or say where it went: \`ring pr decide fix ID --file PATH\`.`,
    );
  }
  const before = uncommitted(root).untracked;
  const run = await runChecks(root, choice);
  const unrelated = [...state.unrelated, ...uncommitted(root).untracked.filter((file) => !before.includes(file))];
  const ids = fixes.map(({ id }) => id);
  const verified = run.passed ? { tree, fixes: ids, commands: run.results.map(({ command }) => command) } : undefined;
  saveState(root, { ...state, verified, unrelated });
  const outcome = run.passed
    ? `Verified: ${count(ids.length, 'fix', 'fixes')}. Next: \`ring pr summary\`.`
    : 'Not verified. Mend the cause and verify again.';
  return { text: `${describeCheckRun(run)}\n${outcome}`, json: { ...run, fixes: ids }, exitCode: run.passed ? 0 : 1 };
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

export async function pushFixes(root: string, state: State, confirm: boolean): Promise<Result> {
  const { pull } = state;
  requireCheckedOut(root, state);
  requireCommitted(root, { untracked: 'allow' });
  const head = git(root, ['rev-parse', 'HEAD']);
  const commits = commitsBetween(root, pull.commit, head);
  if (commits.length === 0) throw new Refusal(`There is nothing to push: #${pull.number} is at this commit.`);
  if (!state.verified || !mayRun(root, state)) throw new Refusal('The fixes are not verified. Run `ring pr verify`.');
  const differing = oneLine(shortList(changedFiles(root, state.verified.tree, head).map((change) => change.path)));
  if (differing)
    throw new Refusal(`This commit is not what was verified, in ${differing}. Commit what it lacks, or run \`ring pr verify\` again.`);
  const remote = headRemote(root, state);
  const proposal = { word: 'push', command: 'ring pr push', subject: [pull.url, pull.branch, head] };
  const json = { commit: head, branch: pull.branch, done: confirm };
  if (!confirm) {
    const where = `${pull.branch} of ${pull.fork ?? state.repository.path}`;
    const heading = `Push ${count(commits.length, 'commit')} to ${where}, the branch of ${pull.author}'s #${pull.number}:`;
    return { text: [heading, ...commits.map((commit) => `  ${commit}`), propose(root, proposal)].join('\n'), json };
  }
  await whenConfirmed(root, proposal, () => pushRef(root, remote, head, `refs/heads/${pull.branch}`));
  saveState(root, { ...state, pull: { ...pull, commit: head }, trusted: state.trusted && head, checked_out: head, checks: undefined });
  return { text: `Pushed ${head.slice(0, 7)}. Next: \`ring pr post\`.`, json };
}

/** For a fork that is no remote, the base's address with the fork's name, so that the user's way of logging in is kept. */
function headRemote(root: string, { pull: { fork }, repository }: State): string {
  if (fork === undefined) return repository.remote;
  if (fork === '') throw new Refusal("The pull request's fork is deleted, so nothing can be pushed to it.");
  const known = githubRemotes(root).find(({ github }) => github.path.toLowerCase() === fork.toLowerCase());
  const address = gitSetting(root, `remote.${repository.remote}.url`) ?? '';
  return (
    known?.remote ??
    (address.includes(repository.path) ? address.replace(/[^/:]+\/[^/]+?(\.git)?\/*$/, `${fork}.git`) : `${repository.url}/${fork}.git`)
  );
}
