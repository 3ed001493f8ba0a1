// Generated from scripts/authoring/lint/fix.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import { writeAtomic } from "../../shared/atomic-file.js";
import { groupBy } from "../../shared/group-by.js";
import { floorIndex } from "./floor-index.js";
import { contains } from "./model/paths.js";
import { decode } from "./model/source.js";
export function applyFixes(fixes, { sourceAt, top }) {
  let applied = 0;
  const isOwn = (file) => contains(top, fs.realpathSync(file));
  for (const [real, own] of groupBy(
    fixes.filter(({ file }) => isOwn(file)),
    ({ file }) => fs.realpathSync(file)
  )) {
    const source = sourceAt(own[0]?.file ?? real);
    const edits = [];
    for (const { autofix } of own) {
      if (typeof autofix === "string") continue;
      if ("start" in autofix) edits.push(autofix);
      else if (isOwn(autofix.makeExecutable)) {
        fs.chmodSync(autofix.makeExecutable, fs.statSync(autofix.makeExecutable).mode | 73);
        applied++;
      }
    }
    if (own.some(({ autofix }) => autofix === "save-as-utf8")) {
      rewrite(real, source.crOnly ? source.text : decode(fs.readFileSync(real)).raw.replace(/^\uFEFF/, ""));
      applied++;
    } else if (edits.length > 0 && source.encoding === "utf-8") applied += editFile(real, edits);
  }
  return applied;
}
export function editFile(file, edits) {
  const raw = fs.readFileSync(file, "utf8");
  const bom = raw.startsWith("\uFEFF") ? 1 : 0;
  const pastReturns = [0, ...Array.from(raw.matchAll(/\r\n/g), ({ index }, before) => index - bom - before + 1)];
  const rawOffset = (offset) => offset + bom + floorIndex(pastReturns, offset);
  let [result, done, applied] = ["", 0, 0];
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    const [start, end] = [rawOffset(edit.start), rawOffset(edit.end)];
    if (start < done) continue;
    result += raw.slice(done, start) + (raw.slice(start, end).includes("\r\n") ? edit.text.replaceAll("\n", "\r\n") : edit.text);
    [done, applied] = [end, applied + 1];
  }
  rewrite(fs.realpathSync(file), result + raw.slice(done));
  return applied;
}
function rewrite(file, content) {
  const { mode } = fs.statSync(file);
  writeAtomic(file, content);
  fs.chmodSync(file, mode);
}
