// What the engineers said about a service. A hook keeps their answers from the orchestrating model, so Ring prints them.
import fs from 'node:fs';
import path from 'node:path';
import { writeJson } from '../../shared/atomic-file.js';
import { dispatchText, readAnswer, readBrief, whyUnanswered } from '../../agents/briefs/store.js';
import type { Result } from '../../shared/command.js';
import { Refusal } from '../../shared/errors.js';
import { fenced, oneLine } from '../../shared/markdown.js';
import { s, type Infer } from '../../shared/schema.js';
import { sha256 } from '../../shared/sha256.js';
import { readJson } from '../../shared/text-file.js';
import { validated } from '../../shared/validate.js';
import { findProjectRoot, relativePath } from '../../shared/workspace.js';

export const answerSchema = s.object({
  summary: s.text(),
  start: s.text(),
  unchecked: s.optional(s.array(s.object({ upstream: s.text(), why: s.text() }))),
  blocked: s.optional(s.string()),
});
type Answer = Infer<typeof answerSchema>;

const recordSchema = s.object({ format_version: s.enum([1]), briefs: s.array(s.text()) });

export const rootOf = (dir: string): string => findProjectRoot(dir) ?? dir;

function recordFile(dir: string): string {
  const key = sha256(relativePath(rootOf(dir), dir)).slice(0, 12);
  return path.join(rootOf(dir), '.ring', 'readyz', `briefs-${key}.json`);
}

/** Oldest first. */
function briefsOf(dir: string): string[] {
  const file = recordFile(dir);
  return fs.existsSync(file) ? validated(recordSchema, readJson(file), relativePath(rootOf(dir), file)).briefs : [];
}

/** A new plan starts the record afresh; a round of repair adds to it. */
export function recordBrief(dir: string, brief: string, isPlan: boolean): void {
  writeJson(recordFile(dir), { format_version: 1, briefs: [...(isPlan ? [] : briefsOf(dir)), brief] });
}

/** Every round's summary and upstreams, with the latest answer on how to start the service. */
export function engineersWord(dir: string): Answer | undefined {
  const answers = briefsOf(dir).flatMap((brief) => readAnswer(rootOf(dir), brief, answerSchema)?.value ?? []);
  const last = answers.at(-1);
  const unchecked = new Map(answers.flatMap((answer) => answer.unchecked ?? []).map((entry) => [entry.upstream, entry]));
  return last && { ...last, summary: answers.map(({ summary }) => summary).join(' Then: '), unchecked: [...unchecked.values()] };
}

export function describeWord({ summary, start, unchecked = [], blocked }: Answer): string[] {
  return [
    ...(blocked ? [`Blocked: ${oneLine(blocked, 500)}`] : []),
    `Changed: ${oneLine(summary, 2_000)}`,
    ...unchecked.map(({ upstream, why }) => oneLine(`Left unchecked: ${upstream}: ${why}`, 400)),
    'To start it:',
    fenced(start),
  ];
}

export function showAnswer(dir: string): Result {
  const [root, brief, word] = [rootOf(dir), briefsOf(dir).at(-1), engineersWord(dir)];
  if (brief === undefined) throw new Refusal('No engineer has had a brief for this folder. `ring readyz --plan DIR --fix` writes one.');
  if (!word || !readAnswer(root, brief, answerSchema))
    throw new Refusal(`Brief ${brief}: ${whyUnanswered(root, brief)}.\n${dispatchText(root, [readBrief(root, brief)])}`);
  return {
    text: ["The engineer's report, which Ring has not checked:", ...describeWord(word)].join('\n'),
    json: word,
    exitCode: word.blocked ? 1 : 0,
  };
}
