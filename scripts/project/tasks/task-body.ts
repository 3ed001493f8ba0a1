// What is under a task's heading: its fields, its criteria, and the rest as its description.
import { oneLine } from '../../shared/markdown.js';
import { closestMatch } from '../../shared/similarity.js';
import { boxOf, type Line } from './markdown-lines.js';
import { ID_PATTERN, TASK_TYPES, taskTypeOf, type Subtask, type Warn } from './task.js';

export const UNKNOWN_TYPE = `this type is none of ${TASK_TYPES.join(', ')}, so it is added to the description.`;

const STEP = /^[*_]*step\s+\d+[a-z]?[*_]*\s*[:.–—-]/i;
const STEPS_LABEL = /^\W*((implementation|work) steps|steps|execution|tasks \/ subtasks)\W*$/i;
const SCENARIO_CLAUSE = /^\s*(?:[-*+]\s+)?[*_]*(given|when|then|and|but)\b/i;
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

const NEAR_FIELDS = {
  depends_on: /^(depends?|deps|after|needs|prereq(uisite)?s?|blockers?|blockedby)$/,
  acceptance_criteria: /^(acceptance|criteria|acs?|donewhen|definitionofdone)$/,
};

/** The field that an unknown key or label was probably meant to be. */
export function meantField(label: string): string | undefined {
  const plain = label.toLowerCase().replace(/[ _-]/g, '');
  const near = Object.entries(NEAR_FIELDS).find(([, pattern]) => pattern.test(plain))?.[0];
  return near ?? closestMatch(plain, ['depends_on', 'dependencies', 'acceptance_criteria', 'requirements', 'subtasks']);
}

function labelOf(line: Line): { label: string; value: string } {
  const alone = line.heading?.title ?? /^\*\*([^:*]+)\*\*$/.exec(line.text)?.[1];
  const [, label = '', value = ''] = (!line.literal && FIELD.exec(alone === undefined ? line.text : `${alone.replace(/:$/, '')}:`)) || [];
  return { label, value };
}

export function fieldOf(line: Line): { name: Field; value: string } | undefined {
  const { label, value } = labelOf(line);
  const name = (Object.keys(FIELDS) as Field[]).find((field) => FIELDS[field].test(label));
  return name && { name, value };
}

type Body = Omit<Subtask, 'id' | 'title'> & { depends_on: string[] };

/** With `boxesAreSteps`, only what is under "Acceptance criteria" is a criterion. */
export function parseBody(lines: Line[], warn: Warn, { boxesAreSteps = false } = {}): Body {
  const body: Body = { acceptance_criteria: [], depends_on: [] };
  const criteria = body.acceptance_criteria;
  const description: string[] = [];
  let list: Field | 'steps' | undefined;
  let criterionIsOpen = false;
  let stepIndent = Infinity;
  let criteriaLevel = Infinity;
  for (const line of lines) {
    const field = fieldOf(line);
    const box = boxOf(line);
    const bullet = line.literal ? undefined : BULLET.exec(line.text)?.[1];
    const clause = list === 'criteria' && !line.literal && !box ? SCENARIO_CLAUSE.exec(line.text)?.[1]?.toLowerCase() : undefined;
    const isWrapped = !line.literal && !field && bullet === undefined && !box && /^\s+\S/.test(line.text);
    const continuesScenario = clause && clause !== 'given' && /^\W*given\b/i.test(criteria.at(-1) ?? '') && !/^\s*\d/.test(line.text);
    if ((criterionIsOpen && isWrapped) || continuesScenario) {
      criteria.push(`${criteria.pop()} ${bullet ?? line.text.trim()}`);
      continue;
    }
    if (box && box.indent <= stepIndent) stepIndent = STEP.test(box.text) && list !== 'criteria' ? box.indent : Infinity;
    const isStep = list === 'steps' || stepIndent < Infinity || (boxesAreSteps && list !== 'criteria');
    const listed = list === 'criteria' ? (bullet ?? (clause && line.text.trim())) : undefined;
    const criterion = box ? !isStep && box.text : field ? field.name === 'criteria' && field.value : listed;
    criterionIsOpen = Boolean(criterion);
    if (criterion && box?.oddMark) warn(line.number, `Ring does not know the mark [${box.oddMark}], so this counts as a criterion.`);

    if (line.heading && line.heading.level <= criteriaLevel) criteriaLevel = field?.name === 'criteria' ? line.heading.level : Infinity;
    if (box && list !== 'criteria' && list !== 'steps') list = undefined;
    if (field) list = field.value ? undefined : field.name;
    else if (!line.literal && STEPS_LABEL.test(line.text)) list = 'steps';
    else if (endsList(line, list, boxesAreSteps, criteriaLevel) && bullet === undefined && !clause) list = undefined;

    if (criterion) criteria.push(criterion);
    else if (field?.name === 'criteria') continue;
    else if (!take(body, field?.name ?? list, field?.value ?? bullet, (text) => warn(line.number, text))) description.push(line.text);
    if (!field && !criterion) warnOfNearLabel(line, warn);
  }
  return {
    ...body,
    description: description
      .join('\n')
      .replace(/(^|\n)-{3,}\n*$/, '')
      .trim(),
  };
}

