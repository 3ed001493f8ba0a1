// Generated from scripts/workflows/review/briefs.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { MAX_INLINE_BYTES, createBrief } from "../../agents/briefs/store.js";
import { fenced, oneLine, paragraphs } from "../../shared/markdown.js";
import { sameContent, treeExists } from "../../git/tree.js";
import { standardsFor } from "../../standards/api.js";
import { answerExample, answerSchemaFor } from "./answer.js";
import { ANSWER_RULES, LATER_ROUND_RULE, diffBlock, earlierSections, leanRule, secondAskingText, section } from "./brief-text.js";
import { openFindingsOf } from "./finding.js";
import { shortName } from "./pool.js";
const ENVELOPE_BYTES = 2500;
export function seatReviewer(root, review, name, { material, analysis, notes, extra }) {
  const { round, scope, context, requirements } = review;
  const asked = openFindingsOf(round.carried, name).map(({ id }) => id);
  const seen = lastRoundSeen(root, review, name);
  const parts = material.partsFor(name, seen);
  const opening = paragraphs(
    `# Review${round.number > 1 ? `, round ${round.number}` : ""}${scope ? `: ${oneLine(scope.label, 200)}` : ""}`,
    section("Requirements", requirements && fenced(requirements)),
    section("Context from the user", context && `${fenced(context)}
It directs your attention. It lowers no severity and skips no check.`),
    notes,
    round.pool === "lean" && leanRule(name),
    standardsBlock(root, review, name),
    section("Static analysis", analysis.summaryFor(name)),
    section("The change", material.overview),
    round.pool === "lean" && "The diff below has wide context, often the whole file. Its `+` and `-` lines are the change.",
    seen && material.pages.length > 0 && `The whole diff is in ${material.pages.map(({ file }) => file).join(", ")}.`,
    seen && section(`Edits since round ${seen.number}`, LATER_ROUND_RULE)
  );
  const briefs = parts.map((pages, index) => {
    const [own, added] = index === 0 ? [asked, extra?.(name)] : [[], void 0];
    const body = (inline) => paragraphs(
      opening,
      parts.length > 1 && `The diff is split among ${parts.length} reviewers in your role, and this is part ${index + 1}. Report on your part, and on how it fits the rest. Read any other code that you need.`,
      diffBlock(pages, inline),
      earlierSections(round.carried, name, own, round.number - 1),
      added?.text,
      ANSWER_RULES
    );
    const whole = body(true);
    return createBrief(root, {
      agent: name,
      label: `Review${parts.length > 1 ? ` part ${index + 1}` : ""}: ${shortName(name)}`,
      body: Buffer.byteLength(whole) + ENVELOPE_BYTES <= MAX_INLINE_BYTES ? whole : body(false),
      answerSchema: answerSchemaFor(own, added?.fields),
      answerExample: { ...answerExample(own), ...added?.example }
    });
  });
  return { name, briefs: briefs.map(({ id }) => id), asked };
}
export function createSecondAsking(root, review, { reviewer, brief, value }, unverified) {
  return createBrief(root, {
    agent: reviewer,
    label: `Recheck: ${shortName(reviewer)}`,
    body: paragraphs(secondAskingText(brief, value.summary, unverified), standardsBlock(root, review, reviewer), ANSWER_RULES),
    answerSchema: answerSchemaFor([]),
    answerExample: answerExample([])
  });
}
function standardsBlock(root, { standards_dir, round }, reviewer) {
  return standardsFor(root, path.resolve(root, standards_dir), reviewer, round.files, { seriousOnly: round.pool === "lean" }).block;
}
function lastRoundSeen(root, { round, earlier_rounds }, name) {
  const seen = earlier_rounds.findLast(({ answered }) => answered.includes(name));
  if (!seen || !treeExists(root, seen.tree)) return void 0;
  return sameContent(root, seen.base, round.base) && !sameContent(root, seen.tree, round.tree) ? seen : void 0;
}
