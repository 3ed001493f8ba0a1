// Generated from scripts/workflows/pr/folded.ts by `npm run compile`. Do not edit.
import { oneLine } from "../../shared/markdown.js";
const SECTION = /^[^\p{L}]*(?<name>[\p{L} ]*\bcomments?\b[\p{L} ]*?) ?(?:\((?<announced>\d+)\))?$/iu;
const KNOWN_SECTION = /duplicate|nitpick|outside diff|suppressed/i;
const FILE_GROUP = /^(\S.*?) \(\d+\)$/;
const STARTS = [
  /^(?:Line range hint )?`(?<line>\d+)(?:-\d+)?`:(?<rest>.*)$/,
  /^(?:[-*] )?(?<mark>`|\*\*)(?<file>[^`*]*?[^`*\s]):(?<line>\d+)(?:-\d+)?\k<mark>(?<rest>.*)$/
];
const NOISE = /prompts? for (all review comments with )?ai agents|analysis chain|learnings|^\W*tools$/i;
const LAYOUT_TAGS = /(`[^`]*`)|<\/?(?:details|summary|blockquote|dl|dd|br|picture|img|strong)\b[^<>]*>/g;
function scan(body) {
  let depth = 0;
  let fence;
  let isHidden = false;
  return body.split(/\r?\n/).map((raw) => {
    if (fence) {
      const text2 = raw.replace(fence.quotes, "");
      if (/^\s*(`+|~+)\s*$/.test(text2) && text2.trim().startsWith(fence.mark)) fence = void 0;
      return { text: text2, depth, inCode: true };
    }
    const quotes = /^(?:> ?)*/.exec(raw)?.[0] ?? "";
    const marked = `${isHidden ? "<!--" : ""}${raw.slice(quotes.length)}`;
    const text = marked.replace(/(`[^`]*`)|<!--.*?(-->|$)/g, (_, code, end) => {
      isHidden = code === void 0 && end === "";
      return code ?? "";
    });
    const mark = /^\s*(`{3,}(?=[^`]*$)|~{3,})/.exec(text)?.[1];
    if (mark) fence = { mark, quotes: new RegExp(`^(?:> ?){0,${quotes.replaceAll(" ", "").length}}`) };
    const line = { text: text.trimEnd(), depth, inCode: mark !== void 0 };
    for (const tag of text.replace(/`[^`]*`/g, "").match(/<\/?details\b/g) ?? [])
      depth = Math.max(0, depth + (tag === "<details" ? 1 : -1));
    return line;
  });
}
function summaryOf({ text, inCode }) {
  const inner = inCode ? void 0 : /<summary>(.*?)<\/summary>/.exec(text)?.[1];
  return inner === void 0 ? void 0 : oneLine(inner.replace(/<[^<>]*>/g, ""));
}
export function readable(body) {
  return textOf(scan(body));
}
function textOf(lines) {
  let hiddenFrom = Infinity;
  const kept = lines.flatMap((line) => {
    if (line.depth < hiddenFrom)
      hiddenFrom = NOISE.test(summaryOf(line) ?? "") ? line.depth + (line.text.includes("<details") ? 1 : 0) : Infinity;
    if (hiddenFrom !== Infinity) return [];
    return line.inCode ? line : { ...line, text: line.text.replace(LAYOUT_TAGS, "$1") };
  });
  const isSpare = (index) => !kept[index]?.inCode && kept[index]?.text === "" && kept[index - 1]?.text === "";
  return kept.filter((_, index) => !isSpare(index)).map(({ text }) => text).join("\n").trim().replace(/\n+---$/, "");
}
export function unfold(body) {
  const lines = scan(body);
  const result = { comments: [], complete: true };
  for (let at = 0; at < lines.length; at++) {
    const heading = sectionAt(lines[at]);
    if (!heading) continue;
    const length = lines.slice(at + 1).findIndex((line) => line.depth < heading.depth || line.depth <= heading.depth + 1 && sectionAt(line));
    const inside = lines.slice(at + 1, length < 0 ? void 0 : at + 1 + length);
    const comments = commentsIn(inside, heading.name);
    result.comments.push(...comments);
    if (comments.length < heading.announced) result.complete = false;
    at += inside.length;
  }
  return result;
}
function sectionAt(line) {
  if (!line || line.inCode) return void 0;
  const summary = summaryOf(line);
  const title = summary ?? /^(?:#+ |\*\*)(.{1,80}?)(?:\*\*)?$/.exec(line.text)?.[1];
  const { name, announced } = SECTION.exec(title?.slice(0, 100) ?? "")?.groups ?? {};
  if (!name || announced === void 0 && !KNOWN_SECTION.test(name)) return void 0;
  const depth = line.depth + (summary !== void 0 && line.text.includes("<details") ? 1 : 0);
  return { name, announced: Number(announced ?? 1), depth };
}
function commentsIn(lines, section) {
  const found = [];
  let file;
  let open;
  for (const line of lines) {
    if (open && line.depth < open.depth) open = void 0;
    const isNested = open !== void 0 && line.depth > open.depth;
    const start = line.inCode || isNested ? void 0 : STARTS.map((pattern) => pattern.exec(line.text)?.groups).find(Boolean);
    const startFile = start && (start.file ?? file);
    if (start && startFile) {
      open = { file: startFile, line: Number(start.line), depth: line.depth, lines: [{ ...line, text: start.rest ?? "" }] };
      found.push(open);
    } else if (open) open.lines.push(line);
    else file = FILE_GROUP.exec(summaryOf(line) ?? "")?.[1] ?? file;
  }
  return found.map((comment) => ({ section, file: comment.file, line: comment.line, text: textOf(comment.lines) }));
}
