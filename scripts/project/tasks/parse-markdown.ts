import { markdownLines, refuseLongLines, type Line } from './markdown-lines.js';
import { ID_PATTERN, TaskFileError, taskTypeOf, type PlacedSubtask, type PlacedTask, type Subtask } from './task.js';

const MAX_LINES = 200_000;
const AFTER_ID = '(?:\\s*[:–—]\\s*|\\.?\\s+(?:[-–—|]+\\s*)?)(\\S.*)$';
const LABELLED_HEADING = new RegExp(`^(task|subtask|sub-task)(\\s*:\\s*|\\s+)#?(${ID_PATTERN})${AFTER_ID}`, 'i');
const BARE_HEADING = new RegExp(`^(S?T-\\d+(?:[-.]\\d+)*)${AFTER_ID}`, 'i');
const LOOKS_LIKE_TASK = /^\W*(\p{L}+\W+)?[A-Z]+-?\d{2,}/u;
const HEADING_FORM = 'A task heading needs an id and a title, as in "## Task: T-001 - Title".';
const CHECKBOX = /^\s*(?:[-*+•]|\d+[.)])\s*\[[ xX]?\]\s+(.*)$/;
const BULLET = /^\s*(?:[-*+•]|\d+[.)])\s+(.*)$/;
const FIELD = /^\s*(?:[-*+]\s+)?[*_]*([a-z][a-z _-]{2,20}?)[*_]*\s*:[*_]*\s*(.*)$/i;
const NOTHING = /^(none|nothing|n\/a|[-–—])(?![\w-])/i;

const FIELDS = {
  depends_on: /^(depends[ _-]on|dependenc(y|ies)|blocked by)$/i,
  requirements: /^requirements?$/i,
  files: /^files$/i,
  type: /^type$/i,
  agent: /^agent$/i,
  criteria: /^(acceptance|success)[ _]criteria$/i,
};
type Field = keyof typeof FIELDS;

interface Heading {
  kind: 'task' | 'subtask';
  id: string;
  title: string;
}

export function parseMarkdownTasks(source: string, file: string): PlacedTask[] {
  const sections: { heading: Heading; level: number; line: number; body: Line[] }[] = [];
  let open: typeof sections = [];
  let lastHeading: Line | undefined;
  for (const line of linesOf(source, file)) {
    if (line.heading) {
      lastHeading = line;
      const { level } = line.heading;
      const heading = parseHeading(line, file);
      open = heading?.kind === 'task' ? [] : open.filter((section) => section.level < level || fieldOf(line));
      if (heading) {
        const section = { heading, level, line: line.number, body: [] };
        sections.push(section);
        open.push(section);
        continue;
      }
    }
    open.at(-1)?.body.push(line);
    if (
      open.length === 0 &&
      sections.length > 0 &&
      !line.literal &&
      CHECKBOX.test(line.text) &&
      LOOKS_LIKE_TASK.test(lastHeading?.heading?.title ?? '')
    ) {
      throw new TaskFileError({ file, line: lastHeading?.number ?? 1 }, `this looks like a task and would be skipped. ${HEADING_FORM}`);
    }
  }
  const tasks: PlacedTask[] = [];
  for (const {
    heading: { kind, id, title },
    line,
    body,
  } of sections) {
    const { depends_on, ...work } = { id, title, ...parseBody(body), file, line };
    const parent = tasks.at(-1);
    if (kind === 'task') tasks.push({ ...work, depends_on, subtasks: [] });
    else if (parent) parent.subtasks.push(work);
    else throw new TaskFileError({ file, line }, `subtask ${id} stands before any task.`);
  }
  return tasks;
}

/** A subtask in a file of its own, which gives it its id. */
export function parseSubtaskFile(source: string, file: string, id: string): PlacedSubtask {
  const lines = linesOf(source, file);
  const first = lines.find((line) => line.heading && !fieldOf(line));
  const title = first && (parseHeading(first, file)?.title ?? first.heading?.title);
  const { depends_on, ...work } = parseBody(lines.filter((line) => line !== first));
  // Subtasks run in the order of their ids, so a dependency is only a note.
  const description = [work.description, depends_on.length > 0 && `Builds on ${depends_on.join(', ')}.`].filter(Boolean).join('\n\n');
  return { id, title: title || id, ...work, description, file, line: first?.number ?? 1 };
}

function linesOf(source: string, file: string): Line[] {
  const lines = source.split('\n', MAX_LINES + 1);
  if (lines.length > MAX_LINES) throw new TaskFileError({ file, line: MAX_LINES }, `too many lines; the limit is ${MAX_LINES}.`);
  refuseLongLines(source, file);
  return markdownLines(source, file);
}

