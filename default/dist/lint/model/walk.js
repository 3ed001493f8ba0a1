// Generated from scripts/lint/model/walk.ts by `npm run compile`. Do not edit.
import fs from "node:fs";
import path from "node:path";
import { codeOf } from "../../shared/errors.js";
import { splitNul, tryGit } from "../../shared/git.js";
import { findProgram } from "../../shared/process.js";
import { ignorePackage } from "../packages.js";
import { ancestors, below, contains, gitRootOf } from "./paths.js";
import { readSource } from "./source.js";
const NEVER = /* @__PURE__ */ new Set([".git", "node_modules"]);
const AUTHORED = /* @__PURE__ */ new Set(["skills", "commands", "agents", "hooks", "rules", "output-styles"]);
export const NO_GIT_HOOKS = ["-c", "core.fsmonitor=false"];
export function walk(root, targets, disk) {
  const tree = { files: [], symlinks: [], ignored: [] };
  const gitRoot = gitRootOf(root);
  const boundary = gitRoot ?? root;
  let tracked;
  const isTracked = (file) => (tracked ??= gitRoot ? trackedThoughIgnored(root) : /* @__PURE__ */ new Set()).has(file);
  const visit = (dir, inherited, isLinked) => {
    const entries = disk.entries(dir);
    const matchers = entries.some(({ name }) => name === ".gitignore") ? [...inherited, matcherFor(dir, ".gitignore")] : inherited;
    const [prefix, isClientFolder] = [path.join(dir, path.sep), path.basename(dir) === ".claude"];
    for (const entry of entries) {
      const file = prefix + entry.name;
      if (NEVER.has(entry.name)) continue;
      const leadsToTarget = () => targets.some((target) => contains(file, target));
      if (isClientFolder && entry.isDirectory() && !AUTHORED.has(entry.name) && !leadsToTarget()) continue;
      const hidden = isIgnored(matchers, file, entry.isDirectory());
      if (hidden && !isTracked(file) && !leadsToTarget()) {
        tree.ignored.push(file);
        continue;
      }
      const inner = hidden && targets.includes(file) ? [] : matchers;
      if (entry.isDirectory()) visit(file, inner, isLinked);
      else if (!entry.isSymbolicLink()) tree.files.push(file);
      else follow(file, inner, isLinked);
    }
  };
  const follow = (file, matchers, isLinked) => {
    const link = resolveLink(file);
    tree.symlinks.push(link);
    if (link.target === void 0 || link.loops) return;
    if (!contains(boundary, link.target) && !/[\\/]\.claude[\\/](skills|agents|commands)([\\/][^\\/]+)?$/.test(file)) return;
    if (!disk.isFolder(link.target)) tree.files.push(file);
    else if (!isLinked) visit(file, matchers, true);
  };
  const outer = gitRoot ? outerMatchers(root, gitRoot) : [];
  visit(root, root !== gitRoot && isIgnored(outer, root, true) ? [] : outer, false);
  return tree;
}
function resolveLink(file) {
  try {
    const target = fs.realpathSync(file);
    return { file, target, loops: contains(target, file) || contains(target, fs.realpathSync(path.dirname(file))) };
  } catch (error) {
    return { file, loops: codeOf(error) === "ELOOP" };
  }
}
function compiled(patterns) {
  return ignorePackage()({ ignorecase: false, allowRelativePaths: true }).add(patterns);
}
function matcherFor(dir, name) {
  return { dir, patterns: compiled(readSource(path.join(dir, name)).text) };
}
function outerMatchers(root, gitRoot) {
  const above = ancestors(root).slice(1).filter((dir) => contains(gitRoot, dir));
  return [matcherFor(gitRoot, ".git/info/exclude"), ...above.reverse().map((dir) => matcherFor(dir, ".gitignore"))];
}
function isIgnored(matchers, file, isFolder) {
  for (const { dir, patterns } of matchers.toReversed()) {
    const { ignored, unignored } = patterns.test(below(dir, file) + (isFolder ? "/" : ""));
    if (ignored || unignored) return ignored;
  }
  return false;
}
function trackedThoughIgnored(root) {
  const listing = findProgram("git") && tryGit(root, [...NO_GIT_HOOKS, "ls-files", "-z", "--cached", "--ignored", "--exclude-standard"]);
  return new Set(splitNul(listing ?? "").flatMap((file) => ancestors(path.join(root, file))));
}
export function fileMatcher(dir, patterns) {
  const matcher = compiled(patterns);
  return (file) => patterns.length > 0 && file !== dir && contains(dir, file) && matcher.ignores(below(dir, file));
}
