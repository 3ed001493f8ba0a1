// Generated from scripts/workflows/review/material.ts by `npm run compile`. Do not edit.
import { writeAtomic } from "../../shared/atomic-file.js";
import { count, fenced, oneLine, paragraphs, shortList } from "../../shared/markdown.js";
import { commitOf, tryGit } from "../../git/git.js";
import { changedFiles } from "../../git/tree.js";
import { isTestFile } from "../../project/file-kinds.js";
import { relativePath } from "../../shared/workspace.js";
import { AREA_BYTES, areasOf, bytesOf, withContext } from "./areas.js";
import { MAX_DIFF_BYTES, isMachineMade, partsOf, patchesOf, writePages } from "./diff.js";
import { allReviewers, shortName } from "./pool.js";
import { givesReason } from "./reasons.js";
import { roundFile } from "./store.js";
const LISTED_FILES = 80;
const MESSAGE_CHARACTERS = 3e3;
export function prepareMaterial(root, review, changes) {
  const { round, scope } = review;
  const isLean = round.pool === "lean";
  const machineMade = new Set(changes.filter(({ path }) => isMachineMade(root, path)));
  const written = changes.filter((change) => !machineMade.has(change));
  const patches = patchesOf(root, round.base, round.tree, written, { maxBytes: MAX_DIFF_BYTES });
  const binary = patches.filter(({ text }) => /^Binary files .* differ$/m.test(text));
  const newTests = isLean ? testsToSetAside(written, patches) : [];
  const setAside = (what, some, name) => {
    if (some.length === 0) return false;
    const file = roundFile(root, review, name);
    writeAtomic(file, `${some.map(({ text }) => text).join("\n")}
`);
    return `${what} (${namesOf(some)}) have their diff in ${relativePath(root, file)}, to search.`;
  };
  const overview = paragraphs(
    scope && commitMessages(root, round.base),
    fileList(root, changes, roundFile(root, review, "files.txt")),
    setAside("Generated, vendored and lock files", patchesOf(root, round.base, round.tree, [...machineMade]), "generated.diff"),
    setAside("New test files", newTests, "tests.diff"),
    binary.length > 0 && `Git shows no text for ${namesOf(binary)}. Open any of them that is source code.`,
    scope?.staged && "The staged content is under review, and a file on disk may differ from it: read one with `git show :./PATH`."
  );
  const pages = writePages(root, roundFile(root, review, "change"), patches);
  const layOut = (specialist, seen, name) => {
    const from = seen?.tree ?? round.base;
    const edits = seen ? editsSince(root, review, seen) : written;
    const all = seen ? patchesOf(root, from, round.tree, edits) : patches.filter((patch) => !newTests.includes(patch));
    if (!isLean) return partsOf(seen ? writePages(root, roundFile(root, review, name), all) : pages);
    return areasOf(shareOf(specialist, all)).flatMap(
      (area, index) => partsOf(writePages(root, roundFile(root, review, `${name}-${index + 1}`), withContext(root, from, round.tree, edits, area)))
    );
  };
  const layouts = /* @__PURE__ */ new Map();
  return {
    overview,
    pages,
    partsFor(reviewer, seen) {
      const specialist = isLean && reviewerNamed(reviewer)?.reason ? reviewer : void 0;
      const name = [seen ? `since-${seen.number}` : "area", specialist && shortName(specialist)].filter(Boolean).join("-");
      const parts = layouts.get(name) ?? layOut(specialist, seen, name);
      layouts.set(name, parts);
      return parts;
    }
  };
}
function reviewerNamed(name) {
  return allReviewers().find((reviewer) => reviewer.name === name);
}
function shareOf(specialist, patches) {
  const reason = reviewerNamed(specialist)?.reason;
  const own = reason && bytesOf(patches) > AREA_BYTES ? patches.filter((patch) => givesReason(reason, patch)) : [];
  return own.length > 0 ? own : patches;
}
function testsToSetAside(changes, patches) {
  const added = new Set(changes.filter(({ path, status }) => status === "added" && isTestFile(path)).map(({ path }) => path));
  const isAllTests = patches.every(({ file }) => isTestFile(file));
  return bytesOf(patches) > AREA_BYTES && !isAllTests ? patches.filter(({ file }) => added.has(file)) : [];
}
function editsSince(root, { round }, seen) {
  const inReview = /* @__PURE__ */ new Set([...round.files, ...seen.files]);
  return changedFiles(root, seen.tree, round.tree).filter(({ path }) => inReview.has(path) && !isMachineMade(root, path));
}
export function commitMessages(root, base) {
  const log = commitOf(root, base) && tryGit(root, ["log", "--no-show-signature", "--no-merges", "--format=%B", `${base}..HEAD`, "--", "."]);
  return log ? `Its commit messages:
${fenced(log.slice(0, MESSAGE_CHARACTERS).trim())}` : void 0;
}
function fileList(root, changes, file) {
  const lines = changes.map(({ status, path, oldPath }) => oneLine(`${status} ${oldPath ? `${oldPath} -> ` : ""}${path}`));
  if (lines.length <= LISTED_FILES) return fenced(lines.join("\n"));
  writeAtomic(file, `${lines.join("\n")}
`);
  return `${count(lines.length, "file")} changed. They are listed in ${relativePath(root, file)}.`;
}
function namesOf(patches) {
  return shortList(patches.map(({ file }) => JSON.stringify(file)));
}
