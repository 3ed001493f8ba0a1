// Review bots fold comments into a review's summary when they cannot or will not attach them to a line. These have no
// thread, so only the summary's text holds them.
import { oneLine } from '../../shared/markdown.js';

export interface FoldedComment {
  /** Such as `Nitpick comments`. */
  section: string;
  file: string;
  line?: number;
  text: string;
}

export interface Unfolded {
  comments: FoldedComment[];
  /** False when a section announces more comments than could be read. The caller then keeps the whole summary. */
  complete: boolean;
}

/** A heading about comments is a section if it counts them, or is one that bots are known to use. */
const SECTION = /^[^\p{L}]*(?<name>[\p{L} ]*\bcomments?\b[\p{L} ]*?) ?(?:\((?<announced>\d+)\))?$/iu;
const KNOWN_SECTION = /duplicate|nitpick|outside diff|suppressed/i;
const FILE_GROUP = /^(\S.*?) \(\d+\)$/;
/** The ways in which a comment starts: a line range under a file's heading, or a path with or without a line. */
const STARTS = [
  /^(?:Line range hint )?`(?<line>\d+)(?:-\d+)?`:(?<rest>.*)$/,
  /^(?:[-*] )?(?<mark>`|\*\*)(?<file>[^`*]*?[^`*\s]):(?<line>\d+)(?:-\d+)?\k<mark>(?<rest>.*)$/,
];
/** What a bot adds for its own purposes: prompts for other tools, and the scripts that it ran. */
const NOISE = /prompts? for (all review comments with )?ai agents|analysis chain|learnings|^\W*tools$/i;
const LAYOUT_TAGS = /(`[^`]*`)|<\/?(?:details|summary|blockquote|dl|dd|br|picture|img|strong)\b[^<>]*>/g;

interface Line {
  text: string;
  /** The `<details>` depth at which the line starts. */
  depth: number;
  inCode: boolean;
}

/** Drops hidden comments, and the quote marks of a block that is quoted as a whole. Code is left as it is. */
function scan(body: string): Line[] {
  let depth = 0;
  let fence: { mark: string; quotes: RegExp } | undefined;
  let isHidden = false;
  return body.split(/\r?\n/).map((raw) => {
    if (fence) {
      const text = raw.replace(fence.quotes, '');
      if (/^\s*(`+|~+)\s*$/.test(text) && text.trim().startsWith(fence.mark)) fence = undefined;
      return { text, depth, inCode: true };
    }
    const quotes = /^(?:> ?)*/.exec(raw)?.[0] ?? '';
    const marked = `${isHidden ? '<!--' : ''}${raw.slice(quotes.length)}`;
    const text = marked.replace(/(`[^`]*`)|<!--.*?(-->|$)/g, (_, code: string | undefined, end: string | undefined) => {
      isHidden = code === undefined && end === '';
      return code ?? '';
    });
    const mark = /^\s*(`{3,}(?=[^`]*$)|~{3,})/.exec(text)?.[1];
    if (mark) fence = { mark, quotes: new RegExp(`^(?:> ?){0,${quotes.replaceAll(' ', '').length}}`) };
    const line = { text: text.trimEnd(), depth, inCode: mark !== undefined };
    for (const tag of text.replace(/`[^`]*`/g, '').match(/<\/?details\b/g) ?? [])
      depth = Math.max(0, depth + (tag === '<details' ? 1 : -1));
    return line;
  });
}

function summaryOf({ text, inCode }: Line): string | undefined {
  const inner = inCode ? undefined : /<summary>(.*?)<\/summary>/.exec(text)?.[1];
  return inner === undefined ? undefined : oneLine(inner.replace(/<[^<>]*>/g, ''));
}

/** A comment as its reader needs it: without markup, hidden comments, or the parts meant for other tools. */
export function readable(body: string): string {
  return textOf(scan(body));
}

function textOf(lines: Line[]): string {
  let hiddenFrom = Infinity;
  const kept = lines.flatMap((line) => {
    if (line.depth < hiddenFrom)
      hiddenFrom = NOISE.test(summaryOf(line) ?? '') ? line.depth + (line.text.includes('<details') ? 1 : 0) : Infinity;
    if (hiddenFrom !== Infinity) return [];
    return line.inCode ? line : { ...line, text: line.text.replace(LAYOUT_TAGS, '$1') };
  });
  const isSpare = (index: number): boolean => !kept[index]?.inCode && kept[index]?.text === '' && kept[index - 1]?.text === '';
  return kept
    .filter((_, index) => !isSpare(index))
    .map(({ text }) => text)
    .join('\n')
    .trim()
    .replace(/\n+---$/, '');
}

export function unfold(body: string): Unfolded {
  const lines = scan(body);
  const result: Unfolded = { comments: [], complete: true };
  for (let at = 0; at < lines.length; at++) {
    const heading = sectionAt(lines[at]);
    if (!heading) continue;
    const length = lines
      .slice(at + 1)
      .findIndex((line) => line.depth < heading.depth || (line.depth <= heading.depth + 1 && sectionAt(line)));
    const inside = lines.slice(at + 1, length < 0 ? undefined : at + 1 + length);
    const comments = commentsIn(inside, heading.name);
    result.comments.push(...comments);
    if (comments.length < heading.announced) result.complete = false;
    at += inside.length;
  }
  return result;
}

function sectionAt(line: Line | undefined): { name: string; announced: number; depth: number } | undefined {
  if (!line || line.inCode) return undefined;
  const summary = summaryOf(line);
  const title = summary ?? /^(?:#+ |\*\*)(.{1,80}?)(?:\*\*)?$/.exec(line.text)?.[1];
  const { name, announced } = SECTION.exec(title?.slice(0, 100) ?? '')?.groups ?? {};
  if (!name || (announced === undefined && !KNOWN_SECTION.test(name))) return undefined;
  const depth = line.depth + (summary !== undefined && line.text.includes('<details') ? 1 : 0);
  return { name, announced: Number(announced ?? 1), depth };
}

function commentsIn(lines: Line[], section: string): FoldedComment[] {
  const found: { file: string; line: number; depth: number; lines: Line[] }[] = [];
  let file: string | undefined;
  let open: (typeof found)[number] | undefined;
  for (const line of lines) {
    if (open && line.depth < open.depth) open = undefined;
    const isNested = open !== undefined && line.depth > open.depth;
    const start = line.inCode || isNested ? undefined : STARTS.map((pattern) => pattern.exec(line.text)?.groups).find(Boolean);
    const startFile = start && (start.file ?? file);
    if (start && startFile) {
      open = { file: startFile, line: Number(start.line), depth: line.depth, lines: [{ ...line, text: start.rest ?? '' }] };
      found.push(open);
    } else if (open) open.lines.push(line);
    else file = FILE_GROUP.exec(summaryOf(line) ?? '')?.[1] ?? file;
  }
  return found.map((comment) => ({ section, file: comment.file, line: comment.line, text: textOf(comment.lines) }));
}
