import { createBrief, type Brief } from '../briefs/store.js';
import { fenced, firstLines, oneLine, paragraphs } from '../../shared/markdown.js';
import { s, type Infer, type JsonSchema } from '../../shared/schema.js';
import { SEVERITIES, type Angle, type Extension, type Finding, type Part, type Run } from './run.js';

const EXPLORER = 'codebase-explorer';
const MOST_KNOWN_FINDINGS = 60;

const numbers = s.array(s.integer({ minimum: 1 }));
export const findingSchema = s.object({
  candidates: s.optional(numbers),
  severity: s.enum(SEVERITIES),
  file: s.text(),
  line: s.integer({ minimum: 1 }),
  quote: s.text(),
  problem: s.text(),
  fix: s.text(),
});
export const dismissalSchema = s.object({ candidates: numbers, reason: s.text() });
export const answerSchema = s.object({
  searched: s.text(),
  unfinished: s.optional(s.string()),
  findings: s.array(findingSchema),
  dismissed: s.array(dismissalSchema),
});
export type ExplorerAnswer = Infer<typeof answerSchema>;

function extended(base: JsonSchema, extension: Extension | undefined, properties: Record<string, JsonSchema> = {}): JsonSchema {
  return {
    ...base,
    properties: { ...base.properties, ...extension?.schema.properties, ...properties },
    required: [...new Set([...(base.required ?? []), ...(extension?.schema.required ?? [])])],
  };
}

/** The schema lists the open candidates, so that a wrong number goes back to the explorer while it still has its context. */
function schemaFor({ extend = {} }: Angle, { open }: Part): JsonSchema {
  const candidates = open.length > 0 ? s.array(s.enum(open)) : s.array(s.integer(), { maxItems: 0 });
  return extended(answerSchema, extend.answer, {
    findings: s.array(extended(findingSchema, extend.finding, { candidates })),
    dismissed: s.array(extended(dismissalSchema, extend.dismissal, { candidates })),
  });
}

function exampleFor({ extend = {} }: Angle, { open }: Part): object {
  const finding = {
    candidates: open.slice(0, 1),
    severity: 'HIGH',
    file: 'path/from/the/project/root',
    line: 12,
    quote: 'that line, copied exactly',
    problem: 'What goes wrong, and when.',
    fix: 'The change to make.',
    ...extend.finding?.example,
  };
  const dismissal = { candidates: open.slice(1, 3), reason: 'Why these need no change.', ...extend.dismissal?.example };
  return {
    searched: 'What you read and searched for.',
    findings: [finding],
    dismissed: open.length > 0 ? [dismissal] : [],
    ...extend.answer?.example,
  };
}

function candidateList(angle: Angle, { open }: Part): string {
  const lines = open.flatMap((number) => {
    const candidate = angle.candidates[number - 1];
    if (!candidate) return [];
    const note = candidate.note ? `  [${oneLine(candidate.note, 400)}]` : '';
    return [`${number}. ${oneLine(candidate.file)}:${candidate.line}  ${oneLine(candidate.text, 160)}${note}`];
  });
  return paragraphs(
    '## Candidates',
    'A program picked these by their shape, so some are fine. Read each in its context. Every number must appear in your answer: ' +
      'under the finding that covers it, or under `dismissed`. Candidates that share a cause and a fix go in one finding; ' +
      'those that share a reason go in one dismissal.',
    fenced(lines.join('\n')),
  );
}

function followUp(part: Part): string {
  if (part.refusal !== undefined)
    return paragraphs('## This is a second try', 'An earlier answer was refused, for this reason:', fenced(part.refusal));
  const rejected = (part.rejections.at(-1) ?? []).map(({ file, line, problem, reason }) =>
    oneLine(`${file}:${line}: ${problem} REFUSED: ${reason}`, 600),
  );
  return paragraphs(
    '## This is a follow-up',
    'An earlier answer left work open. Do only what this brief lists.',
    part.unfinished !== undefined && paragraphs('It was not finished. Continue from what it covered:', fenced(part.searched.join('\n'))),
    rejected.length > 0 && 'These findings failed a check. Correct each and give it again if the code supports it; otherwise leave it out.',
    rejected.length > 0 && fenced(rejected.join('\n')),
  );
}

function knownFindings(findings: Finding[]): string {
  const lines = findings.map(({ angle, file, line, problem }) => oneLine(`${angle} ${file}:${line} ${problem}`, 200));
  return paragraphs(
    '## Found so far',
    'Build on these. Report one of these places again only for a different problem.',
    fenced(firstLines(lines, MOST_KNOWN_FINDINGS).join('\n')),
  );
}

export function briefFor(root: string, run: Run, angle: Angle, part: Part, known: Finding[]): Brief {
  const shares = run.parts.filter((other) => other.angle === angle.id);
  const share = shares.length > 1 ? ` (${shares.indexOf(part) + 1}/${shares.length})` : '';
  const body = paragraphs(
    `# ${run.title}: ${angle.title}${share}`,
    'You check this one angle and no other. Read, and change nothing.',
    run.context,
    angle.instructions,
    part.answers > 0 && followUp(part),
    known.length > 0 && knownFindings(known),
    part.open.length > 0 && candidateList(angle, part),
    '## How to report',
    part.searches
      ? 'Also search for cases that are not listed here, and report them with `"candidates": []`. ' +
          (shares.length > 1 ? 'Other explorers judge more candidates of the same shapes, so search only for other shapes. ' : '') +
          'No findings is a good answer where the code is clean.'
      : 'Judge only what is listed here: another explorer searches the rest of the project.',
    '`quote` is copied from `file` at `line`, and is checked against it: a finding whose quote is not there is refused. ' +
      'If you could not finish, add `"unfinished": "why"`, so that the angle is not reported as clean.',
  );
  const label = oneLine(`${angle.title}${share}`, 60);
  const { agent = EXPLORER } = angle;
  return createBrief(root, { agent, label, body, answerSchema: schemaFor(angle, part), answerExample: exampleFor(angle, part) });
}
