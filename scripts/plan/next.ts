// The one next step of a plan, complete enough to act on with no memory of the conversation.
import { dispatchOf, dispatchText, type Dispatch } from '../shared/briefs/store.js';
import { count, oneLine, paragraphs } from '../shared/markdown.js';
import { askAbout } from './approval.js';
import { checkStep } from './check.js';
import { describeFindings, isError, type Finding } from './finding.js';
import { currentStep, progressOf, type StepState } from './progress.js';
import { fencedGraph, traceTable } from './report.js';
import { advanceResearch } from './research.js';
import { OPTIONAL_STEPS, PURPOSES, TRACKS, type Step } from './steps.js';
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
}

type Move = Pick<Next, 'action' | 'instructions' | 'dispatches' | 'findings'>;

export function nextStep(plan: Plan, { giveUpResearch = false } = {}): Next {
  const { name, record } = plan;
  const progress = progressOf(plan);
  const current = currentStep(progress);
  const about = { plan: plan.label, track: record.track };
  if (!current) {
    const file = progress.find(({ step }) => step === 'tasks')?.file ?? plan.label;
    const instructions = `The plan ${name} is complete and approved. Commit ${plan.label}/ to share it. To build it: /ring:dev-cycle ${file}`;
    return { ...about, step: null, action: 'done', file, instructions };
  }
  const waiting = current.step === 'research' && !current.document ? advanceResearch(plan, giveUpResearch) : undefined;
  if (waiting?.length === 0) return nextStep(plan);
  const move: Move = waiting
    ? {
        action: 'research',
        dispatches: waiting.map(({ brief }) => dispatchOf(brief)),
        instructions: paragraphs(
          waiting
            .filter(({ why }) => why !== 'no answer yet')
            .map(({ brief, why }) => `${brief.label}: ${why}`)
            .join('\n'),
          dispatchText(waiting.map(({ brief }) => brief)),
          `Then run \`ring plan next ${name}\`. If an agent fails twice, add --skip-unanswered.`,
        ),
      }
    : current.document
      ? review(plan, progress, current)
      : write(plan, progress, current);
  const heading = `Plan ${name} (${record.track}), step ${progress.indexOf(current) + 1} of ${progress.length}: ${current.step}`;
  return { ...about, step: current.step, file: current.file, ...move, instructions: `${heading}\n${move.instructions}` };
}

function templateOf({ record }: Plan, step: Step): string {
  const skill = record.track === 'full' ? 'pre-dev-full' : 'pre-dev-feature';
  return `Template: ${record.track === 'single' ? 'single-task' : step}.md, in the templates folder that /ring:${skill} names.`;
}

function write(plan: Plan, progress: StepState[], current: StepState): Move {
  const { step, file } = current;
  const earlier = progress.slice(0, progress.indexOf(current)).map((state) => state.file.slice(plan.label.length + 1));
  const lines = [
    `Idea: ${oneLine(plan.record.idea, 600)}`,
    `Write ${file}: ${plan.record.track === 'single' ? 'the requirement and one task, since this change needs no more' : PURPOSES[step]}.`,
    templateOf(plan, step),
    earlier.length > 0 && `It builds on ${earlier.join(', ')} in the same folder.`,
    OPTIONAL_STEPS.includes(step) &&
      `If this feature has none, write only "Not applicable: " and the reason${step === 'subtasks' ? `, in ${file}README.md` : ''}.`,
    `Then run \`ring plan next ${plan.name}\`.`,
  ];
  return { action: 'write', instructions: lines.filter(Boolean).join('\n') };
}

function review(plan: Plan, progress: StepState[], current: StepState): Move {
  const { step, file, state, changed } = current;
  const { findings, trace, tasks } = checkStep(plan, TRACKS[plan.record.track], step);
  const later = progress.filter((other) => other !== current && other.state === 'stale').length;
  const history = [
    state === 'edited' &&
      `${file} was edited since its approval${later > 0 ? `, which makes ${count(later, 'later document')} stale` : ''}.`,
    changed.length > 0 &&
      `${changed.join(', ')} changed since ${file} was approved. Bring it in line, or tell the user why it still holds.`,
  ];
  if (findings.some(isError)) {
    const instructions = paragraphs(
      ...history,
      describeFindings(findings),
      `${templateOf(plan, step)} Mend these, then run \`ring plan next ${plan.name}\`.`,
    );
    return { action: 'mend', findings, instructions };
  }
  askAbout(plan, progress, current);
  // Warnings about earlier documents were shown when those were approved.
  const own = findings.filter((finding) => finding.file.startsWith(file));
  const instructions = paragraphs(
    ...history,
    describeFindings(own),
    ...(step === 'tasks' ? [traceTable(trace), tasks.length > 1 && fencedGraph(tasks)] : []),
    `${file} passes the checks. Tell the user what it decides, ask them to reply "approve" or say what to change, and end your turn. ` +
      `On their approval run \`ring plan approve ${plan.name}\`. After any edit run \`ring plan next ${plan.name}\` before you ask.`,
  );
  return { action: 'ask', findings: own, instructions };
}
