// The cheap first pass. It cuts a file only where CommonMark must start afresh, so that each piece can be parsed alone
// or not at all. Where it cannot be sure, it stops cutting and leaves the rest to the parser.

export interface Segment {
  start: number;
  end: number;
  /** A `fence` is certainly a fenced code block. `text` is anything else, and may hold code too. */
  type: 'fence' | 'text';
}

export interface Outline {
  segments: Segment[];
  /** The text of lines that are certainly headings. There may be others. */
  headings: string[];
}

/** Lines that can open a fence or an HTML block, headings, and lines that may start a top-level paragraph. */
const NOTABLE = /^([ \t>*+\d.)-]*)(?:(`{3,}(?=[^`\n]*$)|~{3,})|(<[!?/a-z]))|^#{1,6}[ \t]+(.*)|(?<=\n\n)(?:[a-z]|\*\*\w)/gim;
const FENCE_MARK = /```|~~~/;
const HTML_ENDS: [start: RegExp, end: RegExp][] = [
  [/^<!--/, /-->/g],
  [/^<(pre|script|style|textarea)[\s>]/i, /<\/(pre|script|style|textarea)>/gi],
  [/^<\?/, /\?>/g],
  [/^<!\[CDATA\[/, /\]\]>/g],
  [/^<![a-z]/i, />/g],
];

export function outline(text: string, from: number): Outline {
  const result: Outline = { segments: [], headings: [] };
  let start = from;
  const cut = (end: number, type: Segment['type']): void => {
    if (end > start) result.segments.push({ start, end, type });
    start = end;
  };
  // JavaScript ends lines at these too, and Markdown does not.
  let at: number | undefined = /[\u2028\u2029]/.test(text) ? undefined : from;
  while (at !== undefined) {
    const match = search(NOTABLE, text, at);
    if (!match) break;
    const { 1: prefix = '', 2: fence, 3: html, 4: heading, index } = match;
    if (html !== undefined) at = afterHtml(text, index + prefix.length);
    else if (fence !== undefined && prefix !== '') at = afterNestedFence(text, index, prefix, fence);
    else {
      cut(index, 'text');
      if (heading !== undefined) result.headings.push(heading);
      at = fence === undefined ? index + match[0].length : afterFence(text, index, fence);
      if (fence !== undefined) cut(at, 'fence');
    }
  }
  cut(text.length, 'text');
  return result;
}

function search(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from;
  return pattern.exec(text);
}

function lineEnd(text: string, at: number): number {
  return text.indexOf('\n', at) + 1 || text.length;
}

const CLOSING = /^ {0,3}(`{3,}|~{3,})[ \t]*$/gm;

function afterFence(text: string, start: number, fence: string): number {
  for (let match = search(CLOSING, text, lineEnd(text, start)); match; match = CLOSING.exec(text)) {
    if (match[1]?.startsWith(fence)) return lineEnd(text, match.index);
  }
  return text.length;
}

/** An indented fence means different things in different containers. They all agree when it is closed tidily. */
function afterNestedFence(text: string, start: number, prefix: string, fence: string): number | undefined {
  if (!/^ +$|^ *>[ >]*$/.test(prefix)) return undefined;
  for (let at = lineEnd(text, start); at < text.length; at = lineEnd(text, at)) {
    const line = text.slice(at, lineEnd(text, at)).trimEnd();
    if (line === prefix + fence) return lineEnd(text, at);
    if (FENCE_MARK.test(line) || !(line.startsWith(prefix) || line === prefix.trimEnd())) return undefined;
    // If this is no fence after all, the line may open an HTML block that outlasts it.
    if (prefix.length < 4 && /^ *<[!?]|^ *<(pre|script|style|textarea)/i.test(line)) return undefined;
  }
  return undefined;
}

/** Skips what may be an HTML block, which is safe only if nothing in it could be read as opening something longer. */
function afterHtml(text: string, start: number): number | undefined {
  const [, ending = /\n[ \t]*(?=\n)/g] = HTML_ENDS.find(([opening]) => opening.test(text.slice(start, start + 12))) ?? [];
  const end = lineEnd(text, search(ending, text, start)?.index ?? text.length);
  const rest = text.slice(lineEnd(text, start), end);
  return FENCE_MARK.test(rest) || /^[ \t>*+\d.)-]*<([!?]|pre|script|style|textarea)/im.test(rest) || /\n[ \t]*\n/.test(rest)
    ? undefined
    : end;
}
