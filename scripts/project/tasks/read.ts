import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../../shared/errors.js';
import { isFolder } from '../../shared/is-folder.js';
import { readText } from '../../shared/text-file.js';
import { relativePath } from '../../shared/workspace.js';
import { executionOrder } from './order.js';
import { parseChecklist } from './parse-checklist.js';
import { parseJsonTasks } from './parse-json.js';
import { parseMarkdownTasks, parseSubtaskFile } from './parse-markdown.js';
import { specBeside } from './spec-criteria.js';
import { MAX_UNITS, TaskFileError, type PlacedSubtask, type PlacedTask, type Warn } from './task.js';

export interface TaskFile {
  /** Relative to `base`, as are the tasks' places. */
  file: string;
  /** In execution order. */
  tasks: PlacedTask[];
  /** What was not understood or not used, each with its file and line. */
  warnings: string[];
}

/** Reads a task file, or the `tasks.md` or `tasks.json` of a plan folder, with the subtasks beside it. */
export function readTasks(target: string, base: string): TaskFile {
  const absolute = locateTaskFile(path.resolve(base, target), base);
  const file = relativePath(base, absolute);
  const source = readText(absolute, { label: file });
  const isJson = /\.json$/i.test(file) || /^\s*(\{|\[\s*[{\]])/.test(source);
  const warnings: string[] = [];
  const warnIn =
    (name: string): Warn =>
    (line, text) =>
      warnings.push(`${name}:${line}: ${text}`);
  const headed = (isJson ? parseJsonTasks : parseMarkdownTasks)(source, file, warnIn(file));
  const tasks = isJson || headed.length > 0 ? headed : parseChecklist(source, file, warnIn(file), specBeside(path.dirname(absolute), base));
  if (tasks.length === 0) {
    throw new TaskFileError(
      { file, line: 1 },
      `no tasks. ${isJson ? 'The array is empty.' : 'Start each with a heading such as "## Task: T-001 - Title", or a numbered checkbox such as "- [ ] 1. Title".'}`,
    );
  }
  const refuseTooMany = (): void => {
    const units = tasks.reduce((sum, task) => sum + Math.max(1, task.subtasks.length), 0);
    if (units > MAX_UNITS) throw new InputError(`${file} has ${units} units of work; the limit is ${MAX_UNITS}. Split it.`);
  };
  refuseTooMany();
  const subtasksDir = childNamed(path.dirname(absolute), 'subtasks');
  if (subtasksDir) for (const task of tasks) task.subtasks.push(...subtaskFiles(childNamed(subtasksDir, task.id), base, warnIn));
  refuseTooMany();
  return { file, tasks: executionOrder(tasks), warnings };
}

function locateTaskFile(target: string, base: string): string {
  if (!isFolder(target)) return target;
  const file = childNamed(target, 'tasks.md') ?? childNamed(target, 'tasks.json');
  if (!file) throw new InputError(`The folder ${relativePath(base, target)} has no tasks.md or tasks.json.`);
  return file;
}

function childNamed(dir: string, name: string): string | undefined {
  const found = isFolder(dir) ? fs.readdirSync(dir).find((entry) => entry.toLowerCase() === name.toLowerCase()) : undefined;
  return found && path.join(dir, found);
}

function subtaskFiles(dir: string | undefined, base: string, warnIn: (file: string) => Warn): PlacedSubtask[] {
  if (!dir || !isFolder(dir)) return [];
  return fs
    .readdirSync(dir)
    .filter((name) => /\.md$/i.test(name) && !/^readme\.md$/i.test(name))
    .sort(new Intl.Collator('en', { numeric: true }).compare)
    .map((name) => {
      const file = relativePath(base, path.join(dir, name));
      const id = /^ST(?:-[A-Z]*\d+)+/i.exec(name)?.[0];
      if (!id) throw new TaskFileError({ file, line: 1 }, "a subtask's file name starts with its id, as in ST-001-01.md.");
      return parseSubtaskFile(readText(path.join(dir, name), { label: file }), file, id, warnIn(file));
    });
}
