// Generated from scripts/plan/prose.ts by `npm run compile`. Do not edit.
import { stripVTControlCharacters } from "node:util";
import { markdownLines } from "../shared/tasks/markdown-lines.js";
import { TaskFileError } from "../shared/tasks/task.js";
const MAX_LINE_LENGTH = 1e4;
export function linesOf({ file, text }) {
  const long = text.split("\n").findIndex((line) => line.length > MAX_LINE_LENGTH);
  if (long >= 0) throw new TaskFileError({ file, line: long + 1 }, `this line is over the limit of ${MAX_LINE_LENGTH} characters.`);
  const frontMatter = /^---\n(?:[\w -]+:.*\n|\s+\S.*\n)+---(?=\n)/;
  const lines = markdownLines(
    stripVTControlCharacters(text).replace(frontMatter, (block) => block.replace(/[^\n]/g, "")).replace(/(?<=[A-Z])[‐‑–](?=\d)/g, "-"),
    file
  );
  return lines.map((line, index) => {
    const underline = /^(={3,}|-{3,})$/.exec(lines[index + 1]?.text ?? "")?.[0];
    const isTitle = underline && !line.literal && new RegExp("^\\p{L}", "u").test(line.text) && !lines[index - 1]?.text;
    return isTitle ? { ...line, heading: { level: underline.startsWith("=") ? 1 : 2, title: line.text } } : line;
  });
}
