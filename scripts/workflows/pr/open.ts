import { findCheckCommands, commandLine } from '../branch/api.js';
import type { Result } from '../../shared/command.js';
import { InputError } from '../../shared/errors.js';
import { describeTally, tallyOf } from '../../git/forge/checks.js';
import { githubChecks } from '../../git/forge/github-checks.js';
import { headCommit } from '../../git/git.js';
import { groupBy } from '../../shared/group-by.js';
import { count, fenced, oneLine, shortList } from '../../shared/markdown.js';
import { commitsBetween, uncommitted } from '../../git/work-tree.js';
import { awaitedChecks, readCurrentPull } from './after-push.js';
import { checkOut, localBranchFor } from './checkout.js';
import { commentsOf, commentsOfChecks, idlePosts, mergeComments } from './comments.js';
import { fetchPull, filesOf } from './commits.js';
import { readDiscussion, readLinks } from './github.js';
import { quoted } from './items.js';
import { nextStep } from './next.js';
import { FORMAT_VERSION, saveState, savedState, type Comment, type State } from './state.js';
import { findTarget } from './target.js';
import { mayRun } from './trust.js';

const NOUNS: Record<Comment['kind'], string> = {
  thread: 'thread',
  folded: 'folded comment',
  review: 'review',
  conversation: 'conversation comment',
  check: 'failed check',
};

/** Reads everything anew, and keeps the review and the decisions of an earlier reading. */
export async function openPull(root: string, given: string | undefined): Promise<Result> {
  const target = await findTarget(root, given);
  const saved = savedState(root, target);
  const pull = await readCurrentPull(root, target, saved?.pull);
  const discussion = await readDiscussion(target, pull);
  const checks = await githubChecks(target.github, pull.commit);
  fetchPull(root, target, pull);
  const state: State = {
    format_version: FORMAT_VERSION,
    earlier_judgements: {},
    decisions: {},
    answered: [],
    ...saved,
    ...(await readLinks(target, pull)),
    repository: { url: target.github.url, path: target.github.path, remote: target.remote },
    pull,
    local_branch: localBranchFor(root, pull),
    unrelated: saved?.review ? saved.unrelated : uncommitted(root).untracked,
    comments: mergeComments(saved?.comments ?? [], [
      ...(await commentsOfChecks(target.github, pull.commit, checks)),
      ...commentsOf(discussion),
    ]),
    resolved_threads: discussion.threads.filter(({ isResolved }) => isResolved).length,
    checks: tallyOf(checks),
    awaited_checks: awaitedChecks(root, saved, pull.commit, checks.length),
  };
  const earlierHead = saved?.checked_out;
  // Saved first, because `ring pr trust` needs it when the checkout is refused.
  saveState(root, state);
  checkOut(root, state, earlierHead);
  // The branch may ignore other files than the one that was left.
  saveState(root, { ...state, checked_out: pull.commit, unrelated: state.review ? state.unrelated : uncommitted(root).untracked });
  const { labels, issues, comments, resolved_threads } = state;
  return { text: describe(root, state, idlePosts(discussion)), json: { pull, labels, issues, comments, resolved_threads, checks } };
}

function describe(root: string, state: State, idle: number): string {
  const { pull, labels, issues, checks } = state;
  const open = state.comments.filter(({ closed, source }) => !closed && source !== 'ci');
  const leftOut = [count(state.resolved_threads, 'resolved thread'), count(idle, 'post that asks nothing', 'posts that ask nothing')];
  const files = filesOf(root, state);
  const unpushed = commitsBetween(root, pull.commit, headCommit(root) ?? pull.commit).length;
  const marks = [pull.draft && 'draft', pull.conflicts && 'conflicts with its base', pull.review_decision?.toLowerCase().replace('_', ' ')];
  const isTrusted = mayRun(root, state);
  const results = [checks && describeTally(checks), state.awaited_checks && 'checks are still to start'].filter(Boolean);
  return [
    `#${pull.number} by ${pull.author}: ${quoted(pull.title, 200)} ${pull.url}`,
    [`${pull.branch} into ${pull.base} at ${pull.commit.slice(0, 7)}, checked out as ${state.local_branch}`, ...marks]
      .filter(Boolean)
      .join('; '),
    unpushed > 0 && `The local branch is ${count(unpushed, 'commit')} ahead of the pull request.`,
    !isTrusted && 'It comes from a fork. Run none of its code, and make no commit, until the user agrees (`ring pr trust`).',
    `${count(files.length, 'file')}, +${pull.additions} -${pull.deletions}: ${oneLine(shortList(files, 8))}`,
    labels.length > 0 && `Labels: ${oneLine(shortList(labels, 10))}`,
    pull.milestone && `Milestone: ${oneLine(pull.milestone)}`,
    issues.length > 0 && `Closes: ${shortList(issues.map(({ number, title }) => `#${number} ${quoted(title, 60)}`))}`,
    pull.body.trim() && `Description:\n${fenced(oneLine(pull.body.replace(/<!--.*?-->/gs, ''), 500))}`,
    `CI: ${results.join(', ') || 'nothing ran'}${checks?.failed ? '. Each failure is an item to decide.' : ''}`,
    `Open comments: ${open.length} (left out: ${leftOut.join(', ')})`,
    ...bySource(open),
    `Checks here: ${localChecks(root)}`,
    `Next: ${nextStep(root, state)}`,
  ]
    .filter(Boolean)
    .join('\n');
}

/** A pull request that breaks its manifest is still one to review. */
function localChecks(root: string): string {
  try {
    return findCheckCommands(root).map(commandLine).join(', ') || 'none found';
  } catch (error) {
    if (error instanceof InputError) return `unknown, because of ${error.message}`;
    throw error;
  }
}

function bySource(comments: Comment[]): string[] {
  const lines = [...groupBy(comments, ({ author }) => author)].map(([author, own]) => {
    const kinds = [...groupBy(own, ({ kind }) => kind)].map(([kind, { length }]) => count(length, NOUNS[kind]));
    const outdated = own.filter((comment) => comment.outdated).length;
    return `  ${author} (${own[0]?.source}): ${kinds.join(', ')}${outdated > 0 ? ` (${outdated} outdated)` : ''}`;
  });
  return lines.length > 10 ? [...lines.slice(0, 10), `  and ${lines.length - 10} more authors`] : lines;
}
