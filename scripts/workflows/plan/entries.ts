// Breaks a document into the things that it lists, as people write them: headings, list items, table rows or paragraphs.
import type { Line } from '../../project/tasks/markdown-lines.js';
import { ID, USUAL_ID } from './ids.js';

type Kind = 'required' | 'deferred' | 'stories' | 'notes';

export interface Entry {
  /** What its section is about, where the heading says. */
  kind?: Kind;
  line: number;
  id?: string;
  text: string;
  /** An id that comes again in another form, or another table, is being discussed and not defined twice. */
  form: string;
}

const SECTION_KINDS: [Kind, RegExp][] = [
  [
    'deferred',
    /out[ -]of[ -]scope|not in scope|non[ -]?(goals?|requirements?)|\bfuture\b|^(deferred|later|won'?t|withdrawn)\b|fora d[eo] escopo/i,
  ],
  [
    'notes',
    /\btrace(ability)?\b|coverage|mapping|questions?\b|assumptions?\b|key entities|acceptance|rationale|^(notes?|risks?)\b|rastreab/i,
  ],
  ['required', /requirements?\b(?! doc)|requisitos?\b/i],
  ['stories', /user stor(y|ies)|hist[oó]rias/i],
];
const LEADING_ID = new RegExp(
  String.raw`^(?:Requirement\s+)?[[(]?(${ID}|(?<=Requirement\s)\d+(?:\.\d+)*)(?![\w-])[\])]?([\s:.|–—-]*)(.*)$`,
);
const TRAILING_ID = new RegExp(String.raw`^(.*\S)\s*[[(](${ID})[\])]\.?$`);
const ITEM = /^(\s*)(?:[-*+•]|\d+[.)])\s+(?:\[[ xX]?\]\s+)?(.*)$/;
/** A line that is all bold serves as a heading below any real one. */
const BOLD_LEVEL = 7;

interface Section {
  level: number;
  line: number;
  kind?: Kind;
  /** Set where the heading has an id. What is under it is then its detail. */
  entry?: Entry;
}

export function entriesOf(lines: Line[]): Entry[] {
  const entries: Entry[] = [];
  const ids = new Set<string | undefined>();
  const title = lines.find(({ heading }) => heading);
  let open: Section[] = [];
  /** The latest entry, to which wrapped and deeper lines belong. */
  let last: { indent: number; entry: Entry } | undefined;
  for (const [index, line] of lines.entries()) {
    if (isSkipped(line, lines[index + 1])) continue;
    const headed = open.findLast(({ level, entry }) => entry && level < BOLD_LEVEL);
    const heading = line.heading ?? (headed ? undefined : boldHeading(line));
    if (heading) {
      open = open.filter(({ level }) => level < heading.level);
      // In "# Product requirements" the word names the document, not a list.
      const section = sectionOf(heading, line.number, open.at(-1)?.kind, line === title && heading.level === 1);
      open.push(section);
      if (section.entry) entries.push(section.entry);
      last = undefined;
      continue;
    }
    const { indent, listed, content } = shapeOf(line.text);
    const form = indent < 0 ? `row under ${open.at(-1)?.line}` : listed ? 'item' : 'paragraph';
    const entry = { kind: open.at(-1)?.kind, line: line.number, form, ...splitId(content) };
    const parent = open.findLast((section) => section.entry)?.entry;
    const isNested = listed && last !== undefined && indent > last.indent;
    const isDetail = parent !== undefined || (isNested && last?.entry.id !== undefined);
    const isWrapped = !listed && lines[index - 1]?.text !== '' && (entry.id === undefined || /^\s/.test(line.text));
    const isNew =
      entry.id === undefined
        ? listed && !isDetail && !isNested && !isGroupLabel(lines, index) && !/^(none|n\/a)\b/i.test(entry.text)
        : !isDetail || (USUAL_ID.test(entry.id) && !ids.has(entry.id) && entry.id !== parent?.id);
    if (isWrapped && last) last.entry.text += ` ${line.text.trim()}`;
    else if (isNew) {
      entries.push(entry);
      ids.add(entry.id);
      last = { indent: listed ? indent : -1, entry };
    } else if (parent) parent.text ||= entry.text;
    else if (!isNested) last = undefined;
  }
  return entries;
}

/** Blank lines, code, rules, a table's header and what is struck through. */
function isSkipped({ text, literal }: Line, next: Line | undefined): boolean {
  const isTableRule = (row: string): boolean => /^[\s:|-]+$/.test(row) && row.includes('|') && row.includes('-');
  if (literal || !text || isTableRule(text) || /^\s*[-=*_]{3,}$/.test(text)) return true;
  return (text.includes('|') && isTableRule(next?.text ?? '')) || shapeOf(text).content.startsWith('~~');
}

function boldHeading({ text }: Line): Line['heading'] {
  const title = /^\*\*([^*]+?):?\*\*:?$/.exec(text)?.[1];
  return title === undefined ? undefined : { level: BOLD_LEVEL, title };
}

function sectionOf({ level, title }: NonNullable<Line['heading']>, line: number, inherited: Kind | undefined, isTitle: boolean): Section {
  const { id, text } = splitId(title.replace(/^\d+(\.\d+)*\.?\s+/, ''));
  if (id !== undefined) {
    const kind = inherited ?? (/^Requirement\s/.test(title) ? 'required' : undefined);
    return { level, line, kind, entry: { kind, line, id, text, form: `heading ${level}` } };
  }
  const own = isTitle || inherited === 'deferred' ? undefined : SECTION_KINDS.find(([, pattern]) => pattern.test(text))?.[0];
  return { level, line, kind: own ?? inherited };
}

/** A table row has the indent -1. */
function shapeOf(text: string): { indent: number; listed: boolean; content: string } {
  if (text.trimStart().startsWith('|')) {
    const [first = '', second = ''] = text
      .split(/(?<!\\)\|/)
      .map((cell) => cell.trim())
      .filter((cell) => !/^\d*$/.test(cell));
    return { indent: -1, listed: true, content: `${first}: ${second}` };
  }
  const [, indent = '', item] = ITEM.exec(text) ?? [];
  return { indent: indent.length, listed: item !== undefined, content: item ?? text.trim() };
}

function splitId(content: string): { id?: string; text: string } {
  const text = content
    .replace(/\*\*|__|`/g, '')
    .replace(/^[*_]([^*_]+)[*_]/, '$1')
    .trim();
  const [, id, separator = '', rest = ''] = LEADING_ID.exec(text) ?? [];
  // "S3 uploads are retried" starts with a word. An id is known by its prefix, or is set off from the text.
  const isSetOff = separator.trim() !== '' || rest === '' || /^[[(*_`]/.test(content);
  if (id && (isSetOff || USUAL_ID.test(id) || /^R-?\d|-\d{3}/.test(id))) return { id, text: rest };
  const [, before = '', trailing] = TRAILING_ID.exec(text) ?? [];
  return trailing && USUAL_ID.test(trailing) ? { id: trailing, text: before } : { text };
}

/** A list item that only groups the requirements nested under it. */
function isGroupLabel(lines: Line[], index: number): boolean {
  const next = shapeOf(lines[index + 1]?.text || (lines[index + 2]?.text ?? ''));
  return next.listed && next.indent > Math.max(0, shapeOf(lines[index]?.text ?? '').indent) && splitId(next.content).id !== undefined;
}
