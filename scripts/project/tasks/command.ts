import { action, type Group } from '../../shared/command.js';
import { count, oneLine } from '../../shared/markdown.js';
import { readTasks } from './read.js';
import type { PlacedTask } from './task.js';

const check = action({
  summary: 'Read a task file or plan folder, and list its tasks in execution order',
  usage: 'FILE',
  positionals: [1, 1],
  preApproved: true,
  run({ positionals: [target = ''], cwd }) {
    const { file, tasks, warnings: unread } = readTasks(target, cwd);
    const untestable = tasks
      .filter((task) => [task, ...task.subtasks].every((work) => work.acceptance_criteria.length === 0))
      .map((task) => `${task.file}:${task.line}: ${task.id} has no acceptance criteria ("- [ ] …"), so its title is its only criterion.`);
    const warnings = [...unread, ...untestable];
    return { text: [...tasks.map(describe), ...warnings].join('\n'), json: { file, tasks, warnings } };
  },
});

function describe({ id, title, type, acceptance_criteria, subtasks, depends_on }: PlacedTask): string {
  const facts = [
    type,
    count(acceptance_criteria.length, 'criterion', 'criteria'),
    subtasks.length > 0 && count(subtasks.length, 'subtask'),
    depends_on.length > 0 && `after ${depends_on.join(', ')}`,
  ];
  return `${id} ${oneLine(title, 100)} (${facts.filter(Boolean).join('; ')})`;
}

export const command: Group = { summary: 'Check a task file', subcommands: { check } };
