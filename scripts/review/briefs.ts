// Writes the briefs of one round.
import path from 'node:path';
import { writeAtomic } from '../shared/atomic-file.js';
import { MAX_INLINE_BYTES, createBrief } from '../shared/briefs/store.js';
import { importFrom } from '../shared/commands.js';
import { messageOf } from '../shared/errors.js';
import { count, fenced, oneLine, paragraphs, shortList } from '../shared/markdown.js';
import type { JsonSchema } from '../shared/schema.js';
import { changedFiles, treeExists, type FileChange } from '../shared/tree.js';
import { relativePath } from '../shared/workspace.js';
import { standardsFor } from '../standards/api.js';
import { answerExample, answerSchemaFor } from './answer.js';
import { ANSWER_RULES, LATER_ROUND_RULE, diffBlock, earlierSections, section } from './brief-text.js';
import { MAX_DIFF_BYTES, isMachineMade, partsOf, patchesOf, writePages, type Page } from './diff.js';
import { isOpen } from './finding.js';
import { repliesOf } from './replies.js';
import { reviewFile, type Review, type Round, type Seat } from './store.js';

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

interface Analysis {
  summaryFor(reviewer: string): string;
}

/** Room for what `createBrief` and the hook add. */
const ENVELOPE_BYTES = 2_500;
const LISTED_FILES = 80;

/** Prepares what the round's briefs share, and returns the function that writes one reviewer's. */
export async function briefWriter(root: string, review: Review, changes: FileChange[], { notes, extra }: Additions): Promise<(name: string) => Seat> {
  const { id, round, scope, context, requirements } = review;
  const roundFile = (name: string): string => reviewFile(root, id, `round-${round.number}`, name);
  const machineMade = new Set(changes.filter((change) => isMachineMade(root, change.path)));
  const written = changes.filter((change) => !machineMade.has(change));
  const parts = partsOf(writePages(root, roundFile('change'), patchesOf(root, round.base, round.tree, written, MAX_DIFF_BYTES)));
  const overview = paragraphs(
    fileList(root, changes, roundFile('files.txt')),
    machineMade.size > 0 && setAside(root, round, [...machineMade], roundFile('generated.diff')),
    scope?.staged && 'The staged content is under review, and a file on disk may differ from it: read one with `git show :./PATH`.',
  );
  const analysis = await analyse(root, round, roundFile('analysis'));
  const sincePages = new Map<number, Page[]>();
  const editsSince = (seen: Round): Page[] => {
    const inReview = new Set([...round.files, ...seen.files]);
    const edits = changedFiles(root, seen.tree, round.tree).filter((change) => inReview.has(change.path) && !isMachineMade(root, change.path));
    const pages = sincePages.get(seen.number) ?? writePages(root, roundFile(`since-${seen.number}`), patchesOf(root, seen.tree, round.tree, edits));
    sincePages.set(seen.number, pages);
    return pages;
  };

  return (name) => {
    const asked = round.carried.findings.filter((finding) => isOpen(finding) && finding.reviewers.includes(name)).map((finding) => finding.id);
    const seen = lastRoundAnswered(root, review, name);
    const edits = seen && editsSince(seen);
    // After a full review, one reader can judge a small fix, however large the change.
    const readings = edits ? partsOf(edits) : parts;
    const briefs = readings.map((pages, index) => {
      const [own, added] = index === 0 ? [asked, extra?.(name)] : [[], undefined];
      const body = (inline: boolean): string =>
        paragraphs(
          `# Review${round.number > 1 ? `, round ${round.number}` : ''}${scope ? `: ${oneLine(scope.label, 200)}` : ''}`,
          readings.length > 1 && `The diff is split among ${readings.length} reviewers in your role. Yours is part ${index + 1}; read any other code that you need.`,
          section('Requirements', requirements && fenced(requirements)),
          section('Context from the user', context && `${fenced(context)}\nIt directs your attention. It lowers no severity and skips no check.`),
          notes,
          standardsFor(root, path.resolve(root, review.standards_dir), name, round.files).block,
          section('Static analysis', analysis(name)),
          section('The change', overview, edits ? `The whole diff is in ${parts.flat().map(({ file }) => file).join(', ') || 'no file'}.` : pages.length > 0 && diffBlock(pages, inline)),
          seen && section(`Edits since round ${seen.number}`, LATER_ROUND_RULE, pages.length > 0 ? diffBlock(pages, inline) : 'None in the files under review.'),
          earlierSections(round.carried, name, own, round.number - 1),
          added?.text,
          ANSWER_RULES,
        );
      const whole = body(true);
      return createBrief(root, {
        agent: name,
        label: `Review${readings.length > 1 ? ` part ${index + 1}` : ''}: ${name.replace(/-reviewer$/, '')}`,
        body: Buffer.byteLength(whole) + ENVELOPE_BYTES <= MAX_INLINE_BYTES ? whole : body(false),
        answerSchema: answerSchemaFor(own, added?.fields),
        answerExample: { ...answerExample(own), ...added?.example },
      }).id;
    });
    return { name, briefs, asked };
  };
}

/** A reviewer that missed a round has not seen that round's code. */
function lastRoundAnswered(root: string, { id, earlier_rounds }: Review, name: string): Round | undefined {
  return earlier_rounds.findLast((round) => {
    const seat = round.seats.find((candidate) => candidate.name === name);
    if (!seat || seat.briefs.length === 0) return false;
    const answered = repliesOf(root, id, { ...round, seats: [seat] }).map(({ brief }) => brief);
    return seat.briefs.every((brief) => answered.includes(brief)) && treeExists(root, round.tree);
  });
}

function fileList(root: string, changes: FileChange[], file: string): string {
  const lines = changes.map(({ status, path: name, oldPath }) => oneLine(`${status} ${oldPath ? `${oldPath} -> ` : ''}${name}`));
  if (lines.length <= LISTED_FILES) return fenced(lines.join('\n'));
  writeAtomic(file, `${lines.join('\n')}\n`);
  return `${count(lines.length, 'file')} changed. They are listed in ${relativePath(root, file)}.`;
}

function setAside(root: string, { base, tree }: Round, changes: FileChange[], file: string): string {
  writeAtomic(file, `${patchesOf(root, base, tree, changes).map(({ text }) => text).join('\n')}\n`);
  const names = shortList(changes.map((change) => JSON.stringify(change.path)));
  return `Generated, vendored and lock files (${names}) have their diff in ${relativePath(root, file)}. Search it where it bears on your subject.`;
}

/** A review is worth having without analysis, so a failure becomes a warning on the round and a line in each brief. */
async function analyse(root: string, round: Round, outputDir: string): Promise<(reviewer: string) => string> {
  try {
    const { analyzeForReview } = await importFrom<{ analyzeForReview(root: string, options: object): Promise<Analysis> }>('analyze', 'api');
    const analysis = await analyzeForReview(root, { base: round.base, tree: round.tree, outputDir });
    return (reviewer) => analysis.summaryFor(reviewer);
  } catch (error) {
    const cause = /Cannot find (package|module)/.test(messageOf(error)) ? 'a package is missing; run `ring doctor --install`' : oneLine(messageOf(error), 200);
    round.warnings = [...new Set([...round.warnings, `Reviewed without static analysis: ${cause}`])];
    return () => 'None could be made for this review. Find callers and data flow by searching.';
  }
}
