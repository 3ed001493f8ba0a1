import { findBrief, isWorking, readAnswer, type Brief } from '../briefs/store.js';
import { withLock } from '../../shared/lock.js';
import type { JsonSchema } from '../../shared/schema.js';
import { answerSchema, briefFor, dismissalSchema, findingSchema, type ExplorerAnswer } from './brief.js';
import { locateQuote } from './quote.js';
import { readRun, saveRun, type Angle, type Candidate, type Finding, type Part, type Rejection, type Run } from './run.js';
import { statusOf, type RunStatus } from './status.js';

/** The first answer and two follow-ups. */
const MOST_ANSWERS = 3;
/** A brief handed out this often with no answer stops holding back the others. */
const MOST_OFFERS = 3;
const MOST_AT_ONCE = 10;

export interface AdvanceOptions {
  /** The caller's own check of a finding whose quote was found. A reason refuses it, and its explorer is asked again. */
  vet?: (finding: Finding, angle: Angle) => string | undefined;
  /** The caller's check of a whole answer, with its own fields. A reason refuses all of it, and its explorer is asked again. */
  vetAnswer?: (answer: ExplorerAnswer & Record<string, unknown>, angle: Angle) => string | undefined;
  /** False takes in answers and hands out nothing. */
  dispatch?: boolean;
}

export interface Progress extends RunStatus {
  root: string;
  /** For `dispatchText`. Empty when nothing is left to ask. */
  pending: Brief[];
  /** Whether every pending brief has gone unanswered so often that the user should decide how to go on. */
  stalled: boolean;
}

/**
 * Takes in the answers that have arrived and writes the briefs that are due. An answer is checked once, on arrival,
 * so later edits to the code change no verdict.
 */
export function advanceRun(root: string, id: string, { vet, vetAnswer, dispatch = true }: AdvanceOptions = {}): Promise<Progress> {
  return withLock(root, 'sweep', () => {
    const run = readRun(root, id);
    for (const angle of run.angles) {
      for (const part of run.parts.filter((each) => each.angle === angle.id)) {
        const answer = part.brief === undefined ? undefined : readAnswer(root, part.brief, answerSchema);
        if (!answer) continue;
        const refusal = vetAnswer?.(answer.value, angle);
        if (refusal === undefined) takeAnswer({ root, run, angle, part, vet }, answer.value);
        else
          part.rejections.push(
            answer.value.findings.map(({ file, line, problem }) => ({ file, line, problem, reason: 'its answer was refused' })),
          );
        closeBrief(part, answer.relayed, refusal);
      }
    }
    const pending = dispatch ? handOut(root, run) : [];
    saveRun(root, run);
    const stalled = pending.length > 0 && run.parts.every((part) => part.done || part.offers > MOST_OFFERS);
    return { ...statusOf(root, run), root, pending, stalled };
  });
}

interface Intake extends Pick<AdvanceOptions, 'vet'> {
  root: string;
  run: Run;
  angle: Angle;
  part: Part;
}

function extraOf(value: object, { properties = {} }: JsonSchema): Record<string, unknown> {
  return Object.fromEntries(Object.entries(value).filter(([key]) => !Object.hasOwn(properties, key)));
}

function takeAnswer({ root, run, angle, part, vet }: Intake, value: ExplorerAnswer): void {
  const offered = new Set(part.open);
  const open = new Set(part.open);
  const candidatesAmong = (numbers: number[], among: Set<number>): Candidate[] =>
    [...new Set(numbers)].filter((number) => among.has(number)).flatMap((number) => angle.candidates[number - 1] ?? []);
  const rejections: Rejection[] = [];
  for (const given of value.findings) {
    const { candidates: numbers = [], severity, quote, problem, fix } = given;
    const place = locateQuote(root, given);
    const id = `F-${String(run.parts.reduce((sum, { findings }) => sum + findings.length, 1)).padStart(3, '0')}`;
    const details = { id, angle: angle.id, severity, quote, problem, fix, candidates: candidatesAmong(numbers, offered) };
    const finding = typeof place === 'string' ? place : { ...details, ...place, extra: extraOf(given, findingSchema) };
    const outcome = typeof finding === 'string' ? finding : (vet?.(finding, angle) ?? finding);
    if (typeof outcome === 'string') {
      rejections.push({ file: given.file, line: given.line, problem, reason: outcome });
      continue;
    }
    const twin = part.findings.find((other) => other.file === outcome.file && other.line === outcome.line && other.problem === problem);
    if (twin) twin.candidates.push(...candidatesAmong(numbers, open));
    else part.findings.push(outcome);
    for (const number of numbers) open.delete(number);
  }
  for (const given of value.dismissed) {
    const candidates = candidatesAmong(given.candidates, open);
    if (candidates.length > 0) part.dismissals.push({ candidates, reason: given.reason, extra: extraOf(given, dismissalSchema) });
    for (const number of given.candidates) open.delete(number);
  }
  const unfinished = value.unfinished?.trim();
  part.open = [...open];
  part.searches &&= Boolean(unfinished);
  part.unfinished = unfinished || undefined;
  part.searched.push(unfinished ? `${value.searched} Unfinished: ${unfinished}` : value.searched);
  part.rejections.push(rejections);
  part.extras.push(extraOf(value, answerSchema));
}

function closeBrief(part: Part, relayed: boolean, refusal: string | undefined): void {
  const settled = refusal === undefined && part.open.length === 0 && !part.searches && part.rejections.at(-1)?.length === 0;
  part.refusal = refusal;
  part.relayed ||= relayed;
  part.answers++;
  part.done = settled || part.answers >= MOST_ANSWERS;
  part.brief = undefined;
  part.offers = 0;
}

function handOut(root: string, run: Run): Brief[] {
  const batchOf = (angle: Angle): number => angle.batch ?? 1;
  const waiting = run.angles.flatMap((angle) =>
    run.parts.filter((part) => part.angle === angle.id && !part.done).map((part) => ({ angle, part })),
  );
  const batch = Math.min(...waiting.filter(({ part }) => part.offers < MOST_OFFERS).map(({ angle }) => batchOf(angle)));
  const isStuck = ({ part }: { part: Part }): number => Number(part.offers >= MOST_OFFERS);
  const due = waiting.filter(({ angle }) => batchOf(angle) <= batch).sort((a, b) => isStuck(a) - isStuck(b));
  return due.slice(0, MOST_AT_ONCE).map(({ angle, part }) => {
    if (part.brief === undefined || !isWorking(root, part.brief)) part.offers++;
    const unanswered = findBrief(root, part.brief);
    if (unanswered) return unanswered;
    const earlier = new Set(run.angles.filter((other) => batchOf(other) < batchOf(angle)).map(({ id }) => id));
    const known = [...part.findings, ...run.parts.filter((other) => earlier.has(other.angle)).flatMap(({ findings }) => findings)];
    const brief = briefFor(root, run, angle, part, known);
    part.brief = brief.id;
    return brief;
  });
}