/** Any text ends a list, but steps have prose between them, and a story's criteria have titles. */
function endsList(line: Line, list: Field | 'steps' | undefined, isStory: boolean, criteriaLevel: number): boolean {
  if (list === 'steps') return line.heading !== undefined || /^\*\*[^*]+(:\*\*|\*\*:?)$/.test(line.text);
  if (list !== 'criteria' || !isStory) return line.text !== '';
  return criteriaLevel === Infinity && (line.heading !== undefined || /^\*\*(?!AC|scenario)[^*]+(:\*\*|\*\*:)/i.test(line.text));
}

function warnOfNearLabel(line: Line, warn: Warn): void {
  const { label, value } = labelOf(line);
  const meant = label && meantField(label);
  if (meant === 'acceptance_criteria') warn(line.number, `Ring has no label "${label}". Did you mean "Acceptance criteria"?`);
  else if (meant && meant.startsWith('depend') && /^\W*(task\s+#?\d|[A-Z]+-?\d)/i.test(value))
    warn(line.number, `Ring has no label "${label}", so this adds no dependency. Did you mean "Depends on"?`);
}

/** Stores a field's value. False when the line says more than was stored, so that it stays in the description. */
function take(body: Body, field: Field | 'steps' | undefined, value: string | undefined, warn: (text: string) => void): boolean {
  if (!field || field === 'steps' || !value) return false;
  if (NOTHING.test(value)) return true;
  const words = value.replace(/[`*]/g, '');
  if (field === 'type') {
    const type = taskTypeOf(words);
    if (type) body.type = type;
    else warn(UNKNOWN_TYPE);
    return type !== undefined;
  }
  if (field === 'agent') body.agent = words;
  else if (field === 'files') {
    // superpowers writes "Modify: `a.py:12-30` (what for)".
    const isAnnotated = /^[\w /-]+:\s/.test(words);
    const quoted = [...value.matchAll(/`([^`\s:]*[./][^`\s:]*)[^`]*`/g)].map(([, file = '']) => file);
    body.files = [...(body.files ?? []), ...(isAnnotated ? quoted : value.replaceAll('`', '').split(/\s*,\s*/))];
    return !isAnnotated;
  } else if (field === 'depends_on' || field === 'requirements') {
    const { ids, complete } = idsIn(words);
    // "Blocks: T-002" under "Dependencies" points the other way.
    if (/^(blocks|optional|enables)\b/i.test(words)) return false;
    if (ids.length > 0) body[field] = [...new Set([...(body[field] ?? []), ...ids])];
    else if (field === 'depends_on') warn(`no task id was found in "${oneLine(words, 60)}", so this adds no dependency.`);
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
