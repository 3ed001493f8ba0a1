// One list of everything that the user decides on: the reviewers' findings and questions, and the existing comments
// with the reviewers' verdicts on them.
import { SEVERITIES, reviewAnswers, reviewStatus, type Finding, type Question, type ReviewStatus, type Severity } from '../review/api.js';
import { InputError, Refusal } from '../../shared/errors.js';
import { oneLine, shortList } from '../../shared/markdown.js';
import { s } from '../../shared/schema.js';
import { judgementSchema, type Comment, type Decision, type SignedJudgement, type State } from './state.js';

/** `split`: reviewers differ. `unjudged`: it came after the review. */
export type Stance = 'new' | 'question' | 'agreed' | 'contested' | 'split' | 'fixed' | 'no request' | 'unjudged';

export interface Item {
  id: string;
  stance: Stance;
  severity?: Severity;
  file?: string;
  line?: number;
  title: string;
  /** Who says so, such as `coderabbitai (bot) + security-reviewer`. */
  sources: string;
  judgements: SignedJudgement[];
  comment?: Comment;
  finding?: Finding;
  question?: Question;
  decision?: Decision;
}

export interface Board {
  status: ReviewStatus;
  items: Item[];
}

const STANCES = { agree: 'agreed', contest: 'contested', fixed: 'fixed', no_request: 'no request' } as const;
const answerSchema = s.object({ comments: s.optional(s.record(judgementSchema)) });

/** A later round's verdicts on a comment replace the earlier ones. Like a decision, a verdict is reset when a person writes again. */
export function judgementsOf(root: string, state: State): Record<string, SignedJudgement[]> {
  const latest = new Map<string, SignedJudgement[]>();
  for (const { reviewer, value } of state.review ? reviewAnswers(root, state.review.id, answerSchema) : []) {
    for (const [id, judgement] of Object.entries(value.comments ?? {})) {
      latest.set(id, [...(latest.get(id) ?? []), { reviewer, judgement, last_human_post: state.review?.seen_posts[id] }]);
    }
  }
  const standing = ({ id, last_human_post }: Comment): SignedJudgement[] =>
    (latest.get(id) ?? state.earlier_judgements[id] ?? []).filter((signed) => signed.last_human_post === last_human_post);
  return Object.fromEntries(state.comments.map((comment) => [comment.id, standing(comment)]));
}

/** Judged against the reviewed content, so that it stays valid while fixes change the working tree. */
export function boardOf(root: string, state: State): Board | undefined {
  if (!state.review) return undefined;
  const status = reviewStatus(root, state.review.id, state.review.tree);
  const judgements = judgementsOf(root, state);
  const items = [
    ...status.findings
      .filter(({ id, fate }) => fate === 'new' || fate === 'remains' || (fate === 'fixed' && id in state.decisions))
      .map(ofFinding),
    ...status.questions.filter(({ decision }) => !decision).map(ofQuestion),
    ...state.comments
      .filter(({ id, closed }) => !closed || id in state.decisions)
      .map((comment) => ofComment(comment, judgements[comment.id] ?? [])),
  ].map((item) => ({ ...item, decision: decisionOn(item, state) }));
  const rank = ({ severity }: Item): number => (severity ? SEVERITIES.indexOf(severity) : SEVERITIES.length);
  return { status, items: items.sort((a, b) => rank(a) - rank(b)) };
}

export function requireBoard(root: string, state: State): Board {
  const board = boardOf(root, state);
  if (!board) throw new Refusal('The reviewers have not looked at this pull request yet. Run `ring pr review`.');
  if (board.status.pending.length > 0) throw new Refusal('Not every reviewer has answered. `ring pr status` prints the missing calls.');
  return board;
}

export function pickItems(items: Item[], ids: string[]): Item[] {
  return ids
    .flatMap((word) => word.split(','))
    .filter(Boolean)
    .map((id) => {
      const item = items.find((candidate) => candidate.id === id.toUpperCase());
      if (!item) throw new InputError(`There is no item "${oneLine(id, 40)}". \`ring pr status\` lists them.`);
      return item;
    });
}

export function needsDecision({ decision, stance, comment, finding }: Item): boolean {
  return !decision && stance !== 'no request' && !comment?.closed && finding?.fate !== 'fixed';
}

export function isSerious({ severity }: Item): boolean {
  return severity === 'critical' || severity === 'high';
}

export function idsOf(list: { id: string }[]): string {
  return shortList(
    list.map(({ id }) => id),
    20,
  );
}

/** Someone's title on one line, with no escapes: the outer marks give way to those inside it. */
export function quoted(title: string, maxLength: number): string {
  const line = oneLine(title, maxLength);
  return line.includes('"') ? `“${line}”` : `"${line}"`;
}

export function placeOf({ file, line }: Pick<Item, 'file' | 'line'>): string {
  return file === undefined ? '' : oneLine(line === undefined ? file : `${file}:${line}`);
}

export function decisionOn({ id, comment }: Pick<Item, 'id' | 'comment'>, { decisions }: State): Decision | undefined {
  return decisions[id]?.last_human_post === comment?.last_human_post ? decisions[id] : undefined;
}

function ofFinding(finding: Finding): Item {
  const { id, severity, file, line, title, reviewers, fate } = finding;
  return {
    id,
    stance: fate === 'fixed' ? 'fixed' : 'new',
    severity,
    file,
    line,
    title,
    sources: reviewers.join(' + '),
    judgements: [],
    finding,
  };
}

function ofQuestion(question: Question): Item {
  const { id, file, line, reviewer } = question;
  return { id, stance: 'question', severity: 'medium', file, line, title: question.question, sources: reviewer, judgements: [], question };
}

/** A bot opens with a line of badges, and gives its point in bold below. */
export function titleOf({ text, source }: Comment): string {
  return oneLine((source === 'bot' && /^\*\*([^*\n]{8,})\*\*$/m.exec(text)?.[1]) || text, 100);
}

function ofComment(comment: Comment, judgements: SignedJudgement[]): Item {
  const { id, file, line, author, source } = comment;
  const who = (verdict: string): string[] =>
    judgements.filter(({ judgement }) => judgement.verdict === verdict).map(({ reviewer }) => reviewer);
  // One reviewer who sees a request outweighs another who sees none.
  const verdicts = [...new Set(judgements.map(({ judgement }) => judgement.verdict))].filter(
    (each, _, all) => each !== 'no_request' || all.length === 1,
  );
  const stance = verdicts.length > 1 ? 'split' : verdicts[0] ? STANCES[verdicts[0]] : 'unjudged';
  const severities = judgements.flatMap(({ judgement }) => (judgement.verdict === 'agree' ? (judgement.severity ?? 'medium') : []));
  const sources = [
    [`${author} (${source})`, ...who('agree')].join(' + '),
    who('contest').length > 0 && `contested by ${who('contest').join(', ')}`,
    who('fixed').length > 0 && `fixed, says ${who('fixed').join(', ')}`,
  ];
  const severity = SEVERITIES.find((each) => severities.includes(each));
  return { id, stance, severity, file, line, title: titleOf(comment), sources: sources.filter(Boolean).join('; '), judgements, comment };
}
