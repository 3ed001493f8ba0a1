// Generated from scripts/git/tree.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { writeAtomic } from "../shared/atomic-file.js";
import { git, runGit, splitNul } from "./git.js";
import { ringDir } from "../shared/workspace.js";
const NOT_CONTENT = [
  "docs/dev-cycle/**",
  "docs/dev-refactor/**",
  "**/*.ring-tmp",
  "**/node_modules/**",
  "**/__pycache__/**",
  "**/.pytest_cache/**",
  "**/.coverage",
  "**/.claude/settings.local.json"
];
const PLAIN_DIFF = ["diff", "--no-ext-diff", "--no-textconv", "--relative", "--src-prefix=a/", "--dst-prefix=b/", "--inter-hunk-context=0"];
const LEFT_OUT_FILE = ".ring/left-out";
const environments = /* @__PURE__ */ new Map();
const answers = /* @__PURE__ */ new Map();
const [MOST_ANSWERS, LONGEST_ANSWER] = [200, 1e5];
export function leftOutFiles(root) {
  const file = path.join(root, LEFT_OUT_FILE);
  return fs.existsSync(file) ? splitNul(fs.readFileSync(file, "utf8")) : [];
}
export function setLeftOutFiles(root, files) {
  ringDir(root);
  writeAtomic(path.join(root, LEFT_OUT_FILE), [...new Set(files)].join("\0"));
}
function contentPathspec(root) {
  return [".", ...NOT_CONTENT.map((glob) => `:(exclude,glob)${glob}`), ...leftOutFiles(root).map((file) => `:(exclude,literal)${file}`)];
}
export function gitPath(root, name) {
  return path.resolve(root, git(root, ["rev-parse", "--git-path", name]));
}
export function snapshotEnv(root) {
  const known = environments.get(root) ?? { GIT_ALTERNATE_OBJECT_DIRECTORIES: JSON.stringify(gitPath(root, "objects")) };
  environments.set(root, known);
  return { ...known, GIT_OBJECT_DIRECTORY: ringDir(root, "objects") };
}
function treeGit(root, args, options = {}) {
  return git(root, args, { ...options, env: { ...snapshotEnv(root), ...options.env } });
}
function askOnce(ids, question, ask) {
  if (!ids.every((id) => /^[\da-f]{40,64}$/.test(id))) return ask();
  const key = JSON.stringify(question);
  if (answers.has(key)) return answers.get(key);
  if (answers.size >= MOST_ANSWERS) answers.clear();
  const answer = ask();
  if (answer !== void 0 && answer.length < LONGEST_ANSWER) answers.set(key, answer);
  return answer;
}
function diff(root, from, to, options, pathspec) {
  const args = [...PLAIN_DIFF, "-M", ...options, from, to, "--", ...pathspec];
  return askOnce([from, to], [root, args], () => treeGit(root, args));
}
export function withScratchIndex(root, start, work) {
  const dir = fs.mkdtempSync(path.join(ringDir(root, "tmp"), "index-"));
  const index = path.join(dir, "index");
  try {
    const original = gitPath(root, "index");
    if (start === "copy" && fs.existsSync(original)) fs.cpSync(original, index, { preserveTimestamps: true });
    return work({ GIT_INDEX_FILE: index });
  } finally {
    fs.rmSync(dir, { recursive: true, force: true });
  }
}
export function snapshotTree(root) {
  return withScratchIndex(root, "copy", (env) => {
    const files = git(root, ["ls-files", "-z", "--modified", "--others", "--exclude-standard", "--", ...contentPathspec(root)], { env });
    const input = splitNul(files).filter((file) => !file.endsWith("/")).join("\0");
    if (input) treeGit(root, ["update-index", "--add", "--remove", "--replace", "-z", "--stdin"], { env, input: `${input}\0` });
    return writeTree(root, env);
  });
}
export function snapshotIndex(root) {
  return withScratchIndex(root, "copy", (env) => writeTree(root, env));
}
function writeTree(root, env) {
  return treeGit(root, ["write-tree", "--missing-ok"], { env });
}
export function emptyTree(root) {
  return git(root, ["hash-object", "-t", "tree", "--stdin"], { input: "" });
}
export function treeExists(root, tree) {
  return runGit(root, ["cat-file", "-e", `${tree}^{tree}`], { env: snapshotEnv(root) }).ok;
}
export function changedFiles(root, from, to) {
  if (from === to) return [];
  return parseNameStatus(diff(root, from, to, ["--name-status", "-z"], contentPathspec(root)));
}
export function parseNameStatus(output) {
  const fields = splitNul(output);
  const changes = [];
  for (let at = 0; at < fields.length; at += 2) {
    const [code = "", file = "", newPath = ""] = fields.slice(at, at + 3);
    if (code.startsWith("R")) {
      changes.push({ path: newPath, status: "renamed", oldPath: file });
      at++;
    } else changes.push({ path: file, status: code === "A" ? "added" : code === "D" ? "deleted" : "modified" });
  }
  return changes;
}
export function sameContent(root, from, to) {
  return from === to || treeExists(root, from) && changedFiles(root, from, to).length === 0;
}
export function diffText(root, from, to, { paths, context = 3 } = {}) {
  const pathspec = paths?.map((file) => `:(literal)${file}`) ?? contentPathspec(root);
  return diff(root, from, to, [`-U${context}`], pathspec);
}
export function hunksOf(root, from, to, change) {
  return parseHunks(diffText(root, from, to, { paths: [change.path, change.oldPath ?? change.path], context: 0 }));
}
export function parseHunks(patch) {
  return [...patch.matchAll(/^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/gm)].map(([, oldStart, oldLines, newStart, newLines]) => ({
    oldStart: Number(oldStart),
    oldLines: Number(oldLines ?? 1),
    newStart: Number(newStart),
    newLines: Number(newLines ?? 1)
  }));
}
export function changedLines(root, from, to, change) {
  return hunksOf(root, from, to, change).flatMap(
    ({ newStart, newLines }) => Array.from({ length: newLines }, (_, offset) => newStart + offset)
  );
}
export function readFromTree(root, tree, file) {
  return askOnce([tree], [root, tree, file], () => {
    const { ok, stdout } = runGit(root, ["cat-file", "blob", `${tree}:./${file}`], { env: snapshotEnv(root) });
    return ok ? stdout : void 0;
  });
}
