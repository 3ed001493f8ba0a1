// A plan's tasks, read by the cycle's own reader.
import { parseJsonTasks } from '../../project/tasks/parse-json.js';
import { parseMarkdownTasks } from '../../project/tasks/parse-markdown.js';
import { readTasks } from '../../project/tasks/read.js';
import { TaskFileError, type PlacedTask } from '../../project/tasks/task.js';
import type { Document, Source } from './documents.js';
import { error, type Finding } from './finding.js';

export interface PlanTasks {
  tasks: PlacedTask[];
  /** False when the dependencies allow no order. The tasks are then as the file has them. */
  ordered: boolean;
  findings: Finding[];
}

export function readPlanTasks(root: string, source: Source, subtasks?: Document): PlanTasks {
  try {
    const { tasks } = readTasks(source.file, root);
    return { tasks, ordered: true, findings: orphans(tasks, subtasks) };
  } catch (thrown) {
    if (!(thrown instanceof TaskFileError)) throw thrown;
    const message = thrown.reason.replace(/^(no|dependency|duplicate|this|a)\b/, (word) => word.charAt(0).toUpperCase() + word.slice(1));
    return { tasks: unordered(source), ordered: false, findings: [error('task-file', thrown.place, message)] };
  }
}

/** So that one bad dependency does not hide the rest of what is wrong. */
function unordered({ file, text }: Source): PlacedTask[] {
  try {
    return /\.json$/i.test(file) ? parseJsonTasks(text, file) : parseMarkdownTasks(text, file);
  } catch (thrown) {
    if (thrown instanceof TaskFileError) return [];
    throw thrown;
  }
}

function orphans(tasks: PlacedTask[], subtasks?: Document): Finding[] {
  const read = new Set(tasks.flatMap((task) => task.subtasks.map(({ file }) => file)));
  const unread = (subtasks?.sources ?? []).filter(({ file }) => !read.has(file) && !/\/readme\.md$/i.test(file));
  const message = "No task has this subtask, so the cycle would not run it. It belongs in subtasks/<the task's id>/.";
  return unread.map(({ file }) => error('orphan-subtask', { file, line: 1 }, message));
}
