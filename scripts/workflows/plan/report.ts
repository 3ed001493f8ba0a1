import { fenced, oneLine, plain, table } from '../../shared/markdown.js';
import type { PlacedTask } from '../../project/tasks/task.js';
import type { TraceRow } from './trace.js';

export function traceTable(rows: TraceRow[]): string {
  const cells = rows.map(({ id, text, tasks, criteria }) => [
    plain(id),
    plain(oneLine(text, 70)),
    plain(tasks.join(', ')) || 'none',
    criteria.length,
  ]);
  return rows.length === 0 ? '' : table(['Requirement', 'Text', 'Tasks', 'Criteria that cite it'], cells);
}

/** Nodes get names of their own, since an id may be a Mermaid keyword such as `end`. Punctuation in a title becomes entities. */
export function taskGraph(tasks: PlacedTask[]): string {
  const nodes = new Map(tasks.map(({ id }, index) => [id, `t${index + 1}`]));
  const label = (text: string): string => oneLine(text, 60).replace(/["#&<>`%\\$*]/g, (character) => `#${character.charCodeAt(0)};`);
  const lines = [
    ...tasks.map(({ id, title }) => `${nodes.get(id)}["${label(`${id} ${title}`)}"]`),
    ...tasks.flatMap(({ id, depends_on }) => depends_on.map((earlier) => `${nodes.get(earlier)} --> ${nodes.get(id)}`)),
  ];
  return tasks.length === 0 ? '' : ['flowchart TD', ...lines].join('\n  ');
}

export function fencedGraph(tasks: PlacedTask[]): string {
  return tasks.length === 0 ? '' : fenced(taskGraph(tasks), 'mermaid');
}
