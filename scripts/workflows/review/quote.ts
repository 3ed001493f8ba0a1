// Finds a reviewer's quote in a file. Layout is forgiven; a changed word is not.

export interface Span {
  line: number;
  endLine: number;
}

/** A shorter quote, such as `}` or `err`, is found anywhere, so it counts only at the line that was given. */
const DISTINCTIVE_CHARACTERS = 4;
const MAX_ELIDED_LINES = 60;
const ELISION = /^[ \t]*(?:\/\/|#)?[ \t]*(?:\.{3}|…)[ \t]*$|…| \.{3}(?: |$)/m;

/** Every place where the quote occurs, nearest to `line` first. */
export function findQuote(source: string, quote: string, line: number): Span[] {
  const lines = source.split('\n').map(squeeze);
  const text = lines.join('');
  const lineEnds: number[] = [];
  for (const content of lines) lineEnds.push((lineEnds.at(-1) ?? 0) + content.length);
  const lineAt = (offset: number): number => firstAbove(lineEnds, offset) + 1;

  for (const [first = '', ...rest] of readings(quote)) {
    const isDistinctive = [first, ...rest].join('').replace(/[^\p{L}\p{N}]/gu, '').length >= DISTINCTIVE_CHARACTERS;
    const spans: Span[] = [];
    for (let start = text.indexOf(first); start !== -1; start = text.indexOf(first, start + 1)) {
      let end = start + first.length;
      const limit = lineEnds[lineAt(end - 1) + MAX_ELIDED_LINES] ?? text.length;
      const isWhole = rest.every((piece) => {
        const gap = text.slice(end, limit).indexOf(piece);
        end += gap + piece.length;
        return gap !== -1;
      });
      if (isWhole) spans.push({ line: lineAt(start), endLine: lineAt(end - 1) });
    }
    const found = spans.filter((span) => isDistinctive || distance(span, line) === 0);
    if (found.length > 0) return found.sort((a, b) => distance(a, line) - distance(b, line));
  }
  return [];
}

export function distance({ line, endLine }: Span, target: number): number {
  return Math.max(0, line - target, target - endLine);
}

/** The quote as typed, then without what a model wraps around code. Each reading is the pieces between its ellipses. */
function readings(quote: string): string[][] {
  const unfenced = quote
    .trim()
    .replace(/^```\w*\n|\n```$/g, '')
    .replace(/^`([^`]+)`$/, '$1');
  const unnumbered = unfenced.replace(/^ *\d+(?:[\t:|→]| {2})/gm, '');
  const newSide = unfenced.replace(/^-.*$/gm, '').replace(/^\+/gm, '');
  const oldSide = unfenced.replace(/^\+.*$/gm, '').replace(/^-/gm, '');
  const texts = [...new Set([quote, unfenced, unnumbered, newSide, oldSide])];
  return [...texts.map((text) => [text]), ...texts.filter((text) => ELISION.test(text)).map((text) => text.split(ELISION))]
    .map((pieces) => pieces.map(squeeze).filter(Boolean))
    .filter((pieces) => pieces.length > 0);
}

function squeeze(text: string): string {
  return text.normalize().replace(/\s+/g, '');
}

function firstAbove(sorted: number[], value: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] ?? Infinity) > value) high = middle;
    else low = middle + 1;
  }
  return low;
}
