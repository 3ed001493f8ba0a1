// The one next step of a plan, complete enough to act on with no memory of the conversation.
import { dispatchesFor, dispatchText, wasRejected, whyUnanswered, type Dispatch } from '../../agents/briefs/store.js';
import { count, oneLine, paragraphs } from '../../shared/markdown.js';
import { askAbout } from './approval.js';
import { checkStep } from './check.js';
import { isNotApplicable } from './documents.js';
import { describeFindings, isError, type Finding } from './finding.js';
import { currentStep, openSteps, progressOf, type StepState } from './progress.js';
import { fencedGraph, traceTable } from './report.js';
import { OPEN_CONCLUSIONS, advanceResearch } from './research.js';
import { OPTIONAL_STEPS, PURPOSES, type Step } from './steps.js';
import type { Plan } from './store.js';

export interface Next {
  plan: string;
  track: string;
  step: Step | null;
  action: 'research' | 'write' | 'mend' | 'ask' | 'done';
  file: string;
  instructions: string;
  dispatches?: Dispatch[];
  findings?: Finding[];
  /** The documents that the user is asked about. */
  files?: string[];
}

type Move = Pick<Next, 'action' | 'instructions' | 'dispatches' | 'findings' | 'files'>;

/** A plan's status, and how far the user's next reply is to reach. */
interface Position {
  plan: Plan;
  progress: StepState[];
  /** What follows `ring plan next` and `ring plan approve`. */
  args: string;
}

export function nextStep(plan: Plan, { giveUpResearch = false, through }: { giveUpResearch?: boolean; through?: Step } = {}): Next {
  const { name, record } = plan;
  const progress = progressOf(plan);
  const wanted = openSteps(progress, through);
  const current = currentStep(progress);
  const about = { plan: plan.label, track: record.track };
  if (!current) {
    const file = progress.find(({ step }) => step === 'tasks')?.file ?? plan.label;
    const instructions = `The plan ${name} is complete and approved. Commit ${plan.label}/ to share it. To build it: /ring:dev-cycle ${file}`;
    return { ...about, step: null, action: 'done', file, instructions };
  }
  const open = wanted.length > 0 ? wanted : [current];
  const position = { plan, progress, args: open.length > 1 ? `${name} --through ${through}` : name };
  const at = (state: StepState, move: Move): Next => {
    const heading = `Plan ${name} (${record.track}), step ${progress.indexOf(state) + 1} of ${progress.length}: ${state.step}`;
    return { ...about, step: state.step, file: state.file, ...move, instructions: `${heading}\n${move.instructions}` };
  };
  if (current.step === 'research' && !current.document) {
    const move = research(position, giveUpResearch);
    return move ? at(current, move) : nextStep(plan, { through });
  }
  for (const state of open) {
    const move = state.document ? (conclude(position, state) ?? askForFixes(position, state)) : write(position, state);
    if (move) return at(state, move);
  }
  const last = open.at(-1) ?? current;
  return at(last, ask(position, open, last));
}

/** Undefined once research.md is written. */
function research({ plan, args }: Position, giveUp: boolean): Move | undefined {
  const briefs = advanceResearch(plan, giveUp);
  if (briefs.length === 0) return undefined;
  const failures = briefs
    .filter(({ id }) => wasRejected(plan.root, id))
    .map(({ id, label }) => `${label}: ${whyUnanswered(plan.root, id)}`);
  const then = `Then run \`ring plan next ${args}\`. If an agent fails twice, add --skip-unanswered.`;
  return {
    action: 'research',
    dispatches: dispatchesFor(plan.root, briefs),
    instructions: paragraphs(failures.join('\n'), dispatchText(plan.root, briefs), then),
  };
}

function conclude({ plan, args }: Position, { step, file, document }: StepState): Move | undefined {
  if (step !== 'research' || !document?.sources[0]?.text.includes(OPEN_CONCLUSIONS)) return undefined;
  const lines = [
    `Ring has written the researchers' findings to ${file}. Read it, and write its Conclusions in place of the {{…}} line.`,
    templateOf(plan, step),
    `Then run \`ring plan next ${args}\`.`,
  ];
  return { action: 'write', instructions: lines.join('\n') };
}

