// Generated from scripts/authoring/lint/model/walk.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { codeOf } from "../../../shared/errors.js";
import { isIgnored, matcherFor, outerMatchers, trackedThoughIgnored } from "./ignore.js";
import { contains, gitRootOf } from "./paths.js";
const NEVER = /* @__PURE__ */ new Set([".git", "node_modules"]);
const AUTHORED = /* @__PURE__ */ new Set(["skills", "commands", "agents", "hooks", "rules", "output-styles", "workflows"]);
export function walk(root, targets, disk) {
  const tree = { files: [], symlinks: [], ignored: [] };
  const gitRoot = gitRootOf(root);
  const boundary = gitRoot ?? root;
  let tracked;
  const isTracked = (file) => (tracked ??= gitRoot ? trackedThoughIgnored(root) : /* @__PURE__ */ new Set()).has(file);
  const visit = (dir, inherited, isLinked, isInHidden = false) => {
    const entries = disk.entries(dir);
    const matchers = entries.some(({ name }) => name === ".gitignore") ? [...inherited, matcherFor(dir, ".gitignore")] : inherited;
    const [prefix, isClientFolder] = [path.join(dir, path.sep), path.basename(dir) === ".claude"];
    for (const entry of entries) {
      const file = prefix + entry.name;
      if (NEVER.has(entry.name)) continue;
      const leadsToTarget = () => targets.some((target) => contains(file, target));
      if (isClientFolder && entry.isDirectory() && !AUTHORED.has(entry.name) && !leadsToTarget()) continue;
      const mayBeHidden = isInHidden || matchers.some(({ mayMatch }) => mayMatch(entry.name));
      const hidden = mayBeHidden && isIgnored(matchers, file, entry.isDirectory());
      if (hidden && !isTracked(file) && !leadsToTarget()) {
        tree.ignored.push(file);
        continue;
      }
      const inner = hidden && targets.includes(file) ? [] : matchers;
      if (entry.isDirectory()) visit(file, inner, isLinked, isInHidden || hidden);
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
