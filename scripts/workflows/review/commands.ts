// What each `ring review` subcommand does.
import path from 'node:path';
import { writeJson } from '../../shared/atomic-file.js';
import { dispatchesFor } from '../../agents/briefs/store.js';
import { propose, whenConfirmed } from '../../agents/confirm.js';
import { headCommit } from '../../git/git.js';
import { withLock } from '../../shared/lock.js';
import type { Result } from '../../shared/command.js';
import { InputError, Refusal, RingError } from '../../shared/errors.js';
import { oneLine, paragraphs, shortList } from '../../shared/markdown.js';
import { readText } from '../../shared/text-file.js';
import { cleanPrompt } from '../../agents/user-prompt.js';
import { newRunId, projectRoot, relativePath } from '../../shared/workspace.js';
import { acceptCosmeticEdits } from './cosmetic.js';
import { dismissFindings, resolveQuestion } from './decide.js';
import { findingMarkdown, markdownReport, questionMarkdown } from './markdown-report.js';
import { nextStep } from './next-step.js';
import { outcomeIn } from './outcome.js';
import type { Pool } from './pool.js';
import { signOfFork } from './proofs/foreign-code.js';
import { sarifReport } from './sarif.js';
import { resolveScope, type ScopeFlags } from './scope.js';
import { startReview } from './start.js';
import { reviewStatus, type ReviewStatus } from './status.js';
import { readReview, reviewFile, reviewIds, writeReview, type Review } from './store.js';

const MAX_REQUIREMENTS_BYTES = 32_000;
const LISTED_REVIEWS = 20;

interface StartFlags extends ScopeFlags {
  pool?: Pool;
  prompt?: string;
  requirements?: string;
  new?: boolean;
  prove?: boolean;
}

export async function start(cwd: string, flags: StartFlags, paths: string[]): Promise<Result> {
  const root = projectRoot(cwd);
  const { pool, requirements: file } = flags;
  // An empty --prompt drops the one of an earlier round.
  const context = flags.prompt && cleanPrompt(flags.prompt, 'Put longer text in a file, and pass --requirements FILE.');
  const requirements =
    file === undefined ? undefined : readText(path.resolve(cwd, file), { label: file, maxBytes: MAX_REQUIREMENTS_BYTES }).trim();
  if (requirements === '') throw new InputError(`${file} is empty, so it has no requirements.`);
  const resolved = resolveScope(root, cwd, flags, paths);
  const id =
    (flags.new ? undefined : reviewIds(root).find((other) => readable(root, other)?.scope?.key === resolved.scope.key)) ?? newRunId();
  const known = readable(root, id);
  // The briefs of an open round are written already, so a new request on the same code takes a new round.
  const again = (context ?? known?.context) !== known?.context || (requirements ?? known?.requirements) !== known?.requirements;
  return {
    ...shown(root, await startReview(root, { ...resolved, id, pool, prove: flags.prove, context, requirements, again })),
    exitCode: 0,
  };
}

export async function status(cwd: string, id: string | undefined): Promise<Result> {
  const root = projectRoot(cwd);
  return shown(root, reviewStatus(root, await chosen(root, id)));
}

export async function prove(cwd: string, named: string | undefined, confirm: boolean): Promise<Result> {
  const root = projectRoot(cwd);
  const id = await chosen(root, named);
  const { scope, trusted } = readReview(root, id);
  if (!scope) throw new Refusal('A cycle proves its own findings at `ring cycle check`. For a pull request, run `ring pr prove`.');
  const [commit, sign] = [headCommit(root), signOfFork(root)];
  if (sign && trusted !== commit) {
    const proposal = { word: 'trust', command: `ring review prove --review ${id}`, subject: commit };
    const warning = `This may be a fork's code: ${sign}. Its tests would run on this machine with the user's files and credentials.`;
    if (!confirm) return { text: `${warning}\n${propose(root, proposal)}`, json: { trusted: false, reason: sign }, exitCode: 1 };
    await whenConfirmed(root, proposal, () =>
      withLock(root, 'review', () => writeReview(root, { ...readReview(root, id), trusted: commit })),
    );
  }
  const { proveFindings } = await import('./proofs/prove.js');
  return { ...shown(root, await proveFindings(root, id)), exitCode: 0 };
}

