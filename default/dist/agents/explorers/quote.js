// Generated from scripts/agents/explorers/quote.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { isFile } from "../../shared/is-file.js";
import { s } from "../../shared/schema.js";
import { MAX_SOURCE_BYTES } from "../../code/syntax/source-files.js";
import { decodeSource } from "../../shared/text-file.js";
import { isInside, relativePath } from "../../shared/workspace.js";
export const citationSchema = s.object({ file: s.text(), line: s.integer({ minimum: 1 }), quote: s.text() });
const squeeze = (text) => text.replace(/\s+/g, "");
export function locateQuote(root, { file: named, line, quote }) {
  const file = relativePath(root, named.replaceAll("\\", "/"));
  const absolute = path.join(root, file);
  if (!isInside(root, file) || /^\.(ring|git)\//.test(file)) return "the file is not one of the project's";
  if (file.includes("\0") || !isFile(absolute)) return "there is no such file";
  if (!isInside(fs.realpathSync(root), fs.realpathSync(absolute))) return "the file is not one of the project's";
  const text = fs.statSync(absolute).size > 4 * MAX_SOURCE_BYTES ? void 0 : decodeSource(fs.readFileSync(absolute));
  if (text === void 0) return "the file is binary or too large";
  const wanted = squeeze(quote);
  if (!/[\p{L}\p{N}]/u.test(wanted)) return "the quote has no word in it";
  const lines = text.split("\n").map(squeeze);
  const whole = lines.join("");
  let nearest;
  let [row, rowEnd] = [0, 0];
  for (let at = whole.indexOf(wanted); at >= 0; at = whole.indexOf(wanted, at + 1)) {
    while (rowEnd <= at) rowEnd += lines[row++]?.length ?? Infinity;
    if (nearest === void 0 || Math.abs(row - line) < Math.abs(nearest - line)) nearest = row;
  }
  return nearest === void 0 ? "the quote is not in the file" : { file, line: nearest };
}
