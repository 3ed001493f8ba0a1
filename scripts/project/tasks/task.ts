import { Refusal } from '../../shared/errors.js';
import type { Place } from '../../shared/place.js';
import { s, type Infer } from '../../shared/schema.js';

export const TASK_TYPES = ['feature', 'fix', 'refactor', 'docs', 'chore'] as const;
export type TaskType = (typeof TASK_TYPES)[number];

export const MAX_UNITS = 2_000;
export const ID_PATTERN = '[A-Za-z0-9](?:[\\w.-]{0,62}[A-Za-z0-9])?';

const work = {
  id: s.string({ pattern: `^${ID_PATTERN}$` }),
  title: s.text(),
  description: s.optional(s.string()),
  type: s.optional(s.enum(TASK_TYPES, { description: 'refactor, docs and chore change no behaviour, so they have no red phase.' })),
  agent: s.optional(s.text({ description: 'The engineer, where the detected one is wrong.' })),
  requirements: s.optional(s.array(s.text(), { description: 'Ids of the requirements that this work serves.' })),
  files: s.optional(s.array(s.text(), { description: 'Files that the work is expected to touch.' })),
  acceptance_criteria: s.array(s.text()),
};

export const subtaskSchema = s.object(work);
export const taskSchema = s.object({ ...work, depends_on: s.array(s.text()), subtasks: s.optional(s.array(subtaskSchema)) });
export type Subtask = Infer<typeof subtaskSchema>;
export type Task = Infer<typeof taskSchema>;

/** A task as read, with where it and its subtasks are in the file. */
export type PlacedSubtask = Subtask & Place;
export type PlacedTask = Omit<Task, 'subtasks'> & Place & { subtasks: PlacedSubtask[] };

/** Notes something on a line of the file being read that was not understood, or not used. */
export type Warn = (line: number, text: string) => void;

export class TaskFileError extends Refusal {
  constructor(
    readonly place: Place,
    readonly reason: string,
  ) {
    super(`${place.file}:${place.line}: ${reason}`);
  }
}

const TYPE_ALIASES: Record<string, TaskType> = {
  feat: 'feature',
  bug: 'fix',
  bugfix: 'fix',
  refactoring: 'refactor',
  documentation: 'docs',
};

/** Undefined for a word that is no type of Ring's, such as "Foundation": other planners use the label too. */
export function taskTypeOf(word: string): TaskType | undefined {
  const name = word.toLowerCase().replace(/[^a-z]/g, '');
  return TASK_TYPES.find((type) => type === name) ?? (Object.hasOwn(TYPE_ALIASES, name) ? TYPE_ALIASES[name] : undefined);
}

/** The id of a task that Ring writes: `T-001` for index 0. */
export function taskIdAt(index: number): string {
  return `T-${String(index + 1).padStart(3, '0')}`;
}
