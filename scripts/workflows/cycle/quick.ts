// A cycle for one small change. The user's own words are the task, so nothing is drafted or confirmed, and all of
// its records stay in .ring/.
import type { Result } from '../../shared/command.js';
import { InputError } from '../../shared/errors.js';
import { readTasks } from '../../project/tasks/read.js';
import type { TaskType } from '../../project/tasks/task.js';
import { cleanPrompt } from '../../agents/user-prompt.js';
import { projectRoot } from '../../shared/workspace.js';
import { writeDraft } from './drafts.js';
import { prepareSettings } from './readiness.js';
import { beginCycle, whenNoneIsOpen, type StartOptions } from './start.js';

export interface QuickOptions extends Pick<StartOptions, 'waive' | 'reason' | 'setUpTests'> {
  prompt?: string;
  title?: string;
  type?: TaskType;
}

export function startQuick(cwd: string, { prompt, title, type = 'fix', waive, reason, setUpTests }: QuickOptions): Promise<Result> {
  const root = projectRoot(cwd);
  const request = cleanPrompt(prompt, 'Keep the wrong and the right result, or write a task file for `ring cycle start`.');
  if (!request) throw new InputError('Say what should happen, with --prompt "…". It is the criterion that a test must prove.');
  return whenNoneIsOpen(root, async () => {
    const readiness = await prepareSettings(root, { cwd, work: request, setUpTests });
    // As a file, it can be corrected and reloaded like any other task.
    const file = writeDraft(root, 'quick', [{ title: title?.trim() || request, type, acceptance_criteria: [request] }]);
    return beginCycle(root, { kind: 'quick', taskFile: readTasks(file, root), ...readiness, waive, reason });
  });
}
