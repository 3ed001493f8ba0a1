// The user's decisions: dismissing a finding, and answering a reviewer's question.
import { InputError } from '../../shared/errors.js';
import { withLock } from '../../shared/lock.js';
import { shortList } from '../../shared/markdown.js';
import { requireConsent, type Consent } from '../../agents/user-consent.js';
import { isOpen, type Decision } from './finding.js';
import { tally } from './ledger.js';
import { reviewStatus, type ReviewStatus } from './status.js';
import { readReview, writeReview, type Review } from './store.js';

const VERB = String.raw`(?<!(?:not|n['’]?t|never) )\b(?:dismiss|ignore|skip)\b`;
const NAMED = new RegExp(String.raw`${VERB}((?:[\s,:&]+(?:[FQ]\d+(?:-F?\d+)?|findings?|and)\b)+)`, 'gi');
/** "F2 is on purpose, dismiss it": the last id named before the verb. */
const REFERRED = new RegExp(String.raw`\b([FQ]\d+)\b(?:(?![FQ]\d)[^\n])*?${VERB} +(?:it|that)\b`, 'gi');
const EVERY = new RegExp(
  String.raw`${VERB} +(?:(?:them )?all(?: of them|(?: the)? findings)?|the rest) *(?:[.,:;!\n]|$|because|but|except)`,
  'i',
);

/** Whether a message dismisses this finding. "Dismiss F1, fix F2" does not dismiss F2, and a question dismisses nothing. */
export function dismisses(message: string, id: string): boolean {
  const said = message
    .split(/(?<=[.!?\n])/)
    .filter((sentence) => !sentence.endsWith('?'))
    .join('');
  const number = Number(id.slice(1));
  const ranges = [...said.matchAll(NAMED)].flatMap(([, list = '']) => [...list.toUpperCase().matchAll(/([FQ])(\d+)(?:-F?(\d+))?/g)]);
  const isNamed = ranges.some(
    ([, letter = '', from, to = from]) => id.startsWith(letter) && number >= Number(from) && number <= Number(to),
  );
  const isReferredTo = [...said.matchAll(REFERRED)].some(([, named]) => named?.toUpperCase() === id);
  return isNamed || isReferredTo || (EVERY.test(said) && !new RegExp(`\\b${id}\\b`, 'i').test(message));
}

/** Needs the user's consent, unless the caller has taken it already and passes that `consent`. */
export function dismissFindings(root: string, id: string, ids: string[], reason: string, consent?: Consent): Promise<ReviewStatus> {
  return decide(root, id, reason, (review) => {
    const open = tally(root, review).findings.filter(isOpen);
    const chosen = [...new Set(ids.map((given) => given.toUpperCase()))].map((given) => pick(open, given, 'finding'));
    const names = chosen.map((finding) => finding.id);
    const given =
      consent ??
      requireConsent(root, {
        since:
          chosen
            .map(({ at }) => at)
            .sort()
            .at(-1) ?? '',
        command: `ring review dismiss ${names.join(' ')} --reason "…"`,
        saying: { word: `dismiss ${names.join(', ')}`, test: (message) => names.every((name) => dismisses(message, name)) },
      });
    return names.map((name) => decisionOf(name, 'dismissed', reason, given));
  });
}

/** `keep` closes the question. `change` turns it into a blocking finding under the same id. */
export function resolveQuestion(
  root: string,
  id: string,
  questionId: string,
  outcome: 'keep' | 'change',
  answer: string,
): Promise<ReviewStatus> {
  return decide(root, id, answer, (review) => {
    const question = pick(
      tally(root, review).questions.filter(({ decision }) => !decision),
      questionId.toUpperCase(),
      'question',
    );
    const consent = requireConsent(root, { since: question.at, command: `ring review resolve ${question.id} --${outcome} --reason "…"` });
    return [decisionOf(question.id, outcome, answer, consent)];
  });
}

async function decide(root: string, id: string, reason: string, take: (review: Review) => Decision[]): Promise<ReviewStatus> {
  if (!reason.trim()) throw new InputError('A decision is recorded with its reason: add --reason "…".');
  await withLock(root, 'review', () => {
    const review = readReview(root, id);
    writeReview(root, { ...review, decisions: [...review.decisions, ...take(review)] });
  });
  return reviewStatus(root, id);
}

function pick<T extends { id: string }>(open: T[], id: string, noun: string): T {
  const item = open.find((candidate) => candidate.id === id);
  if (item) return item;
  throw new InputError(
    `${id} is not an open ${noun} of this review. Open: ${
      shortList(
        open.map((other) => other.id),
        20,
      ) || 'none'
    }.`,
  );
}

function decisionOf(id: string, outcome: Decision['outcome'], reason: string, consent: Consent): Decision {
  const user_message = consent.via === 'message' ? consent.text : undefined;
  return { id, outcome, reason: reason.trim(), at: new Date().toISOString(), via: consent.via, user_message };
}
