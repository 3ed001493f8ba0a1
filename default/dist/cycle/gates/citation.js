// Generated from scripts/cycle/gates/citation.ts by `npm run compile`. Do not edit.
import { oneLine } from "../../shared/markdown.js";
import { readFromTree } from "../../shared/tree.js";
import { relativePath } from "../../shared/workspace.js";
const LINE_SLACK = 3;
export function citationProblem({ root, tree }, { file, line, quote }) {
  const place = oneLine(`${file}:${line}`, 200);
  const lines = readFromTree(root, tree, relativePath(root, file))?.toString().replace(/\r?\n$/, "").split("\n");
  if (!lines) return `${place} is cited, but there is no such file.`;
  if (line > lines.length) return `${place} is cited, but the file has ${lines.length} lines.`;
  if (quote === void 0) return void 0;
  const nearby = lines.slice(Math.max(0, line - 1 - LINE_SLACK), line + LINE_SLACK + quote.split("\n").length).join("");
  const squeeze = (text) => text.replace(/\s+/g, "");
  return squeeze(nearby).includes(squeeze(quote)) ? void 0 : `${place} does not hold the quoted code "${oneLine(quote, 80)}".`;
}
