// Generated from scripts/workflows/review/quote.ts by `npm run compile`. Do not edit.
const DISTINCTIVE_CHARACTERS = 4;
const MAX_ELIDED_LINES = 60;
const ELISION = /^[ \t]*(?:\/\/|#)?[ \t]*(?:\.{3}|…)[ \t]*$|…| \.{3}(?: |$)/m;
export function findQuote(source, quote, line) {
  const lines = source.split("\n").map(squeeze);
  const text = lines.join("");
  const lineEnds = [];
  for (const content of lines) lineEnds.push((lineEnds.at(-1) ?? 0) + content.length);
  const lineAt = (offset) => firstAbove(lineEnds, offset) + 1;
  for (const [first = "", ...rest] of readings(quote)) {
    const isDistinctive = [first, ...rest].join("").replace(/[^\p{L}\p{N}]/gu, "").length >= DISTINCTIVE_CHARACTERS;
    const spans = [];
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
export function distance({ line, endLine }, target) {
  return Math.max(0, line - target, target - endLine);
}
function readings(quote) {
  const unfenced = quote.trim().replace(/^```\w*\n|\n```$/g, "").replace(/^`([^`]+)`$/, "$1");
  const unnumbered = unfenced.replace(/^ *\d+(?:[\t:|→]| {2})/gm, "");
  const newSide = unfenced.replace(/^-.*$/gm, "").replace(/^\+/gm, "");
  const oldSide = unfenced.replace(/^\+.*$/gm, "").replace(/^-/gm, "");
  const texts = [.../* @__PURE__ */ new Set([quote, unfenced, unnumbered, newSide, oldSide])];
  return [...texts.map((text) => [text]), ...texts.filter((text) => ELISION.test(text)).map((text) => text.split(ELISION))].map((pieces) => pieces.map(squeeze).filter(Boolean)).filter((pieces) => pieces.length > 0);
}
function squeeze(text) {
  return text.normalize().replace(/\s+/g, "");
}
function firstAbove(sorted, value) {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = low + high >> 1;
    if ((sorted[middle] ?? Infinity) > value) high = middle;
    else low = middle + 1;
  }
  return low;
}
