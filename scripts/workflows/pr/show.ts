// Items in full: for the user's decision, and as the batch of fixes.
import { findingMarkdown } from '../review/api.js';
import type { Result } from '../../shared/command.js';
import { count, fenced, oneLine, paragraphs } from '../../shared/markdown.js';
import { commentBlock } from './brief.js';
import { isFix, requireDecided } from './fixes.js';
import { needsDecision, pickItems, placeOf, requireBoard, type Item } from './items.js';
import { nextStep } from './next.js';
import { itemLine } from './overview.js';
import { writeBeside, type State } from './state.js';

const NEAR_LINES = 3;
const MAX_PRINTED_CHARACTERS = 12_000;

function detail(item: Item, all: Item[]): string {
  const { comment, finding, question, judgements, decision } = item;
  const near = all.filter(
    (other) => other !== item && other.file === item.file && Math.abs((other.line ?? NaN) - (item.line ?? NaN)) <= NEAR_LINES,
  );
  const verdicts = judgements.map(({ reviewer, judgement: { verdict, why, fix } }) =>
    oneLine(`${reviewer}, ${verdict}: ${why}${fix ? ` Fix: ${fix}` : ''}`),
  );
  return paragraphs(
    finding ? findingMarkdown(finding) : `### ${itemLine(item)}`,
    comment && `${commentBlock(comment, 4_000)}\n${comment.url}`,
    question && fenced(question.question),
    verdicts.length > 0 && fenced(verdicts.join('\n')),
    near.length > 0 &&
      `At nearly the same line: ${near
        .slice(0, 10)
        .map(({ id }) => id)
        .join(', ')}`,
    decision &&
      `Decided: ${decision.action}${decision.file ? ` in ${oneLine(decision.file)}` : ''}${decision.reason ? `\n${fenced(decision.reason)}` : ''}`,
  );
}

/** The named items, or the worst undecided one. */
export function showItems(root: string, state: State, ids: string[]): Result {
  const board = requireBoard(root, state);
  const undecided = board.items.filter(needsDecision);
  const items = ids.length > 0 ? pickItems(board.items, ids) : undecided.slice(0, 1);
  const closing =
    undecided.length > 0 ? `${count(undecided.length, 'item')} undecided.` : `All is decided. Next: ${nextStep(root, state, board)}`;
  return { text: paragraphs(...items.map((item) => detail(item, board.items)), closing), json: { items } };
}

export function showFixes(root: string, state: State): Result {
  const items = requireDecided(root, state);
  const fixes = items.filter(isFix).sort((a, b) => placeOf(a).localeCompare(placeOf(b), 'en', { numeric: true }));
  const text = paragraphs(...fixes.map((item) => detail(item, fixes)));
  const heading = `${count(fixes.length, 'fix', 'fixes')} of ${count(items.length, 'item')}, in order of file.`;
  const body = text.length > MAX_PRINTED_CHARACTERS ? `Read them in ${writeBeside(root, state, 'fixes.md', text)}.` : text;
  return {
    text: paragraphs(heading, body, `Next: ${nextStep(root, state, undefined, { isBatchShown: true })}`),
    json: { fixes },
  };
}
