// Generated from scripts/workflows/plan/plan-tasks.ts by `npm run compile`. Do not edit.
import { parseJsonTasks } from "../../project/tasks/parse-json.js";
import { parseMarkdownTasks } from "../../project/tasks/parse-markdown.js";
import { readTasks } from "../../project/tasks/read.js";
import { TaskFileError } from "../../project/tasks/task.js";
import { error } from "./finding.js";
export function readPlanTasks(root, source, subtasks) {
  try {
    const { tasks } = readTasks(source.file, root);
    return { tasks, ordered: true, findings: orphans(tasks, subtasks) };
  } catch (thrown) {
    if (!(thrown instanceof TaskFileError)) throw thrown;
    const message = thrown.reason.replace(/^(no|dependency|duplicate|this|a)\b/, (word) => word.charAt(0).toUpperCase() + word.slice(1));
    return { tasks: unordered(source), ordered: false, findings: [error("task-file", thrown.place, message)] };
  }
}
function unordered({ file, text }) {
  try {
    return /\.json$/i.test(file) ? parseJsonTasks(text, file) : parseMarkdownTasks(text, file);
  } catch (thrown) {
    if (thrown instanceof TaskFileError) return [];
    throw thrown;
  }
}
function orphans(tasks, subtasks) {
  const read = new Set(tasks.flatMap((task) => task.subtasks.map(({ file }) => file)));
  const unread = (subtasks?.sources ?? []).filter(({ file }) => !read.has(file) && !/\/readme\.md$/i.test(file));
  const message = "No task has this subtask, so the cycle would not run it. It belongs in subtasks/<the task's id>/.";
  return unread.map(({ file }) => error("orphan-subtask", { file, line: 1 }, message));
}
