// Generated from scripts/workflows/plan/prose.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const { stripVTControlCharacters } = requireBuiltin("node:util");
import { markdownLines, refuseLongLines } from "../../project/tasks/markdown-lines.js";
export function linesOf({ file, text }) {
  refuseLongLines(text, file);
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
