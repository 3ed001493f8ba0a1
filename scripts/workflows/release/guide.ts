// Reads a guide into the parts that the checks look at.
import { InputError } from '../../shared/errors.js';
import { markdownLines, type Line } from '../../project/tasks/markdown-lines.js';
import { readText } from '../../shared/text-file.js';
import { LABELS, LANGUAGES, type Labels } from './labels.js';

const MAX_GUIDE_BYTES = 1024 * 1024;
const MAX_LINE_LENGTH = 10_000;

export interface Problem {
  severity: 'error' | 'warning';
  rule: 'left-out' | 'not-in-diff' | 'rollback' | 'structure' | 'placeholder' | 'range';
  line: number;
  message: string;
}

export interface Section {
  title: string;
  line: number;
  /** Set for a change, as in `## 3. Title [Data 💾]`. */
  number?: number;
  lines: Line[];
}

export interface Guide {
  file: string;
  labels: Labels;
  /** False for a guide in a team's own layout, which is checked only against the facts. */
  hasRingLayout: boolean;
  /** Without comments, which a reader never sees. */
  lines: Line[];
  sections: Section[];
  baseSha?: string;
  targetSha?: string;
}

/** For comparing labels: no letter case, accents or emphasis. */
export function folded(text: string): string {
  return text
    .normalize('NFD')
    .replace(/[\p{M}*]/gu, '')
    .toLowerCase()
    .trim();
}

/** A table's outer bars are optional. */
export function cellsOf({ text }: Line): string[] {
  if (!/(?<!\\)\|/.test(text)) return [];
  return text
    .trim()
    .replace(/^\||\|$/g, '')
    .split(/(?<!\\)\|/)
    .map((cell) => cell.trim());
}

/** Where a line opens an assumption: the word in capitals, or as a label in any case. */
export function assumptionsIn({ text, literal }: Line, { assumption }: Labels): number {
  if (literal) return 0;
  return Math.max(text.split(assumption).length, folded(text).split(`${folded(assumption)}:`).length) - 1;
}

/** Editors and formatters escape punctuation, and choose their own marks for bold text and bullets. */
function withPlainMarks(source: string): string {
  return source
    .replace(/\\([[\]().#!:-])/g, '$1')
    .replace(/^( *)[*+][ \t]+/gm, '$1- ')
    .replace(/^((?:[-#]+ +)?)__(?=\S)(.+?)__/gm, '$1**$2**')
    .replace(/^(#+ +)\*\*(.+)\*\*[ \t]*$/gm, '$1$2');
}

export function textOf(lines: Line[]): string {
  return lines.map(({ text }) => text).join('\n');
}

export function readGuide(file: string, label: string): Guide {
  const source = readText(file, { label, maxBytes: MAX_GUIDE_BYTES }).normalize('NFC');
  const long = source.split('\n').findIndex((line) => line.length > MAX_LINE_LENGTH);
  if (long >= 0) throw new InputError(`${label}:${long + 1}: this line is over the limit of ${MAX_LINE_LENGTH} characters.`);
  const lines = markdownLines(
    withPlainMarks(source).replace(/(?<!`)<!--(?:(?!<!--)[^])*?-->/g, (comment) => comment.replace(/[^\n]/g, '')),
    label,
  );
  const titles = lines.flatMap(({ heading }) => (heading?.level === 1 ? [folded(heading.title)] : []));
  const language = LANGUAGES.find((name) => titles.some((title) => title.startsWith(folded(LABELS[name].title))));
  const sections: Section[] = [];
  for (const line of lines) {
    if (line.heading?.level === 2) {
      const number = /^(\d+)[.)]\s/.exec(line.heading.title)?.[1];
      sections.push({ title: line.heading.title, line: line.number, lines: [], ...(number && { number: Number(number) }) });
    } else sections.at(-1)?.lines.push(line);
  }
  const sha = (side: string): string | undefined =>
    new RegExp(`${side} SHA\\W+([0-9a-f]{7,64})\\b`, 'i').exec(textOf(lines))?.[1]?.toLowerCase();
  return {
    file: label,
    labels: LABELS[language ?? 'en'],
    hasRingLayout: language !== undefined,
    lines,
    sections,
    baseSha: sha('Base'),
    targetSha: sha('Target'),
  };
}

export function sectionTitled({ sections }: Guide, title: string): Section | undefined {
  return sections.find((section) => section.number === undefined && folded(section.title).includes(folded(title)));
}

export function changesOf({ sections }: Guide): Section[] {
  return sections.filter(({ number }) => number !== undefined);
}

/** The index in `labels.categories` of the tag that ends a change's title, or -1. */
export function categoryOf({ title }: Section, { categories }: Labels): number {
  const tag = folded(/\[([^[\]]*)\]\s*$/.exec(title)?.[1] ?? '');
  return categories.findIndex((category) => tag.includes(folded(category)));
}

/** The lines from a label, written as a heading or in bold, up to the next of the section's parts. */
export function partOf({ lines }: Section, label: string, { parts }: Labels): Line[] | undefined {
  const opens = (line: Line, name: string): boolean =>
    !line.literal && /^\s*(#+|(- +)?\*\*)/.test(line.text) && folded(line.text.replace(/^[#\s-]+/, '')).startsWith(folded(name));
  const start = lines.findIndex((line) => opens(line, label));
  const length = lines.slice(start + 1).findIndex((line) => parts.some((name) => name !== label && opens(line, name)));
  return start < 0 ? undefined : lines.slice(start, length < 0 ? undefined : start + 1 + length);
}

/** The first rollback rating in a text, as its index in `labels.safety`. "Not safe" and "unsafe" are none. */
export function ratingIn(text: string, { safety }: Labels): number | undefined {
  const names = safety.map(folded);
  const found = new RegExp(`(?<!\\b(?:not|nao) )\\b(${names.join('|')})\\b`).exec(folded(text))?.[1];
  return found === undefined ? undefined : names.indexOf(found);
}

/** A section's rating: the one on its "Safety:" line, or else the first in its rollback part. */
export function ratingOf(section: Section, labels: Labels): number | undefined {
  const lines = partOf(section, 'Rollback', labels) ?? [];
  const stated = lines.filter(({ text }) => /\b(safety|seguranca)\s*:/.test(folded(text)));
  return ratingIn(textOf(stated.length > 0 ? stated : lines), labels);
}