function templateOf({ record }: Plan, step: Step): string {
  const skill = record.track === 'full' ? 'pre-dev-full' : 'pre-dev-feature';
  return `Template: ${record.track === 'single' ? 'single-task' : step}.md, in the templates folder that /ring:${skill} names.`;
}

function write({ plan, progress, args }: Position, current: StepState): Move {
  const { step, file } = current;
  const earlier = progress.slice(0, progress.indexOf(current)).map((state) => state.file.slice(plan.label.length + 1));
  const lines = [
    `Idea: ${oneLine(plan.record.idea, 600)}`,
    `Write ${file}: ${plan.record.track === 'single' ? 'the requirement and one task, since this change needs no more' : PURPOSES[step]}.`,
    templateOf(plan, step),
    earlier.length > 0 && `It builds on ${earlier.join(', ')} in the same folder.`,
    OPTIONAL_STEPS.includes(step) &&
      `If this feature has none, write only "Not applicable: " and the reason${step === 'subtasks' ? `, in ${file}README.md` : ''}.`,
    `Then run \`ring plan next ${args}\`.`,
  ];
  return { action: 'write', instructions: lines.filter(Boolean).join('\n') };
}

/** What happened to a document since its approval. One that was edited since may be in line already, so it is not sent back. */
function historyOf({ file, state, changed }: StepState): string | false {
  const earlier = changed.join(', ');
  if (state === 'edited') return `${file} was edited since its approval${earlier && `, along with ${earlier}`}.`;
  return state === 'stale' && `${earlier} changed since ${file} was approved. Update it to match, or tell the user why it is still right.`;
}

function askForFixes({ plan, args }: Position, current: StepState): Move | undefined {
  const { findings } = checkStep(plan, current.step);
  if (!findings.some(isError)) return undefined;
  const then = `${templateOf(plan, current.step)} Fix these, then run \`ring plan next ${args}\`.`;
  return { action: 'mend', findings, instructions: paragraphs(historyOf(current), describeFindings(findings), then) };
}

function ask(position: Position, open: StepState[], last: StepState): Move {
  const { plan, progress, args } = position;
  const { findings, trace, tasks } = checkStep(plan, last.step);
  askAbout(plan, progress, last);
  const files = open.map(({ file }) => file);
  // Warnings about earlier documents were shown when those were approved.
  const own = findings.filter((finding) => files.some((file) => finding.file.startsWith(file)));
  const verdict =
    open.length > 1
      ? `${files.join(', ')} pass the checks. One reply covers them all, so name each to the user with what it decides`
      : `${last.file} passes the checks. Tell the user what it decides`;
  const instructions = paragraphs(
    open.map(historyOf).filter(Boolean).join('\n'),
    describeFindings(own),
    ...(open.some(({ step }) => step === 'tasks') ? [traceTable(trace), tasks.length > 1 && fencedGraph(tasks)] : []),
    `${verdict}, ask them to reply "approve" or say what to change, and end your turn. ` +
      `On their approval run \`ring plan approve ${args}\`. After any edit run \`ring plan next ${args}\` before you ask.`,
    shortcut(position, last),
  );
  return { action: 'ask', findings: own, files, instructions };
}

/** Where a reply about this document alone would waste the user's time. */
function shortcut({ plan, progress }: Position, last: StepState): string | undefined {
  const later = progress.slice(progress.indexOf(last) + 1);
  const upTo = ({ step }: StepState): string => `\`ring plan next ${plan.name} --through ${step}\``;
  const reopened = later.filter(({ state }) => state === 'stale' || state === 'edited');
  const [following, furthest] = [later[0], reopened.at(-1)];
  if (furthest) {
    return `This also reopens ${count(reopened.length, 'later document')}. If the user asked for the change, do not ask yet: ${upTo(furthest)} asks about all of them at once.`;
  }
  if (following && last.document && isNotApplicable(last.document)) {
    return `Do not ask about a single line. Go on with ${upTo(following)}.`;
  }
  return undefined;
}
