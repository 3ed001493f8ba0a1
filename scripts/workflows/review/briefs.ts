// Writes the briefs of one round.
import path from 'node:path';
import { MAX_INLINE_BYTES, createBrief, type Brief } from '../../agents/briefs/store.js';
import { fenced, oneLine, paragraphs } from '../../shared/markdown.js';
import type { JsonSchema } from '../../shared/schema.js';
import { sameContent, treeExists } from '../../git/tree.js';
import { standardsFor } from '../../standards/api.js';
import type { Analysis } from './analysis.js';
import { answerExample, answerSchemaFor } from './answer.js';
import { ANSWER_RULES, LATER_ROUND_RULE, diffBlock, earlierSections, leanRule, secondAskingText, section } from './brief-text.js';
import { openFindingsOf, type Finding } from './finding.js';
import type { Material } from './material.js';
import { shortName } from './pool.js';
import type { Reply } from './replies.js';
import type { PastRound, Review, Seat } from './store.js';

/** What a caller adds for one reviewer. Where a large change is split, it goes to that reviewer's first brief. */
export interface Extra {
  /** Markdown. Other people's text in it goes through `fenced`. */
  text?: string;
  /** More keys of the answer. Each is required unless made with `s.optional`. Read them with `reviewAnswers`. */
  fields?: Record<string, JsonSchema>;
  example?: object;
}

export interface Additions {
  /** Markdown for every reviewer, such as a red test that was edited on the way. */
  notes?: string;
  extra?: (reviewer: string) => Extra | undefined;
}

export interface Sources extends Additions {
  material: Material;
  analysis: Analysis;
}

/** Room for the answer's shape, which `createBrief` adds. */
const ENVELOPE_BYTES = 2_500;

export function seatReviewer(root: string, review: Review, name: string, { material, analysis, notes, extra }: Sources): Seat {
  const { round, scope, context, requirements } = review;
  const asked = openFindingsOf(round.carried, name).map(({ id }) => id);
  const seen = lastRoundSeen(root, review, name);
  // After a full review, one reader can judge a small fix, however large the change.
  const parts = material.partsFor(name, seen);
  const opening = paragraphs(
    `# Review${round.number > 1 ? `, round ${round.number}` : ''}${scope ? `: ${oneLine(scope.label, 200)}` : ''}`,
    section('Requirements', requirements && fenced(requirements)),
    section('Context from the user', context && `${fenced(context)}\nIt directs your attention. It lowers no severity and skips no check.`),
    notes,
    round.pool === 'lean' && leanRule(name),
    standardsBlock(root, review, name),
    section('Static analysis', analysis.summaryFor(name)),
    section('The change', material.overview),
    round.pool === 'lean' && 'The diff below has wide context, often the whole file. Its `+` and `-` lines are the change.',
    seen && material.pages.length > 0 && `The whole diff is in ${material.pages.map(({ file }) => file).join(', ')}.`,
    seen && section(`Edits since round ${seen.number}`, LATER_ROUND_RULE),
  );
  const briefs = parts.map((pages, index) => {
    const [own, added] = index === 0 ? [asked, extra?.(name)] : [[], undefined];
    const body = (inline: boolean): string =>
      paragraphs(
        opening,
        parts.length > 1 &&
          `The diff is split among ${parts.length} reviewers in your role, and this is part ${index + 1}. ` +
            'Report on your part, and on how it fits the rest. Read any other code that you need.',
        diffBlock(pages, inline),
        earlierSections(round.carried, name, own, round.number - 1),
        added?.text,
        ANSWER_RULES,
      );
    const whole = body(true);
    return createBrief(root, {
      agent: name,
      label: `Review${parts.length > 1 ? ` part ${index + 1}` : ''}: ${shortName(name)}`,
      body: Buffer.byteLength(whole) + ENVELOPE_BYTES <= MAX_INLINE_BYTES ? whole : body(false),
      answerSchema: answerSchemaFor(own, added?.fields),
      answerExample: { ...answerExample(own), ...added?.example },
    });
  });
  return { name, briefs: briefs.map(({ id }) => id), asked };
}

export function createSecondAsking(root: string, review: Review, { reviewer, brief, value }: Reply, unverified: Finding[]): Brief {
  return createBrief(root, {
    agent: reviewer,
    label: `Recheck: ${shortName(reviewer)}`,
    body: paragraphs(secondAskingText(brief, value.summary, unverified), standardsBlock(root, review, reviewer), ANSWER_RULES),
    answerSchema: answerSchemaFor([]),
    answerExample: answerExample([]),
  });
}

function standardsBlock(root: string, { standards_dir, round }: Review, reviewer: string): string {
  return standardsFor(root, path.resolve(root, standards_dir), reviewer, round.files, { seriousOnly: round.pool === 'lean' }).block;
}

/**
 * The round since which this reviewer need only read the edits. There is none if it never answered, if the base has
 * moved and brought other code into the change, or if the same code is up again with a new request.
 */
function lastRoundSeen(root: string, { round, earlier_rounds }: Review, name: string): PastRound | undefined {
  const seen = earlier_rounds.findLast(({ answered }) => answered.includes(name));
  if (!seen || !treeExists(root, seen.tree)) return undefined;
  return sameContent(root, seen.base, round.base) && !sameContent(root, seen.tree, round.tree) ? seen : undefined;
}
