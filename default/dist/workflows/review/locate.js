// Generated from scripts/workflows/review/locate.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { decodeText } from "../../shared/text-file.js";
import { changedFiles, hunksOf, readFromTree } from "../../git/tree.js";
import { isInside, relativePath } from "../../shared/workspace.js";
import { distance, findQuote } from "./quote.js";
export class Locator {
  constructor(root, trees) {
    this.root = root;
    this.trees = trees;
  }
  root;
  trees;
  #texts = /* @__PURE__ */ new Map();
  #changes = /* @__PURE__ */ new Map();
  #hunks = /* @__PURE__ */ new Map();
  locate(pointer) {
    const { base, tree, previous } = this.trees;
    const { line, quote } = pointer;
    const file = this.resolve(pointer.file);
    const standing = findQuote(this.#text(tree, file) ?? "", quote, line)[0];
    const place = (span, deleted) => ({
      place: {
        file,
        quote,
        line: span.line,
        end_line: span.endLine,
        deleted,
        claimed_line: deleted || distance(span, line) === 0 ? void 0 : line
      }
    });
    const saysDeleted = pointer.deleted === true || quote.trim().split("\n").every((text) => text.startsWith("-"));
    if (standing && distance(standing, line) === 0 && !pointer.deleted) return place(standing);
    const removed = this.#removed(base, file, pointer) ?? (saysDeleted && previous ? this.#removed(previous, file, pointer) : void 0);
    if (removed && (!standing || saysDeleted || removed.distance < distance(standing, line))) return place(removed.span, true);
    if (standing) return place(standing);
    const exists = this.#text(tree, file) !== void 0 || this.#text(base, file) !== void 0;
    const claimed = Math.max(1, line);
    return {
      ...place({ line: claimed, endLine: claimed }),
      problem: exists ? "the quoted code is not in that file" : "there is no such file"
    };
  }
  /** Where a place in the tree `from` is in this round's tree. */
  follow(from, { file, line, end_line, quote, deleted }) {
    const change = this.#changesSince(from).find(({ path: newPath, oldPath = newPath }) => oldPath === file);
    if (!change || change.status === "deleted") return { file, line, end_line };
    const hunks = this.#hunksSince(from, change);
    const moved = movedLine(hunks, line);
    const isIt = (span2) => distance(span2, moved) === 0 || hunks.some((hunk) => overlaps(span2, hunk.newStart, hunk.newLines));
    const span = deleted ? void 0 : findQuote(this.#text(this.trees.tree, change.path) ?? "", quote, moved).find(isIt);
    return { file: change.path, line: span?.line ?? moved, end_line: span?.endLine ?? Math.max(moved, movedLine(hunks, end_line)) };
  }
  #removed(from, file, { quote, line }) {
    const change = this.#changesSince(from).find((candidate) => candidate.path === file);
    if (!change || change.status === "added") return void 0;
    const hunks = this.#hunksSince(from, change);
    const old = findQuote(this.#text(from, change.oldPath ?? file) ?? "", quote, line).find(
      (span2) => hunks.some((hunk) => overlaps(span2, hunk.oldStart, hunk.oldLines))
    );
    if (!old) return void 0;
    const lastLine = (this.#text(this.trees.tree, file) ?? "").trimEnd().split("\n").length;
    const stood = Math.min(lastLine, movedLine(hunks, old.line));
    const span = change.status === "deleted" ? old : { line: stood, endLine: stood };
    return { span, distance: Math.min(distance(old, line), distance(span, line)) };
  }
  /** Reviewers write absolute paths, diff prefixes, bare names and the name before a move. */
  resolve(given) {
    const typed = given.trim().replaceAll("\\", "/").replace(/:\d+(?:[-:]\d+)?$/, "");
    const file = isInside(this.root, typed) ? relativePath(this.root, typed) : path.posix.normalize(typed);
    const { base, tree, files } = this.trees;
    const known = [file, file.replace(/^[ab]\//, "")].find((name) => files.includes(name) || this.#text(tree, name) !== void 0);
    if (known !== void 0) return known;
    const renamed = this.#changesSince(base).find(({ oldPath }) => oldPath === file);
    const alike = files.filter((name) => `/${name}`.toLowerCase().endsWith(`/${file.toLowerCase()}`));
    return renamed?.path ?? (alike.length === 1 ? alike[0] : void 0) ?? file;
  }
  #text(tree, file) {
    return remember(this.#texts, `${tree}:${file}`, () => sourceIn(this.root, tree, file));
  }
  #changesSince(from) {
    return remember(this.#changes, from, () => changedFiles(this.root, from, this.trees.tree));
  }
  #hunksSince(from, change) {
    return remember(this.#hunks, `${from}:${change.path}`, () => hunksOf(this.root, from, this.trees.tree, change));
  }
}
function remember(cache, key, compute) {
  if (!cache.has(key)) cache.set(key, compute());
  return cache.get(key);
}
export function sourceIn(root, tree, file) {
  const bytes = file.includes("\0") ? void 0 : readFromTree(root, tree, file);
  if (!bytes) return void 0;
  try {
    return decodeText(bytes, "source");
  } catch {
    return bytes.toString();
  }
}
function overlaps({ line, endLine }, start, length) {
  return length > 0 && line < start + length && endLine >= start;
}
function movedLine(hunks, line) {
  let shift = 0;
  for (const { oldStart, oldLines, newStart, newLines } of hunks) {
    if (line < oldStart + (oldLines === 0 ? 1 : 0)) break;
    if (line < oldStart + oldLines) return newLines === 0 ? newStart + 1 : newStart + Math.min(line - oldStart, newLines - 1);
    shift += newLines - oldLines;
  }
  return line + shift;
}
