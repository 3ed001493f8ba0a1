// Generated from scripts/git/work-tree.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { Refusal } from "../shared/errors.js";
import { git, runGit, splitNul } from "./git.js";
import { groupBy } from "../shared/group-by.js";
import { oneLine, shortList } from "../shared/markdown.js";
const OPERATIONS = {
  MERGE_HEAD: "merge",
  "rebase-merge": "rebase",
  "rebase-apply": "rebase",
  CHERRY_PICK_HEAD: "cherry-pick",
  REVERT_HEAD: "revert"
};
export function uncommitted(root) {
  const entries = splitNul(git(root, ["status", "--porcelain", "-z", "--no-renames", "--untracked-files=normal"]));
  const pathsOf = (isNew) => entries.filter((entry) => entry.startsWith("??") === isNew).map((entry) => entry.slice(3));
  return { changed: pathsOf(false), untracked: pathsOf(true), operation: operationInProgress(root) };
}
export function operationInProgress(root) {
  const gitDir = path.resolve(root, git(root, ["rev-parse", "--git-dir"]));
  return Object.entries(OPERATIONS).find(([marker]) => fs.existsSync(path.join(gitDir, marker)))?.[1];
}
export function requireCommitted(root, { untracked: newFiles }) {
  const { changed, untracked, operation } = uncommitted(root);
  if (operation) throw new Refusal(`A ${operation} is in progress. The user must finish or abort it first.`);
  const files = [...changed, ...newFiles === "refuse" ? untracked : []];
  if (files.length > 0) {
    throw new Refusal(
      `The working tree has uncommitted changes: ${oneLine(shortList(files))}. Ask the user whether to commit or stash them.`
    );
  }
}
export function contains(root, tip, commit) {
  return runGit(root, ["merge-base", "--is-ancestor", commit, tip]).ok;
}
export function commitsBetween(root, from, to) {
  return splitNul(git(root, ["log", "-z", "--no-show-signature", "--format=%h %s", `${from}..${to}`, "--"])).map(
    (line) => oneLine(line, 100)
  );
}
const MOST_FILES = 1e3;
const MOST_BYTES = 20 * 1024 * 1024;
export function largeUntracked(root) {
  const list = (...more) => splitNul(git(root, ["--literal-pathspecs", "ls-files", "-z", "--others", "--exclude-standard", "--exclude=node_modules/", ...more]));
  const entries = new Set(list("--directory", "--no-empty-directory"));
  const entryOf = (file) => [...file.matchAll(/\//g)].map(({ index }) => file.slice(0, index + 1)).find((dir) => entries.has(dir)) ?? file;
  const sizeOf = (file) => fs.lstatSync(path.join(root, file), { throwIfNoEntry: false })?.size ?? 0;
  return [...groupBy(list(), entryOf)].filter(([, files]) => files.length > MOST_FILES || files.reduce((sum, file) => sum + sizeOf(file), 0) > MOST_BYTES).map(([entry]) => entry.replace(/\/$/, ""));
}
