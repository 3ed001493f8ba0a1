// One gate run alone: the same machine and evidence, with no task file, no project rules and no commit.
import path from 'node:path';
import type { Result } from '../../shared/command.js';
import { InputError, Refusal } from '../../shared/errors.js';
import { headCommit, resolveCommit, tryGit } from '../../git/git.js';
import { withLock } from '../../shared/lock.js';
import { readTasks } from '../../project/tasks/read.js';
import type { Task, TaskType } from '../../project/tasks/task.js';
import { emptyTree, sameContent, snapshotTree } from '../../git/tree.js';
import { projectRoot } from '../../shared/workspace.js';
import { pinStandards } from '../../standards/api.js';
import { advance } from './machine.js';
import { resolveSettings } from './settings.js';
import { resultOf } from './session.js';
import { contextFrom, newCycle } from './start.js';
import { SOLO_GATES, type SoloGate, type Step, type Unit } from './state.js';
import { evidenceDir, loadCycle } from './store.js';
import { unitsOf } from './units.js';

export interface SoloOptions {
  tasks?: string;
  id?: string;
  title?: string;
  criterion?: string[];
  type?: TaskType;
  base?: string;
  all?: boolean;
  prompt?: string;
}

export async function startGate(cwd: string, gate: SoloGate, options: SoloOptions): Promise<Result> {
  const root = projectRoot(cwd);
  const steps: Step[] = [...SOLO_GATES[gate]];
  const unit = unitFor(root, cwd, gate, options);
  if (gate !== 'implementation') unit.base = baseOf(root, options);
  if (unit.base && gate !== 'devops' && sameContent(root, unit.base, snapshotTree(root))) {
    throw new Refusal(
      'Nothing has changed since the last commit. Give --base REF for the work of a branch, or --all for the whole project.',
    );
  }
  return withLock(root, 'gate', async () => {
    if (steps.includes('testing')) unit.briefs = earlierClaims(root, unit);
    const settings = resolveSettings(root, { needsTests: gate !== 'devops' && gate !== 'sre' });
    const particulars = { mode: 'manual_per_task', commit: 'never', prompt: contextFrom(options.prompt), settings, steps } as const;
    const cycle = newCycle(root, { kind: 'gate', ...particulars, tasks: [{ id: unit.task, title: unit.title }], units: [unit] });
    const { warnings } = await pinStandards(root, evidenceDir(root, cycle, 'standards'), { serviceType: settings.service_type });
    const progress = await advance(root, cycle);
    return resultOf(root, cycle, { ...progress, lines: [...warnings.map((warning) => `Warning: ${warning}`), ...progress.lines] });
  });
}

function unitFor(root: string, cwd: string, gate: SoloGate, { tasks, id, title, criterion = [], type }: SoloOptions): Unit {
  const needsCriteria = gate === 'implementation' || gate === 'validation';
  if (!tasks && needsCriteria && criterion.length === 0) {
    throw new InputError(`The ${gate} gate needs to know what is wanted: give --criterion "…" once for each, or --tasks FILE --id ID.`);
  }
  const adHoc: Task = { id: 'Change', title: title ?? 'The current change', type, acceptance_criteria: criterion, depends_on: [] };
  const units = unitsOf(tasks ? readTasks(path.resolve(cwd, tasks), root).tasks : [adHoc], 'gate');
  const unit = id === undefined && units.length === 1 ? units[0] : units.find((candidate) => candidate.id === id);
  if (!unit)
    throw new InputError(
      `Choose a unit with --id: ${units
        .slice(0, 30)
        .map((candidate) => candidate.id)
        .join(', ')}.`,
    );
  return !tasks && criterion.length === 0 ? { ...unit, criteria: [] } : unit;
}

/** The last run's mapping of these same criteria to tests. It is checked again, and saves asking an agent for it. */
function earlierClaims(root: string, { criteria }: Unit): Unit['briefs'] {
  const [last] = loadCycle(root, 'whole', 'gate')?.units ?? [];
  const isSame = last?.criteria.length === criteria.length && last.criteria.every(({ text }, index) => text === criteria[index]?.text);
  return isSame ? last.briefs.filter(({ role }) => role === 'engineer' || role === 'qa') : [];
}

function baseOf(root: string, { base, all }: SoloOptions): string {
  if (base === undefined) return (all ? undefined : headCommit(root)) ?? emptyTree(root);
  const commit = resolveCommit(root, base);
  return tryGit(root, ['merge-base', commit, 'HEAD']) ?? commit;
}
