// Generated from scripts/project/tasks/markdown-lines.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const { stripVTControlCharacters } = requireBuiltin("node:util");
import { TaskFileError } from "./task.js";
const MAX_LINES = 2e5;
const MAX_LINE_LENGTH = 1e4;
const BOX = /^(\s*)(?:[-*+•]|\d+[.)])\s*\[([^\]]?)\]\\?\*?\s+(.*)$/u;
export function markdownLines(source, file) {
  let open;
  const lines = source.split("\n").map((raw, index) => {
    const text = stripVTControlCharacters(raw).replace(/[\u00a0\u202f]/g, " ").replace(/[\u200b\ufeff]/g, "").trimEnd();
    const number = index + 1;
    if (open) {
      if (open.closedBy.test(text)) open = void 0;
      return { text, number, literal: true };
    }
    const fence = /^\s*(`{3,}(?!.*`)|~{3,})/.exec(text)?.[1];
    if (fence) open = { closedBy: new RegExp(`^\\s*${fence[0]}{${fence.length},}$`), number, what: "code fence" };
    const comment = text.trimStart().startsWith("<!--");
    if (comment && !text.includes("-->")) open = { closedBy: /-->/, number, what: "comment" };
    const [, marks, title = ""] = /^ {0,3}(#{1,6})(?!#)\s*(.*)$/.exec(text) ?? [];
    const isHeading = marks && (/^\s*#+\s/.test(text) || /^task\b/i.test(title));
    return {
      text,
      number,
      literal: Boolean(fence) || comment,
      ...isHeading && { heading: { level: marks.length, title: title.replace(/ #+$/, "") } }
    };
  });
  if (open) throw new TaskFileError({ file, line: open.number }, `this ${open.what} is never closed, so it would hide what follows.`);
  return lines;
}
export function refuseLongLines(source, file) {
  const long = source.split("\n").findIndex((line) => line.length > MAX_LINE_LENGTH);
  if (long >= 0) throw new TaskFileError({ file, line: long + 1 }, `this line is over the limit of ${MAX_LINE_LENGTH} characters.`);
}
export function linesOf(source, file) {
  if (source.split("\n", MAX_LINES + 1).length > MAX_LINES)
    throw new TaskFileError({ file, line: MAX_LINES }, `too many lines; the limit is ${MAX_LINES}.`);
  refuseLongLines(source, file);
  return markdownLines(source, file);
}
export function boxOf({ text: whole, literal }) {
  const [, indent = "", mark = "", text] = !literal && BOX.exec(whole) || [];
  if (text === void 0 || /\d/.test(mark)) return void 0;
  return { indent: indent.length, ticked: /x/i.test(mark), text, .../[^ x]/i.test(mark) && { oddMark: mark } };
}
export function sectionUnder(lines, title) {
  const start = lines.findIndex(({ heading }) => heading && title.test(heading.title));
  const level = lines[start]?.heading?.level;
  if (level === void 0) return [];
  const end = lines.findIndex(({ heading }, at) => at > start && heading && heading.level <= level);
  return lines.slice(start + 1, end < 0 ? void 0 : end);
}
