// The state machine. It saves after every step, so a process that dies loses no recorded step and gains none.
import { readAnswer } from '../../agents/briefs/store.js';
import { Refusal } from '../../shared/errors.js';
import { currentBranch } from '../../git/git.js';
import { oneLine } from '../../shared/markdown.js';
import { treeExists } from '../../git/tree.js';
import { askUser } from '../../agents/user-consent.js';
import { blockedSchema } from './answers.js';
import { approvalSummary } from './approval-summary.js';
import { assign } from './assign.js';
import { uncommittedUnits } from './commit-message.js';
import { commitUnits, isCommitDue } from './commit.js';
import { UnitContext, lostEvidence } from './context.js';
import { scoreLine } from './feedback/score.js';
import { formatUnit } from './formatting.js';
import { withBrowserGate } from './gates/browser.js';
import { devops } from './gates/devops.js';
import { green } from './gates/green.js';
import type { Closed, Gate } from './gates/outcome.js';
import { red } from './gates/red.js';
import { review } from './gates/review.js';
import { sre } from './gates/sre.js';
import { testing } from './gates/testing.js';
import { validation } from './gates/validation.js';
import { beginUnit, endCycle, pauseCycle } from './lifecycle.js';
import {
  MAX_ATTEMPTS,
  awaitsOnlyReviews,
  commandOf,
  currentUnit,
  endsWithCurrentUnit,
  isScored,
  now,
  stepName,
  type Cycle,
  type Step,
  type StepRecord,
  type Unit,
} from './state.js';
import { saveCycle } from './store.js';

const GATES: Record<Step, Gate> = {
  red,
  green,
  devops: withBrowserGate('behaviour', devops),
  sre: withBrowserGate('accessibility', sre),
  testing,
  review,
  validation,
};

export interface Progress {
  /** What was recorded in this call, a line each. */
  lines: string[];
  refused: boolean;
}

/** Collects evidence and moves on, until an agent or the user is needed or the cycle ends. */
export async function advance(root: string, cycle: Cycle, commitSubject?: string): Promise<Progress> {
  const progress: Progress = { lines: [], refused: false };
  refuseIfMoved(root, cycle);
  if (pauseIfBlocked(root, cycle)) return { lines: [], refused: true };
  let context = await contextFor(root, cycle, progress);
  for (;;) {
    const step = nextStepOf(context);
    const goesOn = step ? await judge(context, step, progress) : await finishUnit(context, progress, commitSubject);
    saveCycle(root, cycle);
    if (!goesOn) return progress;
    if (!step) context = await contextFor(root, cycle, progress);
  }
}

/** As `advance`, but it judges only gates 4 and 5, and so runs none of the project's code. */
export async function advanceThroughReview(root: string, cycle: Cycle): Promise<Progress> {
  const progress: Progress = { lines: [], refused: false };
  refuseIfMoved(root, cycle);
  const context = new UnitContext(root, cycle);
  context.mayRunCode = false;
  if (!awaitsOnlyReviews(cycle) || nextStepOf(context) !== 'review')
    throw new Refusal(`There is more to do than collect the reviews. Run \`${commandOf(cycle)} check\`.`);
  if (await judge(context, 'review', progress)) await judge(context, 'validation', progress);
  saveCycle(root, cycle);
  return progress;
}

function nextStepOf(context: UnitContext): Step | undefined {
  return context.cycle.steps.find((step) => !holds(context, step));
}

function refuseIfMoved(root: string, cycle: Cycle): void {
  const { base } = currentUnit(cycle);
  if (base && !treeExists(root, base)) throw lostEvidence();
  const branch = currentBranch(root);
  if (cycle.kind === 'gate' || branch === cycle.branch) return;
  throw new Refusal(
    `The cycle began on ${cycle.branch ?? 'a detached HEAD'}, and this is ${branch ?? 'a detached HEAD'}. Nothing was checked. ` +
      'Switch back, or, if the user means to go on here, run `ring cycle resume --reload`.',
  );
}

function pauseIfBlocked(root: string, cycle: Cycle): boolean {
  const [brief] = cycle.pending?.briefs ?? [];
  const question = brief && readAnswer(root, brief.id, blockedSchema)?.value.blocked;
  if (!question) return false;
  pauseCycle(root, cycle, `${brief.agent} is blocked, and asks: "${oneLine(question, 1200)}"`);
  saveCycle(root, cycle);
  return true;
}

async function contextFor(root: string, cycle: Cycle, progress: Progress): Promise<UnitContext> {
  const context = new UnitContext(root, cycle);
  const isNew = context.unit.status === 'pending';
  const lines = await (isNew ? beginUnit(context) : formatUnit(context));
  progress.lines.push(...lines);
  return isNew || lines.length === 0 ? context : new UnitContext(root, cycle);
}

/** Red happened once, and stays true. All other evidence is about one tree. */
function holds(context: UnitContext, step: Step): boolean {
  const record = context.unit.steps[step];
  return record !== undefined && record.status !== 'open' && (step === 'red' || context.isCurrent(record.tree));
}

