// A cycle for one small change. The user's own words are the task, so nothing is drafted or confirmed, and all of
// its records stay in .ring/.
import type { Result } from '../../shared/command.js';
import { InputError } from '../../shared/errors.js';
import { readTasks } from '../../project/tasks/read.js';
import type { TaskType } from '../../project/tasks/task.js';
import { cleanPrompt } from '../../agents/user-prompt.js';
import { projectRoot } from '../../shared/workspace.js';
import { writeDraft } from './drafts.js';
import { advance } from './machine.js';
import { prepareSettings } from './readiness.js';
import { resultOf } from './session.js';
import { beginCycle, whenNoneIsOpen, type StartOptions } from './start.js';
import { currentUnit, type Unit } from './state.js';
import { loadCycle } from './store.js';

export interface QuickOptions extends Pick<StartOptions, 'waive' | 'reason' | 'setUpTests'> {
  prompt?: string;
  title?: string;
  type?: TaskType;
  description?: string;
  reproduction?: Reproduction;
}

interface Reproduction extends NonNullable<Unit['reproduction']> {
  /** Writes its files, once the cycle has noted the tree without them. */
  putBack(): void;
}

export function startQuick(cwd: string, options: QuickOptions): Promise<Result> {
  const { prompt, title, type = 'fix', description, reproduction, waive, reason, setUpTests } = options;
  const root = projectRoot(cwd);
  const request = cleanPrompt(prompt, 'Keep the wrong and the right result, or write a task file for `ring cycle start`.');
  if (!request) throw new InputError('Say what should happen, with --prompt "…". It is the criterion that a test must prove.');
  return whenNoneIsOpen(root, async () => {
    const readiness = await prepareSettings(root, { cwd, work: request, setUpTests, waive });
    // As a file, it can be corrected and reloaded like any other task.
    const file = writeDraft(root, 'quick', [{ title: title?.trim() || request, type, description, acceptance_criteria: [request] }]);
    const started = await beginCycle(root, { kind: 'quick', taskFile: readTasks(file, root), ...readiness, waive, reason });
    return reproduction ? checkReproduction(root, started, reproduction) : started;
  });
}

/** The red test is written already, so gate 0 can look at once. */
async function checkReproduction(root: string, started: Result, { files, tests, putBack }: Reproduction): Promise<Result> {
  putBack();
  const cycle = loadCycle(root);
  if (cycle?.status !== 'in_progress') return started;
  currentUnit(cycle).reproduction = { files, tests };
  const { lines, refused } = await advance(root, cycle);
  return resultOf(root, cycle, { lines: [...(started.json as { recorded: string[] }).recorded, ...lines], refused });
}
