// Generated from scripts/workflows/review/material.ts by `npm run compile`. Do not edit.
import { writeAtomic } from "../../shared/atomic-file.js";
import { count, fenced, oneLine, paragraphs, shortList } from "../../shared/markdown.js";
import { changedFiles } from "../../git/tree.js";
import { relativePath } from "../../shared/workspace.js";
import { MAX_DIFF_BYTES, isMachineMade, patchesOf, writePages } from "./diff.js";
import { roundFile } from "./store.js";
const LISTED_FILES = 80;
export function prepareMaterial(root, review, changes) {
  const { round, scope } = review;
  const machineMade = new Set(changes.filter(({ path }) => isMachineMade(root, path)));
  const patches = patchesOf(
    root,
    round.base,
    round.tree,
    changes.filter((change) => !machineMade.has(change)),
    MAX_DIFF_BYTES
  );
  const binary = patches.filter(({ text }) => /^Binary files .* differ$/m.test(text));
  const overview = paragraphs(
    fileList(root, changes, roundFile(root, review, "files.txt")),
    machineMade.size > 0 && setAside(root, patchesOf(root, round.base, round.tree, [...machineMade]), roundFile(root, review, "generated.diff")),
    binary.length > 0 && `Git shows no text for ${namesOf(binary)}. Open any of them that is source code.`,
    scope?.staged && "The staged content is under review, and a file on disk may differ from it: read one with `git show :./PATH`."
  );
  const edits = /* @__PURE__ */ new Map();
  return {
    overview,
    pages: writePages(root, roundFile(root, review, "change"), patches),
    editsSince(seen) {
      const pages = edits.get(seen.number) ?? writeEdits(root, review, seen);
      edits.set(seen.number, pages);
      return pages;
    }
  };
}
function writeEdits(root, review, seen) {
  const { files, tree } = review.round;
  const inReview = /* @__PURE__ */ new Set([...files, ...seen.files]);
  const edits = changedFiles(root, seen.tree, tree).filter(({ path }) => inReview.has(path) && !isMachineMade(root, path));
  return writePages(root, roundFile(root, review, `since-${seen.number}`), patchesOf(root, seen.tree, tree, edits));
}
function fileList(root, changes, file) {
  const lines = changes.map(({ status, path, oldPath }) => oneLine(`${status} ${oldPath ? `${oldPath} -> ` : ""}${path}`));
  if (lines.length <= LISTED_FILES) return fenced(lines.join("\n"));
  writeAtomic(file, `${lines.join("\n")}
`);
  return `${count(lines.length, "file")} changed. They are listed in ${relativePath(root, file)}.`;
}
function setAside(root, patches, file) {
  writeAtomic(file, `${patches.map(({ text }) => text).join("\n")}
`);
  return `Generated, vendored and lock files (${namesOf(patches)}) have their diff in ${relativePath(root, file)}, to search.`;
}
function namesOf(patches) {
  return shortList(patches.map(({ file }) => JSON.stringify(file)));
}
