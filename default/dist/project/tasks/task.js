// Generated from scripts/project/tasks/task.ts by `npm run compile`. Do not edit.
import { Refusal } from "../../shared/errors.js";
import { s } from "../../shared/schema.js";
export const TASK_TYPES = ["feature", "fix", "refactor", "docs", "chore"];
export const MAX_UNITS = 2e3;
export const ID_PATTERN = "[A-Za-z0-9](?:[\\w.-]{0,62}[A-Za-z0-9])?";
const work = {
  id: s.string({ pattern: `^${ID_PATTERN}$` }),
  title: s.text(),
  description: s.optional(s.string()),
  type: s.optional(s.enum(TASK_TYPES, { description: "refactor, docs and chore change no behaviour, so they have no red phase." })),
  agent: s.optional(s.text({ description: "The engineer, where the detected one is wrong." })),
  requirements: s.optional(s.array(s.text(), { description: "Ids of the requirements that this work serves." })),
  files: s.optional(s.array(s.text(), { description: "Files that the work is expected to touch." })),
  acceptance_criteria: s.array(s.text())
};
export const subtaskSchema = s.object(work);
export const taskSchema = s.object({ ...work, depends_on: s.array(s.text()), subtasks: s.optional(s.array(subtaskSchema)) });
export class TaskFileError extends Refusal {
  constructor(place, reason) {
    super(`${place.file}:${place.line}: ${reason}`);
    this.place = place;
    this.reason = reason;
  }
  place;
  reason;
}
const TYPE_ALIASES = {
  feat: "feature",
  bug: "fix",
  bugfix: "fix",
  refactoring: "refactor",
  documentation: "docs"
};
export function taskTypeOf(word) {
  const name = word.toLowerCase().replace(/[^a-z]/g, "");
  return TASK_TYPES.find((type) => type === name) ?? (Object.hasOwn(TYPE_ALIASES, name) ? TYPE_ALIASES[name] : void 0);
}
export function taskIdAt(index) {
  return `T-${String(index + 1).padStart(3, "0")}`;
}
