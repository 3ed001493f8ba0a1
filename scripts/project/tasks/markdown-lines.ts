import { stripVTControlCharacters } from 'node:util';
import { TaskFileError } from './task.js';

const MAX_LINES = 200_000;
const MAX_LINE_LENGTH = 10_000;
const BOX = /^(\s*)(?:[-*+•]|\d+[.)])\s*\[([^\]]?)\]\\?\*?\s+(.*)$/u;

export interface Line {
  text: string;
  number: number;
  /** In a code fence or a comment, where nothing is a heading, field or criterion. */
  literal: boolean;
  heading?: { level: number; title: string };
}

/** Task files are read line by line, not with remark, so that a cycle can start before any package is installed. */
export function markdownLines(source: string, file: string): Line[] {
  let open: { closedBy: RegExp; number: number; what: string } | undefined;
  const lines = source.split('\n').map((raw, index): Line => {
    const text = stripVTControlCharacters(raw)
      .replace(/[\u00a0\u202f]/g, ' ')
      .replace(/[\u200b\ufeff]/g, '')
      .trimEnd();
    const number = index + 1;
    if (open) {
      if (open.closedBy.test(text)) open = undefined;
      return { text, number, literal: true };
    }
    const fence = /^\s*(`{3,}(?!.*`)|~{3,})/.exec(text)?.[1];
    if (fence) open = { closedBy: new RegExp(`^\\s*${fence[0]}{${fence.length},}$`), number, what: 'code fence' };
    const comment = text.trimStart().startsWith('<!--');
    if (comment && !text.includes('-->')) open = { closedBy: /-->/, number, what: 'comment' };
    const [, marks, title = ''] = /^ {0,3}(#{1,6})(?!#)\s*(.*)$/.exec(text) ?? [];
    const isHeading = marks && (/^\s*#+\s/.test(text) || /^task\b/i.test(title));
    return {
      text,
      number,
      literal: Boolean(fence) || comment,
      ...(isHeading && { heading: { level: marks.length, title: title.replace(/ #+$/, '') } }),
    };
  });
  if (open) throw new TaskFileError({ file, line: open.number }, `this ${open.what} is never closed, so it would hide what follows.`);
  return lines;
}

/** Call it before matching patterns against the lines. */
export function refuseLongLines(source: string, file: string): void {
  const long = source.split('\n').findIndex((line) => line.length > MAX_LINE_LENGTH);
  if (long >= 0) throw new TaskFileError({ file, line: long + 1 }, `this line is over the limit of ${MAX_LINE_LENGTH} characters.`);
}

export function linesOf(source: string, file: string): Line[] {
  if (source.split('\n', MAX_LINES + 1).length > MAX_LINES)
    throw new TaskFileError({ file, line: MAX_LINES }, `too many lines; the limit is ${MAX_LINES}.`);
  refuseLongLines(source, file);
  return markdownLines(source, file);
}

export interface Box {
  indent: number;
  /** What is between the brackets, where that is neither empty nor a tick. */
  oddMark?: string;
  ticked: boolean;
  text: string;
}

export function boxOf({ text: whole, literal }: Line): Box | undefined {
  const [, indent = '', mark = '', text] = (!literal && BOX.exec(whole)) || [];
  // "- [1] A source" is a footnote.
  if (text === undefined || /\d/.test(mark)) return undefined;
  return { indent: indent.length, ticked: /x/i.test(mark), text, ...(/[^ x]/i.test(mark) && { oddMark: mark }) };
}

/** The lines below the first heading that matches, up to the next of its level. */
export function sectionUnder(lines: Line[], title: RegExp): Line[] {
  const start = lines.findIndex(({ heading }) => heading && title.test(heading.title));
  const level = lines[start]?.heading?.level;
  if (level === undefined) return [];
  const end = lines.findIndex(({ heading }, at) => at > start && heading && heading.level <= level);
  return lines.slice(start + 1, end < 0 ? undefined : end);
}