function parseHeading({ heading, number }: Line, file: string): Heading | undefined {
  const text = (heading?.title ?? '').replace(/^\*\*(.+?)\*\*/, '$1');
  const [, label, colon = '', id = '', title = ''] = LABELLED_HEADING.exec(text) ?? [];
  // "Task overview and order" is prose, and "Task: Add login" has no id.
  if (label && (/\d/.test(id) || (colon.includes(':') && /^[^\s]+\s+[-–—]\s/.test(text.slice(label.length + colon.length))))) {
    return { kind: /^sub/i.test(label) ? 'subtask' : 'task', id, title };
  }
  const [, bareId, bareTitle = ''] = BARE_HEADING.exec(text) ?? [];
  if (bareId) return { kind: /^st/i.test(bareId) ? 'subtask' : 'task', id: bareId, title: bareTitle };
  if (/^task\s*:|^(task\s+)?T-\d+$/i.test(text)) {
    throw new TaskFileError({ file, line: number }, HEADING_FORM);
  }
  return undefined;
}

function fieldOf(line: Line): { name: Field; value: string } | undefined {
  if (line.literal) return undefined;
  const alone = line.heading?.title ?? /^\*\*([^:*]+)\*\*$/.exec(line.text)?.[1];
  const [, label = '', value = ''] = FIELD.exec(alone === undefined ? line.text : `${alone.replace(/:$/, '')}:`) ?? [];
  const name = (Object.keys(FIELDS) as Field[]).find((field) => FIELDS[field].test(label));
  return name && { name, value };
}

type Body = Omit<Subtask, 'id' | 'title'> & { depends_on: string[] };

function parseBody(lines: Line[]): Body {
  const body: Body = { acceptance_criteria: [], depends_on: [] };
  const description: string[] = [];
  let list: Field | undefined;
  let criterionIsOpen = false;
  for (const line of lines) {
    const field = fieldOf(line);
    const bullet = line.literal ? undefined : BULLET.exec(line.text)?.[1];
    const checkbox = line.literal ? undefined : CHECKBOX.exec(line.text)?.[1];
    const criterion =
      checkbox ?? (field ? (field.name === 'criteria' ? field.value : undefined) : list === 'criteria' ? bullet : undefined);
    if (criterionIsOpen && !line.literal && !field && bullet === undefined && !checkbox && /^\s+\S/.test(line.text)) {
      body.acceptance_criteria.push(`${body.acceptance_criteria.pop()} ${line.text.trim()}`);
      continue;
    }
    criterionIsOpen = Boolean(criterion);
    if (field) list = field.value ? undefined : field.name;
    else if (bullet === undefined && line.text) list = undefined;
    if (criterion) body.acceptance_criteria.push(criterion);
    else if (field?.name === 'criteria') continue;
    else if (!take(body, field?.name ?? list, field?.value ?? bullet)) description.push(line.text);
  }
  return {
    ...body,
    description: description
      .join('\n')
      .replace(/(^|\n)-{3,}\n*$/, '')
      .trim(),
  };
}

/** Stores a field's value. False when the line says more than was stored, so that it stays in the description. */
function take(body: Body, field: Field | undefined, value: string | undefined): boolean {
  if (!field || !value) return false;
  if (NOTHING.test(value)) return true;
  const words = value.replace(/[`*]/g, '');
  if (field === 'type') {
    const type = taskTypeOf(words);
    if (type) body.type = type;
    return type !== undefined;
  }
  if (field === 'agent') body.agent = words;
  else if (field === 'files') body.files = [...(body.files ?? []), ...value.replaceAll('`', '').split(/\s*,\s*/)];
  else if (field === 'depends_on' || field === 'requirements') {
    const { ids, complete } = idsIn(words);
    // "Blocks: T-002" under "Dependencies" points the other way.
    if (/^(blocks|optional|enables)\b/i.test(words)) return false;
    if (ids.length > 0) body[field] = [...new Set([...(body[field] ?? []), ...ids])];
    return complete;
  }
  return true;
}

function idsIn(text: string): { ids: string[]; complete: boolean } {
  const items = text
    .replace(/\.$/, '')
    .split(/[,;]| and /)
    .map((item) => item.trim().replace(/^task\s+#?/i, ''))
    .filter(Boolean);
  const whole = new RegExp(`^${ID_PATTERN}$`);
  if (items.every((item) => whole.test(item))) return { ids: items, complete: true };
  return { ids: text.match(/\b[A-Za-z]+(?:-[A-Za-z]+)*-\d+(?:-\d+)*\b/g) ?? [], complete: false };
}
