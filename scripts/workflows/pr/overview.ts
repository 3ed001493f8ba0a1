// The review's status. Lists are cut to what a model needs, with the rest in a file.
import { dispatchText } from '../../agents/briefs/store.js';
import type { Result } from '../../shared/command.js';
import { oneLine } from '../../shared/markdown.js';
import { boardOf, idsOf, needsDecision, placeOf, quoted, type Item, type Stance } from './items.js';
import { nextStep } from './next.js';
import { writeBeside, type Action, type State } from './state.js';

const LIST_BYTES = 4_000;
const HEADINGS: Record<Stance, string> = {
  new: 'new',
  question: 'for the user to settle',
  agreed: 'agreed with',
  contested: 'contested',
  split: 'with reviewers split',
  fixed: 'already fixed',
  'no request': 'asking for nothing',
  unjudged: 'newer than the review',
};
const FIXED_HERE = 'fixed in this review';
const OUTCOMES: Record<Action, string> = {
  fix: 'to fix or verify',
  done: HEADINGS.fixed,
  contest: HEADINGS.contested,
  skip: 'skipped',
  defer: 'deferred',
  comment: 'commented on',
};

export function itemLine(item: Item): string {
  const { id, severity, stance, title, sources, finding } = item;
  const marks = [
    severity,
    finding?.proof?.state === 'reproduced' && 'reproduced',
    (!severity || stance === 'split' || stance === 'question') && stance,
  ];
  return [id, ...marks, placeOf(item), quoted(title, 90), `[${sources.replaceAll('-reviewer', '')}]`].filter(Boolean).join(' ');
}

function withinBudget(lines: string[], file: string): string[] {
  let left = LIST_BYTES;
  const shown = lines.filter((line) => (left -= Buffer.byteLength(line) + 1) >= 0);
  return shown.length < lines.length ? [...shown, `${lines.length - shown.length} more in ${file}`] : shown;
}

/** What became of a decided item; of any other, what the reviewers say. */
function standingOf({ review, verified }: State, { id, stance, decision }: Item): string {
  if (!decision) return HEADINGS[stance];
  const isConfirmed = stance === 'fixed' && review?.tree !== decision.commit;
  return decision.action === 'fix' && (isConfirmed || verified?.fixes.includes(id)) ? FIXED_HERE : OUTCOMES[decision.action];
}

export function standingCounts(state: State, items: Item[]): string {
  const standings = items.map((item) => standingOf(state, item));
  const counts = [...new Set([FIXED_HERE, ...Object.values(HEADINGS), ...Object.values(OUTCOMES)])].flatMap((heading) => {
    const amount = standings.filter((standing) => standing === heading).length;
    return amount > 0 ? `${amount} ${heading}` : [];
  });
  return counts.join(', ') || 'no finding and no open comment';
}

export function overview(root: string, state: State): Result {
  const board = boardOf(root, state);
  const next = nextStep(root, state, board);
  if (!board)
    return { text: `#${state.pull.number} is not reviewed yet. Next: ${next}`, json: { number: state.pull.number, items: [], next } };
  const { status, items } = board;
  const json = {
    number: state.pull.number,
    round: status.round,
    reviewers: status.reviewers,
    pending: status.pending.map(({ id, agent }) => ({ id, agent })),
    verifier: status.verifier && { ...status.verifier, id: status.verifierBrief?.id, agent: status.verifierBrief?.agent },
  };
  const notes = [
    ...status.reviewers.flatMap(({ name, state: standing, reason }) =>
      reason && reason !== 'no answer yet' ? `${name}, ${standing.replace('_', ' ')}: ${oneLine(reason, 200)}` : [],
    ),
    ...status.warnings.map((warning) => `Warning: ${oneLine(warning, 200)}`),
  ];
  if (status.pending.length > 0)
    return { text: [...notes, dispatchText(root, status.pending), 'Then run `ring pr status`.'].join('\n'), json };
  const file = writeBeside(root, state, 'items.txt', items.map(itemLine).join('\n'));
  const unverified = status.findings.filter(({ fate }) => fate === 'unverified');
  const withFate = (fate: string, label: string): string | false => {
    const found = status.findings.filter((finding) => finding.fate === fate);
    return found.length > 0 && `${label}: ${idsOf(found)} (${status.report})`;
  };
  const idle = items.filter(({ stance, decision }) => stance === 'no request' && !decision);
  const relayed = status.reviewers.filter((reviewer) => reviewer.relayed).map(({ name }) => name);
  const lines = [
    `#${state.pull.number}, round ${status.round}: ${standingCounts(state, items)}. Decided: ${items.filter(({ decision }) => decision).length}.`,
    ...notes,
    relayed.length > 0 && `Relayed, not seen by Ring: ${relayed.join(', ')}`,
    ...withinBudget(items.filter(needsDecision).map(itemLine), file),
    idle.length > 0 && `No decision needed, though one can be taken: ${idsOf(idle)}`,
    withFate('unverified', 'Set aside, because their quoted code is not there'),
    withFate('refuted', 'Refuted by the verifier'),
    withFate('merged', 'Merged into other findings'),
    status.untried.length > 0 &&
      `If the user allows it, \`ring pr prove\` runs the tests for ${status.untried.join(', ')} in a scratch copy.`,
    status.verifierBrief &&
      `Before any decision, the verifier checks the findings. ${dispatchText(root, [status.verifierBrief])}\nThen run \`ring pr status\` again.`,
    `Next: ${next}`,
  ];
  return { text: lines.filter(Boolean).join('\n'), json: { ...json, items, unverified, next } };
}
