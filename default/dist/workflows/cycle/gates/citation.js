// Generated from scripts/workflows/cycle/gates/citation.ts by `npm run compile`. Do not edit.
import { distance, findQuote } from "../../review/api.js";
import { oneLine } from "../../../shared/markdown.js";
import { readFromTree } from "../../../git/tree.js";
import { relativePath } from "../../../shared/workspace.js";
const LINE_SLACK = 3;
export function citationProblem({ root, tree }, { file, line, quote }) {
  const place = oneLine(`${file}:${line}`, 200);
  const lines = readFromTree(root, tree, relativePath(root, file))?.toString().replace(/\r?\n$/, "").split("\n");
  if (!lines) return `${place} is cited, but there is no such file.`;
  if (line > lines.length) return `${place} is cited, but the file has ${lines.length} lines.`;
  if (quote === void 0) return void 0;
  const [nearest] = findQuote(lines.join("\n"), quote, line);
  return nearest && distance(nearest, line) <= LINE_SLACK ? void 0 : `${place} does not contain the quoted code "${oneLine(quote, 80)}".`;
}
