// The verdict on the pull request, and what became of each source's items.
import { describeLeftOut } from '../branch/api.js';
import type { Result } from '../../shared/command.js';
import { count, oneLine, paragraphs } from '../../shared/markdown.js';
import { sameContent } from '../../git/tree.js';
import { areVerified, isFix, verifiedCommit } from './fixes.js';
import { idsOf, isSerious, needsDecision, requireBoard, type Item } from './items.js';
import { ciWait, hasUnreviewedCommits, nextStep } from './next.js';
import { itemLine, standingCounts } from './overview.js';
import { workSnapshot } from './snapshot.js';
import { ACTIONS, writeBeside, type State } from './state.js';

const VERDICTS = { ready: 'READY FOR MERGE', waiting_for_ci: 'WAITING FOR CI', needs_changes: 'NEEDS CHANGES' };

/** What someone must act on. A wait for CI is not among them. */
function changesNeeded(root: string, state: State, items: Item[]): string[] {
  const { pull, checks } = state;
  const fixes = items.filter(isFix);
  const undecided = items.filter(needsDecision);
  const kept = items.filter((item) => isSerious(item) && ['skip', 'defer', 'comment'].includes(item.decision?.action ?? ''));
  return [
    undecided.length > 0 && `${count(undecided.length, 'item')} undecided`,
    kept.length > 0 && `critical or high and not fixed: ${idsOf(kept)}`,
    !areVerified(state, fixes)
      ? 'the fixes are not verified'
      : fixes.length > 0 && !verifiedCommit(root, state, pull.commit) && 'the fixes are not pushed',
    hasUnreviewedCommits(root, state) && 'it has commits that no reviewer has seen',
    checks && checks.failed > 0 && 'CI failed',
    pull.review_decision === 'CHANGES_REQUESTED' && 'a reviewer on GitHub has requested changes',
    pull.conflicts && 'it conflicts with its base',
    pull.draft && 'it is a draft',
  ].filter((obstacle) => typeof obstacle === 'string');
}

function checkLines(root: string, state: State): string[] {
  const { last_verify: last, verified } = state;
  if (!last) return [`Checks passed here: ${verified?.commands.join(', ') ?? 'none run'}`];
  return [
    `Checks passed here: ${last.passed.join(', ') || 'none'}`,
    last.failed.length > 0 && `Checks not passed here: ${last.failed.join(', ')}`,
    ...describeLeftOut(last.not_run, last.failed_earlier),
    !sameContent(root, last.tree, workSnapshot(root, state)) && 'The files have changed since those checks.',
  ].filter((line) => typeof line === 'string');
}

export function summary(root: string, state: State): Result {
  const board = requireBoard(root, state);
  const changes = changesNeeded(root, state, board.items);
  const wait = ciWait(state);
  const obstacles = wait ? [...changes, wait] : changes;
  const verdict = changes.length > 0 ? 'needs_changes' : wait ? 'waiting_for_ci' : 'ready';
  const groups = ACTIONS.map((action) => ({ action, items: board.items.filter(({ decision }) => decision?.action === action) })).filter(
    ({ items }) => items.length > 0,
  );
  const detailed = (item: Item): string => `- ${itemLine(item)}${item.decision?.reason ? `: ${oneLine(item.decision.reason)}` : ''}`;
  const file = writeBeside(
    root,
    state,
    'summary.txt',
    paragraphs(...groups.map(({ action, items }) => [`${action}:`, ...items.map(detailed)].join('\n'))),
  );
  const sources = (['human', 'bot', 'ci', undefined] as const).flatMap((source) => {
    const own = board.items.filter(({ comment }) => comment?.source === source);
    return own.length > 0 ? `From ${source ?? 'reviewers'}: ${standingCounts(state, own)}` : [];
  });
  const whenDone =
    verdict === 'ready'
      ? 'nothing is left. Merging is up to the user.'
      : 'tell the user what blocks the merge. Once that changes, `ring pr open` reads the pull request again.';
  const next = nextStep(root, state, board, { whenDone });
  const lines = [
    `#${state.pull.number}: ${VERDICTS[verdict]}${obstacles.length > 0 ? ` (${obstacles.join('; ')})` : ''}`,
    ...(state.checks?.passed === 0 ? ['No CI check has passed on its head.'] : []),
    ...sources,
    ...groups.map(({ action, items }) => `${action} (${items.length}): ${idsOf(items)}`),
    ...checkLines(root, state),
    `Each decision with its reason: ${file}`,
    `Next: ${next}`,
  ];
  return { text: lines.join('\n'), json: { ready: verdict === 'ready', verdict, obstacles, decisions: state.decisions, next } };
}
