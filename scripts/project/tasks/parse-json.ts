import type { Place } from '../../shared/place.js';
import { oneLine } from '../../shared/markdown.js';
import { parseJson } from '../../shared/text-file.js';
import { UNKNOWN_TYPE, meantField } from './task-body.js';
import { isRecord, matches, problemsWith } from '../../shared/validate.js';
import { TaskFileError, subtaskSchema, taskSchema, taskTypeOf, type PlacedSubtask, type PlacedTask, type Warn } from './task.js';

const ALIASES: Record<string, string> = {
  acceptancecriteria: 'acceptance_criteria',
  dependson: 'depends_on',
  dependencies: 'depends_on',
  filesaffected: 'files',
};
const MAX_UNKNOWN_KEYS = 50;
const KNOWN_KEYS = Object.keys(taskSchema.properties ?? {});

export function parseJsonTasks(source: string, file: string, warn: Warn = () => undefined): PlacedTask[] {
  const document = parseJson(source, file);
  const entries: unknown = isRecord(document) ? Object.entries(document).find(([key]) => key.toLowerCase() === 'tasks')?.[1] : document;
  if (!Array.isArray(entries)) throw new TaskFileError({ file, line: 1 }, 'expected an array of tasks, or {"tasks": […]}.');
  const locate = locator(source, file);
  const lines = source.split('\n');
  const warned = new Set<string>();
  const unknownKeyAt =
    ({ line }: Place) =>
    (key: string): void => {
      if (warned.has(key) || warned.size >= MAX_UNKNOWN_KEYS) return;
      warned.add(key);
      const meant = meantField(key);
      warn(
        lines.findIndex((text, at) => (key !== 'type' || at >= line - 1) && text.includes(`${JSON.stringify(key)}:`)) + 1 || line,
        key === 'type'
          ? UNKNOWN_TYPE
          : `Ring has no key "${oneLine(key, 60)}", so it is added to the description.${meant ? ` Did you mean ${meant}?` : ''}`,
      );
    };
  const parseSubtask = (entry: unknown): PlacedSubtask => {
    const place = locate(entry);
    const subtask = normalise(entry, unknownKeyAt(place));
    if (!matches(subtaskSchema, subtask)) throw new TaskFileError(place, `subtask: ${problemsWith(subtaskSchema, subtask).join('; ')}.`);
    return { ...subtask, ...place };
  };
  return entries.map((entry: unknown, index) => {
    const place = locate(entry);
    const { subtasks = [], ...fields } = normalise(entry, unknownKeyAt(place));
    const task = { depends_on: [], ...fields };
    if (!matches(taskSchema, task)) throw new TaskFileError(place, `task ${index + 1}: ${problemsWith(taskSchema, task).join('; ')}.`);
    if (!Array.isArray(subtasks)) throw new TaskFileError(place, `task ${task.id}: subtasks must be an array.`);
    return { ...task, ...place, subtasks: subtasks.map(parseSubtask) };
  });
}

/** Keys that Ring has no use for, such as an audit's severity, join the description so that the engineer sees them. */
function normalise(entry: unknown, onUnknown: (key: string) => void): Record<string, unknown> {
  const fields: Record<string, unknown> = { acceptance_criteria: [] };
  const notes: string[] = [];
  const asText = (value: unknown): unknown => (typeof value === 'number' ? String(value) : value);
  for (const [written, value] of Object.entries(isRecord(entry) ? entry : {})) {
    const lower = written.toLowerCase();
    const key = ALIASES[lower.replace(/[ _-]/g, '')] ?? lower;
    const type = key === 'type' ? taskTypeOf(String(value)) : undefined;
    if (value === null || key === 'file' || key === 'line') continue;
    if (type) fields.type = type;
    else if (key !== 'type' && KNOWN_KEYS.includes(key)) fields[key] = Array.isArray(value) ? value.map(asText) : asText(value);
    else {
      notes.push(`${written}: ${typeof value === 'string' ? value : JSON.stringify(value)}`);
      onUnknown(written);
    }
  }
  const { description = '' } = fields;
  return typeof description === 'string'
    ? { ...fields, description: [description, notes.join('\n')].filter(Boolean).join('\n\n') }
    : fields;
}

/** Finds each entry's line by its id, reading forwards, so that a duplicate gets its own line. */
function locator(source: string, file: string): (entry: unknown) => Place {
  const lines = new Map<string, number[]>();
  source.split('\n').forEach((text, index) => {
    for (const [, id = ''] of text.matchAll(/"id"\s*:\s*"?([\w.-]+)/gi)) lines.set(id, [...(lines.get(id) ?? []).slice(0, 9), index + 1]);
  });
  let line = 1;
  return (entry) => {
    line = lines.get(isRecord(entry) ? String(entry.id) : '')?.shift() ?? line;
    return { file, line };
  };
}