function recordOf(unit: Unit, step: Step): StepRecord {
  return (unit.steps[step] ??= { status: 'open', started_at: now(), assigned: false, strikes: 0, failures: [] });
}

/** True when the gate opened. */
async function judge(context: UnitContext, step: Step, progress: Progress): Promise<boolean> {
  const { cycle, unit } = context;
  const record = recordOf(unit, step);
  const wasRecorded = record.status !== 'open';
  const outcome = await GATES[step](context);
  cycle.status = 'in_progress';
  cycle.step = step;
  if ('summary' in outcome) {
    if (!wasRecorded)
      progress.lines.push(
        `${unit.id} ${stepName(step, unit)}: ${outcome.kind === 'passed' ? 'passed' : 'not applicable'}; ${outcome.summary}.`,
      );
    Object.assign(record, {
      status: outcome.kind,
      tree: context.tree,
      summary: outcome.summary,
      log: outcome.log,
      finished_at: record.finished_at ?? now(),
    });
    if (cycle.pending?.step === step) delete cycle.pending;
    return true;
  }
  if (wasRecorded) progress.lines.push(`${unit.id} ${stepName(step, unit)} is stale: files changed after it passed.`);
  // When a gate fails, the later ones no longer count as passed.
  for (const later of cycle.steps.slice(cycle.steps.indexOf(step))) if (unit.steps[later]) recordOf(unit, later).status = 'open';
  if (outcome.kind !== 'approval') delete cycle.question;
  progress.refused = hold(context, step, outcome, wasRecorded, progress);
  return false;
}

/** Sets up what a closed gate needs. True when that is a refusal, as opposed to the next piece of work. */
function hold(context: UnitContext, step: Step, outcome: Closed, wasRecorded: boolean, progress: Progress): boolean {
  const { root, cycle, unit } = context;
  const record = recordOf(unit, step);
  const isAttempt = record.assigned || wasRecorded || 'counts' in outcome;
  record.assigned = true;
  switch (outcome.kind) {
    case 'assign':
      assign(context, { step, role: outcome.role, problems: [] });
      return wasRecorded;
    case 'failed':
      assign(context, { step, ...outcome });
      if (isAttempt && !outcome.free) strike(context, step, outcome.problems);
      return isAttempt;
    case 'waiting': {
      const briefs = outcome.briefs.map(({ id, agent, label }) => ({ id, agent, label }));
      const known = cycle.pending?.briefs.some(({ id }) => id === briefs[0]?.id) ? cycle.pending : undefined;
      const problems = known && outcome.problems.length === 0 ? ['No answer is in yet.'] : outcome.problems;
      cycle.pending = { ...known, step, briefs, problems };
      return problems.length > 0 || wasRecorded;
    }
    case 'approval': {
      delete cycle.pending;
      cycle.status = 'awaiting_approval';
      if (cycle.question && context.isCurrent(cycle.question.tree)) return progress.lines.length === 0;
      cycle.question = { at: askUser(root), tree: context.tree, summary: approvalSummary(context) };
      return false;
    }
    case 'ask':
      delete cycle.pending;
      pauseCycle(root, cycle, outcome.question);
      return true;
  }
}

function strike({ root, cycle, unit }: UnitContext, step: Step, problems: string[]): void {
  const record = recordOf(unit, step);
  record.failures.push({ at: now(), problems });
  if (++record.strikes >= MAX_ATTEMPTS) pauseCycle(root, cycle, `${stepName(step, unit)} has failed ${MAX_ATTEMPTS} times.`);
}

/** True when there is more to do at once. */
async function finishUnit(context: UnitContext, progress: Progress, commitSubject: string | undefined): Promise<boolean> {
  const { root, cycle, unit } = context;
  cycle.status = 'in_progress';
  if (isCommitDue(cycle)) {
    const outcome = await commitUnits(context, commitSubject);
    if (outcome.kind !== 'committed') {
      cycle.pending = { step: 'validation', briefs: [], problems: [outcome.problem] };
      if (outcome.kind === 'entangled') pauseCycle(root, cycle, 'The commit needs a decision.');
      else if (outcome.kind !== 'formatted') strike(context, 'validation', [outcome.problem]);
      const checksAgain = (outcome.kind === 'rewritten' || outcome.kind === 'formatted') && !cycle.pause;
      if (checksAgain) progress.lines.push(outcome.problem);
      progress.refused = !checksAgain;
      return checksAgain;
    }
    for (const committed of uncommittedUnits(cycle)) committed.commit = outcome.sha;
    delete cycle.commit_base;
    delete cycle.commit_whole_files;
    progress.lines.push(`Committed ${outcome.sha?.slice(0, 10)}.`);
  }
  unit.status = 'done';
  delete cycle.pending;
  delete cycle.question;
  const ending = endsWithCurrentUnit(cycle);
  if (ending !== 'subtask' && isScored(cycle))
    progress.lines.push(
      scoreLine(
        unit.task,
        cycle.units.filter(({ task }) => task === unit.task),
      ),
    );
  if (ending === 'cycle') progress.lines.push(...endCycle(root, cycle, 'completed'));
  else [cycle.current, cycle.step] = [cycle.current + 1, 'red'];
  return ending !== 'cycle';
}