export async function report(cwd: string, id: string | undefined, format: 'markdown' | 'json' | 'sarif' | undefined): Promise<Result> {
  const root = projectRoot(cwd);
  const current = reviewStatus(root, await chosen(root, id));
  const documents = { json: outcomeIn(current), sarif: sarifReport(current) };
  const files = Object.entries(documents).map(([extension, document]) => {
    const file = reviewFile(root, current.id, `report.${extension}`);
    writeJson(file, document);
    return relativePath(root, file);
  });
  if (format === undefined) return { text: `${current.summary}\nAlso written: ${files.join(', ')}`, json: documents.json };
  if (format === 'markdown') return { text: markdownReport(current), json: documents.json };
  return { text: JSON.stringify(documents[format], null, 2), json: documents[format] };
}

export async function details(cwd: string, id: string | undefined, wanted: string[]): Promise<Result> {
  const root = projectRoot(cwd);
  const current = reviewStatus(root, await chosen(root, id));
  const ids = idsIn(wanted);
  const known = [...current.findings, ...current.questions].map((item) => item.id);
  const unknown = ids.filter((name) => !known.includes(name));
  if (unknown.length > 0)
    throw new InputError(`Review ${current.id} has no ${shortList(unknown)}. It has ${shortList(known, 20) || 'no findings'}.`);
  const findings = current.findings.filter((finding) => ids.includes(finding.id));
  const questions = current.questions.filter((question) => ids.includes(question.id));
  return { text: paragraphs(...findings.map(findingMarkdown), ...questions.map(questionMarkdown)), json: { findings, questions } };
}

export async function dismiss(cwd: string, id: string | undefined, findings: string[], reason: string): Promise<Result> {
  const root = projectRoot(cwd);
  return { ...shown(root, await dismissFindings(root, await chosen(root, id), idsIn(findings), reason)), exitCode: 0 };
}

export async function resolve(
  cwd: string,
  id: string | undefined,
  question: string,
  outcome: 'keep' | 'change',
  reason: string,
): Promise<Result> {
  const root = projectRoot(cwd);
  return { ...shown(root, await resolveQuestion(root, await chosen(root, id), question, outcome, reason)), exitCode: 0 };
}

export function list(cwd: string): Result {
  const root = projectRoot(cwd);
  const reviews = reviewIds(root).map((id) => {
    const review = readable(root, id);
    return {
      id,
      round: review?.round.number,
      scope: review ? (review.scope?.label ?? 'of a cycle or pull request') : 'its record cannot be read',
    };
  });
  const lines = reviews
    .slice(0, LISTED_REVIEWS)
    .map(({ id, round, scope }) => `${id}${round ? ` round ${round}` : ''}: ${oneLine(scope, 100)}`);
  if (reviews.length > LISTED_REVIEWS) lines.push(`${reviews.length - LISTED_REVIEWS} older ones are listed with --json.`);
  return { text: lines.join('\n') || 'No reviews yet.', json: { reviews } };
}

function shown(root: string, current: ReviewStatus): Result {
  const next = nextStep(root, current, readReview(root, current.id).scope);
  return {
    text: [current.summary, next].filter(Boolean).join('\n'),
    json: {
      ...outcomeIn(current),
      report: current.report,
      dispatch: dispatchesFor(root, current.verifierBrief ? [current.verifierBrief] : current.pending),
    },
    exitCode: current.verdict === 'PASS' ? 0 : 1,
  };
}

/** The review that a command acts on: the latest, unless one is named. */
async function chosen(root: string, named: string | undefined): Promise<string> {
  const id = named ?? reviewIds(root)[0];
  if (id === undefined) throw new Refusal('This project has no review yet. Run `ring review start`.');
  await acceptCosmeticEdits(root, id);
  return id;
}

/** One damaged record does not stand in the way of the other reviews. */
function readable(root: string, id: string): Review | undefined {
  try {
    return readReview(root, id);
  } catch (error) {
    if (error instanceof RingError) return undefined;
    throw error;
  }
}

/** Takes `f1,F2` as well as `F1 F2`. */
function idsIn(words: string[]): string[] {
  return words.flatMap((word) => word.toUpperCase().split(/[\s,]+/)).filter(Boolean);
}
