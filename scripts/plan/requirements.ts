// Finds a document's requirements as people write them: in lists, tables, headings or paragraphs.
import { oneLine } from '../shared/markdown.js';
import type { Line } from '../shared/tasks/markdown-lines.js';
import type { Place } from '../shared/tasks/task.js';
import { error, type Finding } from './finding.js';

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

const ID = String.raw`[A-Z]{1,6}(?:-[A-Z]{1,10}){0,2}-?\d+(?:\.\d+)*[a-z]?`;
const USUAL_ID = /^(N?FR|REQ|RN?F)[-\d]/i;
const LEADING_ID = new RegExp(String.raw`^(?:Requirement\s+)?[[(]?(${ID}|(?:n?fr|req)-?\d+)(?![\w-])[\])]?([\s:.|–—-]*)(.*)$`);
const TRAILING_ID = new RegExp(String.raw`^(.*\S)\s*[[(](${ID})[\])]\.?$`);
const ITEM = /^(\s*)(?:[-*+•]|\d+[.)])\s+(?:\[[ xX]?\]\s+)?(.*)$/;
const TABLE_RULE = /^\s*\|?[\s:|]*-{2,}[\s:|-]*\|[\s:|-]*$/;

type Kind = 'required' | 'deferred' | 'stories' | 'notes';
const SECTION_KINDS: [Kind, RegExp][] = [
  ['deferred', /out[ -]of[ -]scope|not in scope|non[ -]?(goals?|requirements?)|deferred|\bfuture\b|^later\b|won'?t|withdrawn|fora d[eo] escopo/i],
  ['notes', /trace|coverage|mapping|questions?\b|assumptions?\b|key entities|acceptance|rationale|^notes?\b|^risks?\b|glossary|rastreab/i],
  ['required', /requirements?\b(?! doc)|requisitos?\b/i],
  ['stories', /user stor(y|ies)|hist[oó]rias/i],
];

/** The same for `FR-1`, `fr-001` and `FR001`. */
export function keyOf(id: string): string {
  return id.toUpperCase().replace(/-?(?<![\d.])0*(?=\d)/g, '');
}

export function idsIn(text: string): string[] {
  return text.match(new RegExp(String.raw`(?<![\w-])(?:${ID}|(?:n?fr|req)-\d+)(?![\w-])`, 'g')) ?? [];
}

export function hasUsualPrefix(id: string): boolean {
  return USUAL_ID.test(id) && /-\d/.test(id);
}

interface Entry {
  kind?: Kind;
  line: number;
  id?: string;
  text: string;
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

function split(content: string): { id?: string; text: string } {
  const text = content.replace(/\*\*|__|`/g, '').replace(/^[*_]([^*_]+)[*_]/, '$1').trim();
  const [, id, separator = '', rest = ''] = LEADING_ID.exec(text) ?? [];
  // "S3 uploads are retried" starts with a word, not with an id.
  if (id && (USUAL_ID.test(id) || /^R-?\d|-\d{3}/.test(id) || separator.trim() || !rest || /^[[(*_`]/.test(content))) return { id, text: rest };
  const [, before = '', last] = TRAILING_ID.exec(text) ?? [];
  return last && USUAL_ID.test(last) ? { id: last, text: before } : { text };
}

function entriesOf(lines: Line[]): Entry[] {
  const entries: Entry[] = [];
  let open: { level: number; kind?: Kind; entry?: Entry }[] = [];
  /** The entry whose deeper lines are its detail. */
  let owner: { indent: number; entry: Entry } | undefined;
  const isTitle = (line: Line): boolean => line.heading?.level === 1 && lines.find(({ heading }) => heading) === line;
  for (const [index, line] of lines.entries()) {
    if (line.literal || !line.text || TABLE_RULE.test(line.text) || /^\s*(~~|([-=*_]){3,}$)/.test(line.text)) continue;
    const bold = /^\*\*([^*]+?):?\*\*:?$/.exec(line.text)?.[1];
    const heading = line.heading ?? (bold && !open.some(({ entry, level }) => entry && level < 7) ? { level: 7, title: bold } : undefined);
    if (heading) {
      open = open.filter(({ level }) => level < heading.level);
      const { id, text } = split(heading.title.replace(/^\d+(\.\d+)*\.?\s+/, ''));
      const inherited = open.at(-1)?.kind;
      // In "# Product requirements" the word names the document, not a list.
      const own = id || isTitle(line) ? undefined : SECTION_KINDS.find(([, pattern]) => pattern.test(text))?.[0];
      const entry = id ? { kind: inherited, line: line.number, id, text } : undefined;
      open.push({ level: heading.level, kind: inherited === 'deferred' ? inherited : (own ?? inherited), entry });
      if (entry) entries.push(entry);
      owner = undefined;
      continue;
    }
    const kind = open.at(-1)?.kind;
    const [, indent = '', item] = ITEM.exec(line.text) ?? [];
    const isRow = line.text.trimStart().startsWith('|');
    if ((isRow && TABLE_RULE.test(lines[index + 1]?.text ?? '')) || item?.startsWith('~~')) continue;
    const cells = isRow ? line.text.split(/(?<!\\)\|/).map((cell) => cell.trim()).filter((cell) => !/^\d*$/.test(cell)) : [];
    const entry = { kind, line: line.number, ...split(isRow ? `${cells[0]}: ${cells[1] ?? ''}` : (item ?? line.text)) };
    const headed = open.findLast((section) => section.entry)?.entry;
    const isListed = item !== undefined || isRow;
    const isWrapped = !isListed && lines[index - 1]?.text !== '' && owner !== undefined && (!entry.id || /^\s/.test(line.text));
    const isDetail = owner?.entry.id !== undefined && item !== undefined && indent.length > owner.indent;
    if (isWrapped && owner) owner.entry.text += ` ${line.text.trim()}`;
    else if (entry.id && !((isDetail || headed) && !USUAL_ID.test(entry.id)) && !(isDetail && entries.some(({ id }) => id === entry.id))) {
      entries.push(entry);
      owner = { indent: item === undefined ? -1 : indent.length, entry };
    } else if (headed) headed.text ||= entry.text;
    else if (isListed && !isDetail && !isGroupLabel(lines, index) && !/^(none|n\/a)\b/i.test(entry.text)) {
      if (owner && indent.length > owner.indent) continue;
      entries.push(entry);
      owner = { indent: indent.length, entry };
    } else if (!isDetail) owner = undefined;
  }
  return entries;
}

/** A list item that only groups the requirements nested under it. */
function isGroupLabel(lines: Line[], index: number): boolean {
  const [, indent = ''] = ITEM.exec(lines[index]?.text ?? '') ?? [];
  const [, deeper = '', next = ''] = ITEM.exec(lines[index + 1]?.text || (lines[index + 2]?.text ?? '')) ?? [];
  return deeper.length > indent.length && split(next).id !== undefined;
}
