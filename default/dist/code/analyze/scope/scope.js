// Generated from scripts/code/analyze/scope/scope.ts by `npm run compile`. Do not edit.
import { isGenerated, isTestFile, isVendored, languageOf } from "../../../project/file-kinds.js";
import { isCompiled } from "../../syntax/compiled.js";
import { grammarOf } from "../../syntax/parser.js";
import { MAX_SOURCE_BYTES } from "../../syntax/source-files.js";
import { decodeSource } from "../../../shared/text-file.js";
import { changedFiles } from "../../../git/tree.js";
import { readBlobs } from "../../program/tree-files.js";
import { readDiffs } from "./diffs.js";
export function buildScope(root, selection, trees, leaveOut) {
  const changed = changedFiles(root, selection.base, selection.head).filter(({ path }) => !leaveOut.includes(path));
  const byPath = new Map(changed.map((change) => [change.path, change]));
  const changes = selection.files?.map((path) => byPath.get(path) ?? { path, status: "unchanged", oldPath: void 0 }) ?? changed;
  const blobs = changes.flatMap(({ path }) => trees.head.get(path) ?? trees.base.get(path) ?? []);
  const marks = /* @__PURE__ */ new Map();
  for (const [{ path }, bytes] of readBlobs(
    root,
    blobs.filter(({ size }) => size <= MAX_SOURCE_BYTES)
  )) {
    const text = decodeSource(bytes);
    marks.set(path, {
      binary: text === void 0 || bytes.includes(0) && !languageOf(path),
      generated: isGenerated(path, text) || isCompiled(path, text ?? "")
    });
  }
  const diffs = readDiffs(
    root,
    selection,
    changes.flatMap(({ path }) => byPath.get(path) ?? [])
  );
  const files = changes.map(({ path, status, oldPath }) => {
    const { hunks = [], binary = false } = diffs.get(path) ?? {};
    return {
      path,
      old_path: oldPath,
      status,
      language: languageOf(path) ?? null,
      test: isTestFile(path),
      generated: marks.get(path)?.generated ?? isGenerated(path),
      vendored: isVendored(path),
      binary: marks.get(path)?.binary ?? binary,
      oversized: ((trees.head.get(path) ?? trees.base.get(path))?.size ?? 0) > MAX_SOURCE_BYTES,
      additions: hunks.reduce((sum, { newLines }) => sum + newLines, 0),
      deletions: hunks.reduce((sum, { oldLines }) => sum + oldLines, 0),
      hunks: hunks.map((hunk) => ({
        old_start: hunk.oldStart,
        old_lines: hunk.oldLines,
        new_start: hunk.newStart,
        new_lines: hunk.newLines
      }))
    };
  });
  const amount = (language) => files.filter((file) => file.language === language).length;
  const languages = [...new Set(files.flatMap(({ language }) => language ?? []))].sort((a, b) => amount(b) - amount(a));
  return { mode: selection.mode, base: selection.base, base_name: selection.baseName, head: selection.head, languages, files };
}
export function isAnalysable({ path, generated, vendored, binary, oversized }) {
  return grammarOf(path) !== void 0 && !generated && !vendored && !binary && !oversized;
}
export function isChangedLine(file, line) {
  return file?.status === "added" || Boolean(file?.hunks.some(({ new_start, new_lines }) => line >= new_start && line < new_start + new_lines));
}
