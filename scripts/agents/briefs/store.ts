// A brief is what one agent is asked. Each brief and each answer is a file of its own, so agents that finish at
// the same instant need no lock.
import fs from 'node:fs';
import path from 'node:path';
import type { ModelChoice } from '../../project/models.js';
import { writeAtomic, writeJson } from '../../shared/atomic-file.js';
import { InputError } from '../../shared/errors.js';
import { fenced, paragraphs } from '../../shared/markdown.js';
import type { JsonSchema, Schema } from '../../shared/schema.js';
import { readJson, readJsonIfPresent } from '../../shared/text-file.js';
import { isRecord, matches } from '../../shared/validate.js';
import { ringDir } from '../../shared/workspace.js';
import { callFormat } from './call-format.js';
import { modelFor } from './model.js';
import { agentState, wasSentElsewhere } from './running.js';

/** The largest prompt known to reach an agent whole. A longer brief is handed over by its path. */
export const MAX_INLINE_BYTES = 60_000;

export interface BriefSpec {
  /** Without the `ring:` prefix. */
  agent: string;
  /** A few words for the dispatch, such as `Review T-001`. */
  label: string;
  /** Markdown. Other people's text in it goes through `fenced`. */
  body: string;
  /** An object schema. The answer is checked against it as the agent stops. */
  answerSchema: JsonSchema;
  /** Shown to the agent as the shape of its answer. */
  answerExample: object;
}

export interface Brief {
  id: string;
  agent: string;
  label: string;
  answerSchema: JsonSchema;
}

/** The arguments of the `Agent` call that starts a brief. */
export interface Dispatch extends ModelChoice {
  subagent_type: string;
  description: string;
  prompt: string;
}

export interface Answer<T> {
  value: T;
  /** True when a command recorded it, so that Ring did not see the agent give it. */
  relayed: boolean;
  at: string;
}

type Part = 'md' | 'json' | 'answer.json' | 'rejected.txt';

const BRIEF_ID = /^[a-z0-9][a-z0-9-]*$/;

export function briefFile(root: string, id: string, part: Part): string {
  if (!BRIEF_ID.test(id)) throw new InputError(`"${id}" is not a brief id.`);
  return path.join(root, '.ring', 'briefs', `${id}.${part}`);
}

export function briefExists(root: string, id: string): boolean {
  return BRIEF_ID.test(id) && fs.existsSync(briefFile(root, id, 'json'));
}

export function createBrief(root: string, { agent, label, body, answerSchema, answerExample }: BriefSpec): Brief {
  const brief = { id: `${agent}-${crypto.randomUUID().slice(0, 8)}`, agent, label, answerSchema };
  const text = paragraphs(
    `ring-brief: ${brief.id}`,
    body.trim(),
    '## Your answer',
    'A program reads it. End your report with one JSON block of this shape, and keep what comes before it to a sentence.',
    fenced(JSON.stringify({ brief: brief.id, ...answerExample }), 'json'),
  );
  ringDir(root, 'briefs');
  writeAtomic(briefFile(root, brief.id, 'md'), `${text}\n`);
  writeJson(briefFile(root, brief.id, 'json'), brief);
  return brief;
}

export function readBrief(root: string, id: string): Brief {
  const file = briefFile(root, id, 'json');
  if (!fs.existsSync(file)) throw new InputError(`There is no brief "${id}" in this project.`);
  return readJson(file) as Brief;
}

/** The brief whose id a caller kept, unless it kept none or the brief is gone. */
export function findBrief(root: string, id: string | undefined): Brief | undefined {
  return id && briefExists(root, id) ? readBrief(root, id) : undefined;
}

export function readBriefText(root: string, id: string): string {
  return fs.readFileSync(briefFile(root, readBrief(root, id).id, 'md'), 'utf8');
}

type Named = Pick<Brief, 'id' | 'agent' | 'label'>;

/** The hook replaces this prompt with the brief. Its second sentence serves where hooks are off. */
export function dispatchOf({ id, agent, label }: Named): Dispatch {
  return { subagent_type: `ring:${agent}`, description: label, prompt: `ring-brief: ${id} (read .ring/briefs/${id}.md)` };
}

/** Whether an agent is working on this brief, and has yet to answer. */
export function isWorking(root: string, id: string): boolean {
  return agentState(root, id) === 'working' && !isAnswered(root, id);
}

/** The calls for those briefs that no agent is working on, each with its configured model. */
export function dispatchesFor(root: string, briefs: Named[]): Dispatch[] {
  return briefs.filter(({ id }) => !isWorking(root, id)).map((brief) => ({ ...dispatchOf(brief), ...modelFor(root, brief.agent) }));
}

/** For the JSON of an audit, which names the brief too. */
export function dispatchesWithId(root: string, briefs: Named[]): ({ brief: string } & Dispatch)[] {
  return briefs.flatMap((brief) => dispatchesFor(root, [brief]).map((call) => ({ brief: brief.id, ...call })));
}

/** What the orchestrating model is told to do with these briefs: send those that are due, and wait for the others. */
export function dispatchText(root: string, briefs: Named[]): string {
  const format = callFormat();
  const calls = dispatchesWithId(root, briefs).map(({ brief, ...call }) => JSON.stringify(format.argumentsOf(call, brief)));
  const working = briefs.filter(({ id }) => isWorking(root, id)).map(({ id }) => id);
  const intro =
    calls.length === 1
      ? `Call ${format.tool} with exactly this:`
      : `Call ${format.tool} ${calls.length} times in one message, with exactly these:`;
  const advice = working.some((id) => wasSentElsewhere(root, id))
    ? 'Another conversation started this work, so no notice will come here. Ask the user whether that conversation is still open.'
    : format.wait;
  const wait =
    `Still working: ${working.join(', ')}. ${advice} ` +
    'If you know that one has stopped, `ring brief ID --stopped` lets you send it again.';
  return [...(calls.length > 0 ? [intro, ...calls, format.after] : []), working.length > 0 && wait].filter(Boolean).join('\n');
}

/** Undefined while no answer that fits the schema is recorded. */
export function readAnswer<T>(root: string, id: string, schema: Schema<T>): Answer<T> | undefined {
  const stored = readJsonIfPresent(briefFile(root, id, 'answer.json'));
  if (!isRecord(stored) || !matches(schema, stored.value)) return undefined;
  return { value: stored.value, relayed: stored.relayed !== false, at: String(stored.at) };
}

export function isAnswered(root: string, id: string): boolean {
  return fs.existsSync(briefFile(root, id, 'answer.json'));
}

export function wasRejected(root: string, id: string): boolean {
  return fs.existsSync(briefFile(root, id, 'rejected.txt'));
}

/** Why a brief has no answer, such as `no answer yet`. */
export function whyUnanswered(root: string, id: string): string {
  const state = agentState(root, id);
  if (state === 'working') return 'still working';
  if (state === 'stopped' && !wasRejected(root, id)) return 'it stopped before it answered';
  return wasRejected(root, id)
    ? `its answer was malformed (${fs.readFileSync(briefFile(root, id, 'rejected.txt'), 'utf8')})`
    : 'no answer yet';
}
