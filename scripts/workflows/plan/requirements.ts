import { oneLine } from '../../shared/markdown.js';
import type { Place } from '../../shared/place.js';
import type { Line } from '../../project/tasks/markdown-lines.js';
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
  const listed = entries.filter(({ kind }) => kind === 'required');
  const postponed = new Set(entries.flatMap(({ kind, id }) => (kind === 'deferred' && id ? [keyOf(id)] : [])));
  const elsewhere = entries.filter(({ kind, id }) => kind !== 'required' && id && USUAL_ID.test(id) && !postponed.has(keyOf(id)));
  // Those under a Requirements heading go first, so that a mention in the introduction is not taken for the definition.
  const candidates = [...listed, ...elsewhere];
  // Some documents have user stories and nothing else.
  if (candidates.length === 0) candidates.push(...entries.filter(({ kind }) => kind === 'stories'));
  const findings: Finding[] = [];
  const defined = new Map<string, Entry>();
  for (const entry of candidates) {
    const { kind, line, id, text, form } = entry;
    const first = id === undefined ? undefined : defined.get(keyOf(id));
    if (id === undefined) {
      findings.push(
        error('requirement-without-id', { file, line }, `"${oneLine(text, 60)}" has no id. Start it with one, such as FR-001.`),
      );
    } else if (!first) defined.set(keyOf(id), entry);
    else if (kind === 'required' && form === first.form) {
      findings.push(error('duplicate-requirement', { file, line }, `${id} is already defined at line ${first.line}.`));
    }
  }
  const placed = (list: Entry[]): Requirement[] => list.flatMap(({ id, text, line }) => (id ? [{ id, text, file, line }] : []));
  const rest = entries.filter(({ id = '' }) => !defined.has(keyOf(id)));
  return {
    required: placed([...defined.values()].sort((a, b) => a.line - b.line)),
    deferred: placed(rest.filter(({ kind }) => kind === 'deferred')),
    other: placed(rest.filter(({ kind }) => kind !== 'deferred')),
    findings,
  };
}
