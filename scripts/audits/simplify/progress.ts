// What follows the start: taking in answers, the user's decisions, and the report.
import fs from 'node:fs';
import path from 'node:path';
import { Codebase, preview } from '../../code/scan/api.js';
import { auditTarget, awaitExplorers, currentRun, writePlan } from '../audit-run.js';
import { writeJson } from '../../shared/atomic-file.js';
import type { Result } from '../../shared/command.js';
import { count, oneLine } from '../../shared/markdown.js';
import { placeOf } from '../../shared/place.js';
import { s } from '../../shared/schema.js';
import { readJson } from '../../shared/text-file.js';
import { validated } from '../../shared/validate.js';
import { advanceRun, describeState, runFolder, type Progress, type Run } from '../../agents/explorers/api.js';
import { settingsSchema } from './formats.js';
import { Judge, type Item } from './judge.js';
import { offerItems } from './keep-consent.js';
import { KEEP_FILE, remember } from './keep-list.js';
import { listsOf } from './lists.js';
import { chainsOf, orderKills } from './order.js';
import { headlineOf, renderReport, type Plan } from './report.js';
import { risksOf } from './risks.js';
import { batchBranchLines, taskIdOf, tasksOf } from './tasks.js';

export const KIND = 'simplify';

interface Advance {
  notes?: string[];
  /** Write the report now, whatever is unanswered. */
  finish?: boolean;
  /** Review items that the user has just decided to kill. */
  approve?: string[];
}

export async function resume(cwd: string, options: Advance): Promise<Result> {
  const { root } = auditTarget(cwd, undefined);
  const run = currentRun(root, KIND);
  return advance(await judgeOf(root, run), run, options);
}

export async function judgeOf(root: string, run: Run): Promise<Judge> {
  return new Judge(root, validated(settingsSchema, run.data, `The run ${run.id}`), await Codebase.load(root));
}

export async function advance(judge: Judge, { id }: Run, { notes, finish = false, approve = [] }: Advance): Promise<Result> {
  const progress = await advanceRun(judge.root, id, { vet: (finding) => judge.refusalOf(finding), dispatch: !finish });
  return progress.pending.length > 0 ? awaitExplorers(progress, notes) : conclude(judge, progress, approve);
}

function conclude(judge: Judge, progress: Progress, approve: string[]): Result {
  const { root, settings, code } = judge;
  const { run, complete, angles } = progress;
  const approvals = path.join(runFolder(root, run.id), 'approved.json');
  const earlier = fs.existsSync(approvals) ? validated(s.array(s.text()), readJson(approvals), 'approved.json') : [];
  const approved = [...new Set([...earlier, ...approve.map((id) => id.toUpperCase())])];
  const lists = listsOf(judge, progress, approved);
  const ordered = orderKills(code, lists.kill);
  const [steps, chains] = [batchBranchLines(ordered), chainsOf(ordered)];
  const plan: Plan = { ...lists, remembered: judge.kept, steps, chains, risks: risksOf(judge, steps, chains) };
  const tasks = tasksOf(steps, plan.risks, settings);

  const outputs = writePlan(root, progress, { report: renderReport(progress, plan, settings), tasks, dir: `docs/refactor/${run.id}` });
  writeJson(approvals, approved);
  remember(root, lists.keep);
  offerItems(root, run, [...lists.kill, ...lists.review]);

  const shown = (label: string, items: Item[]): string[] =>
    preview(items.map((item) => oneLine(`${label} ${item.id} ${item.name} ${placeOf(item)} (${item.smell})`, 200)));
  const refused = angles.flatMap(({ rejections }) => rejections);
  const lines = [
    headlineOf(progress, plan),
    ...angles.filter(({ state }) => state === 'not-checked').map((angle) => oneLine(`${angle.title}: ${describeState(angle)}`)),
    ...shown('Kill', lists.kill),
    ...shown('Review', lists.review),
    refused.length > 0 && `Ring refused ${count(refused.length, 'finding')}; the report says why.`,
    `Report: ${outputs.report}`,
    outputs.tasks ? `Task file: ${outputs.tasks} (${count(tasks.length, 'task')})` : 'No task file: there is nothing to kill.',
    lists.keep.length > 0 && `Added ${lists.keep.length} to ${KEEP_FILE}. The team should commit that file.`,
  ];
  const plainItem = ({ targets, ...item }: Item): object => ({ ...item, declarations: targets.map(({ label }) => label) });
  return {
    text: lines.filter(Boolean).join('\n'),
    json: {
      run: run.id,
      complete,
      kill: lists.kill.map(plainItem),
      review: lists.review.map(plainItem),
      keep: [...lists.keep, ...judge.kept],
      chains: chains.map((chain) => ({ terminal: chain.terminal, tasks: chain.steps.map((step) => taskIdOf(steps, step)) })),
      risks: plan.risks,
      refused,
      dispatch: [],
      ...outputs,
    },
    exitCode: complete ? 0 : 1,
  };
}
