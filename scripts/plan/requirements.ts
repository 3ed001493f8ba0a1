import { oneLine } from '../shared/markdown.js';
import type { Line } from '../shared/tasks/markdown-lines.js';
import type { Place } from '../shared/tasks/task.js';
import { entriesOf, type Entry } from './entries.js';
import { error, type Finding } from './finding.js';
import { USUAL_ID, keyOf } from './ids.js';

export interface Requirement extends Place {
  id: string;
  text: string;
}

export interface Requirements {
  /** Each needs a task. */
  required: Requirement[];
  /** Listed as out of scope or for later. */
  deferred: Requirement[];
  /** Other things with an id, such as user stories beside the requirements. A task may cite them too. */
  other: Requirement[];
  findings: Finding[];
}

export function readRequirements(file: string, lines: Line[]): Requirements {
  const entries = entriesOf(lines);
  const isRequirement = ({ kind, id }: Entry): boolean => kind === 'required' || (kind === undefined && id !== undefined && USUAL_ID.test(id));
  // Some documents have user stories and nothing else.
  const chosen = new Set(entries.some(isRequirement) ? entries.filter(isRequirement) : entries.filter(({ kind }) => kind === 'stories'));
  const result: Requirements = { required: [], deferred: [], other: [], findings: [] };
  const defined = new Map<string, Requirement>();
  // Those under a Requirements heading go first, so that a mention in the introduction is not taken for the definition.
  for (const { kind, line, id, text } of [...chosen].sort((a, b) => Number(a.kind === undefined) - Number(b.kind === undefined))) {
    const first = id === undefined ? undefined : defined.get(keyOf(id));
    if (id === undefined) {
      result.findings.push(error('requirement-without-id', { file, line }, `"${oneLine(text, 60)}" has no id. Start it with one, such as FR-001.`));
    } else if (!first) defined.set(keyOf(id), { id, text, file, line });
    else if (kind) result.findings.push(error('duplicate-requirement', { file, line }, `${id} is already defined at line ${first.line}.`));
  }
  result.required = [...defined.values()].sort((a, b) => a.line - b.line);
  for (const { kind, line, id, text } of entries) {
    if (id !== undefined && !defined.has(keyOf(id))) result[kind === 'deferred' ? 'deferred' : 'other'].push({ id, text, file, line });
  }
  return result;
}
