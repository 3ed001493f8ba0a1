// Generated from scripts/workflows/review/small-change.ts by `npm run compile`. Do not edit.
import { isDocument, isTestFile, languageOf } from "../../project/file-kinds.js";
import { diffText } from "../../git/tree.js";
const MOST_LINES = 20;
const MOST_FILES = 3;
const CONTEXT_LINES = 15;
const COSTLY = new RegExp(
  String.raw`\b(for|while|range|loop|go|async|await|yield|new|make|append)\b|` + String.raw`\.(map|filter|reduce|find\w*|some|every|includes|index\w*|each|for\w+|push|concat)\(|` + "sort|regex|lock|mutex|chan|query|exec|select|fetch|http|request|client|read|write|open|sleep|time|cache|pool|limit|size|batch|marshal|json",
  "i"
);
export const SIGNS = ["removal", "cost"];
export function smallEditOf(root, { base, tree }, changes) {
  const code = changes.filter(({ path }) => !isTestFile(path) && !isDocument(path));
  if (code.length === 0 || code.length > MOST_FILES || !code.every(({ path, status }) => status === "modified" && languageOf(path)))
    return void 0;
  const paths = code.map(({ path }) => path);
  const rows = diffText(root, base, tree, { paths, context: CONTEXT_LINES }).split("\n").filter((row) => /^[ +-]/.test(row) && !/^(\+\+\+|---) "?[ab]\//.test(row));
  if (rows.filter((row) => !row.startsWith(" ")).length > MOST_LINES) return void 0;
  return { removed: codeIn(rows, "-"), added: codeIn(rows, "+"), around: codeIn(rows) };
}
export function codeIn(rows, mark = "") {
  return rows.filter((row) => row.startsWith(mark) && !/^.\s*(\/\/|#|\/\*|\*(\s|\/|$))/.test(row)).map((row) => row.slice(1));
}
export function signsLacking({ removed, added, around }) {
  const namesIn = (lines) => lines.flatMap((line) => line.match(/[\p{L}_][\p{L}\d_]*/gu) ?? []);
  const kept = new Set(namesIn(added));
  return {
    ...namesIn(removed).every((name) => kept.has(name)) && { removal: "a small edit that removes no reference to anything" },
    ...!around.some((line) => COSTLY.test(line)) && { cost: "a small edit with no loop, allocation, I/O or concurrency near it" }
  };
}
