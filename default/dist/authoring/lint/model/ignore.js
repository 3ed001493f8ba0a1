// Generated from scripts/authoring/lint/model/ignore.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { splitNul, tryGit } from "../../../git/git.js";
import { findProgram } from "../../../shared/process.js";
import { ignorePackage } from "../packages.js";
import { ancestors, below, contains } from "./paths.js";
import { readSource } from "./source.js";
function compiled(patterns) {
  return ignorePackage()({ ignorecase: false, allowRelativePaths: true }).add(patterns);
}
export function matcherFor(dir, name) {
  const { text } = readSource(path.join(dir, name));
  const lines = text.split("\n").filter((line) => /^[^#\s]|^\s+\S/.test(line));
  const marks = lines.map((line) => {
    const last = line.trimEnd().replace(/^!|\/$/g, "").replace(/\[.*\]/, "*").split("/").at(-1) ?? "";
    return line.includes("\\") ? "" : last.match(/[\w.-]+/g)?.sort((a, b) => b.length - a.length)[0] ?? "";
  });
  const any = new RegExp(marks.map((mark) => mark.replaceAll(".", "\\.")).join("|"));
  return { dir, patterns: compiled(text), mayMatch: (entry) => marks.length > 0 && any.test(entry) };
}
export function outerMatchers(root, gitRoot) {
  const above = ancestors(root).slice(1).filter((dir) => contains(gitRoot, dir));
  return [matcherFor(gitRoot, ".git/info/exclude"), ...above.reverse().map((dir) => matcherFor(dir, ".gitignore"))];
}
export function isIgnored(matchers, file, isFolder) {
  for (const { dir, patterns } of matchers.toReversed()) {
    const { ignored, unignored } = patterns.test(below(dir, file) + (isFolder ? "/" : ""));
    if (ignored || unignored) return ignored;
  }
  return false;
}
export function trackedThoughIgnored(root) {
  const listing = findProgram("git") && tryGit(root, ["ls-files", "-z", "--cached", "--ignored", "--exclude-standard"]);
  return new Set(splitNul(listing ?? "").flatMap((file) => ancestors(path.join(root, file))));
}
export function fileMatcher(dir, patterns) {
  const matcher = compiled(patterns.map((pattern) => pattern.replace(/^(!?)\.\//, "$1/")));
  return (file) => patterns.length > 0 && file !== dir && contains(dir, file) && matcher.ignores(below(dir, file));
}
