// Generated from scripts/workflows/review/diff.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { writeAtomic } from "../../shared/atomic-file.js";
import { chunks } from "../../shared/batches.js";
import { Refusal } from "../../shared/errors.js";
import { isGenerated, isVendored } from "../../project/file-kinds.js";
import { diffText } from "../../git/tree.js";
import { relativePath } from "../../shared/workspace.js";
const PAGE = { bytes: 48e3, lines: 1800, lineLength: 1e4 };
const LINE_PIECE = new RegExp(`[^]{1,${PAGE.lineLength}}`, "gu");
const PAGES_PER_PART = 5;
export const MAX_PARTS = 8;
export const MAX_DIFF_BYTES = PAGE.bytes * PAGES_PER_PART * MAX_PARTS;
const FILES_PER_CALL = 60;
export function isMachineMade(root, file) {
  if (isVendored(file) || isGenerated(file)) return true;
  const stats = fs.lstatSync(path.join(root, file), { throwIfNoEntry: false });
  return stats?.isFile() === true && stats.size < MAX_DIFF_BYTES * 10 && isGenerated(file, fs.readFileSync(path.join(root, file), "utf8"));
}
export function patchesOf(root, from, to, changes, { maxBytes = Infinity, context } = {}) {
  const diffOf = (some) => diffText(root, from, to, { paths: some.flatMap((change) => [change.path, change.oldPath ?? change.path]), context });
  const patches = [];
  let bytes = 0;
  for (const batch of chunks(changes, FILES_PER_CALL)) {
    const whole = diffOf(batch);
    bytes += Buffer.byteLength(whole);
    if (bytes > maxBytes) {
      throw new Refusal(
        `The diff is over ${maxBytes} bytes, more than reviewers can read with care. Split the work, or review it by path: \`ring review start --branch PATH\u2026\`.`
      );
    }
    const texts = whole.split(/\n(?=diff --git )/);
    patches.push(
      ...batch.map((change, index) => ({
        file: change.path,
        text: texts.length === batch.length ? texts[index] ?? "" : diffOf([change])
      }))
    );
  }
  return patches;
}
export function writePages(root, prefix, patches) {
  const pages = [];
  const fits = (bytes, lines) => {
    const page = pages.at(-1);
    return page !== void 0 && page.bytes + bytes <= PAGE.bytes && page.lines.length + lines <= PAGE.lines;
  };
  for (const { file, text } of patches) {
    const lines = text.split("\n").flatMap((line) => line.length > PAGE.lineLength ? line.match(LINE_PIECE) ?? [] : [line]);
    if (fits(Buffer.byteLength(text), lines.length)) pages.at(-1)?.covers.push(file);
    else pages.push({ lines: [], bytes: 0, covers: [file] });
    for (const line of lines) {
      const bytes = Buffer.byteLength(line) + 1;
      if (!fits(bytes, 1)) pages.push({ lines: [`(the diff of ${JSON.stringify(file)} goes on)`], bytes: 0, covers: [file] });
      const page = pages.at(-1);
      page?.lines.push(line);
      if (page) page.bytes += bytes;
    }
  }
  return pages.map(({ lines, covers }, index) => {
    const [file, text] = [`${prefix}-${index + 1}.diff`, `${lines.join("\n")}
`];
    writeAtomic(file, text);
    return { file: relativePath(root, file), text, covers };
  });
}
export function partsOf(pages) {
  if (pages.length === 0) return [[]];
  const parts = Math.min(MAX_PARTS, Math.ceil(pages.length / PAGES_PER_PART));
  return chunks(pages, Math.ceil(pages.length / parts));
}
