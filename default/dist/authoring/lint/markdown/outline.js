// Generated from scripts/authoring/lint/markdown/outline.ts by `npm run compile`. Do not edit.
const NOTABLE = /^([ \t>*+\d.)-]*)(?:(`{3,}(?=[^`\n]*$)|~{3,})|(<[!?/a-z]))|^#{1,6}[ \t]+(.*)|(?<=\n\n)(?:[a-z]|\*\*\w)/gim;
const FENCE_MARK = /```|~~~/;
const HTML_ENDS = [
  [/^<!--/, /-->/g],
  [/^<(pre|script|style|textarea)[\s>]/i, /<\/(pre|script|style|textarea)>/gi],
  [/^<\?/, /\?>/g],
  [/^<!\[CDATA\[/, /\]\]>/g],
  [/^<![a-z]/i, />/g]
];
export function outline(text, from) {
  const result = { segments: [], headings: [] };
  let start = from;
  const cut = (end, type) => {
    if (end > start) result.segments.push({ start, end, type });
    start = end;
  };
  let at = /[\u2028\u2029]/.test(text) ? void 0 : from;
  while (at !== void 0) {
    const match = search(NOTABLE, text, at);
    if (!match) break;
    const { 1: prefix = "", 2: fence, 3: html, 4: heading, index } = match;
    if (html !== void 0) at = afterHtml(text, index + prefix.length);
    else if (fence !== void 0 && prefix !== "") at = afterNestedFence(text, index, prefix, fence);
    else {
      cut(index, "text");
      if (heading !== void 0) result.headings.push(heading);
      at = fence === void 0 ? index + match[0].length : afterFence(text, index, fence);
      if (fence !== void 0) cut(at, "fence");
    }
  }
  cut(text.length, "text");
  return result;
}
function search(pattern, text, from) {
  pattern.lastIndex = from;
  return pattern.exec(text);
}
function lineEnd(text, at) {
  return text.indexOf("\n", at) + 1 || text.length;
}
const CLOSING = /^ {0,3}(`{3,}|~{3,})[ \t]*$/gm;
function afterFence(text, start, fence) {
  for (let match = search(CLOSING, text, lineEnd(text, start)); match; match = CLOSING.exec(text)) {
    if (match[1]?.startsWith(fence)) return lineEnd(text, match.index);
  }
  return text.length;
}
function afterNestedFence(text, start, prefix, fence) {
  if (!/^ +$|^ *>[ >]*$/.test(prefix)) return void 0;
  for (let at = lineEnd(text, start); at < text.length; at = lineEnd(text, at)) {
    const line = text.slice(at, lineEnd(text, at)).trimEnd();
    if (line === prefix + fence) return lineEnd(text, at);
    if (FENCE_MARK.test(line) || !(line.startsWith(prefix) || line === prefix.trimEnd())) return void 0;
    if (prefix.length < 4 && /^ *<[!?]|^ *<(pre|script|style|textarea)/i.test(line)) return void 0;
  }
  return void 0;
}
function afterHtml(text, start) {
  const [, ending = /\n[ \t]*(?=\n)/g] = HTML_ENDS.find(([opening]) => opening.test(text.slice(start, start + 12))) ?? [];
  const end = lineEnd(text, search(ending, text, start)?.index ?? text.length);
  const rest = text.slice(lineEnd(text, start), end);
  return FENCE_MARK.test(rest) || /^[ \t>*+\d.)-]*<([!?]|pre|script|style|textarea)/im.test(rest) || /\n[ \t]*\n/.test(rest) ? void 0 : end;
}
