// Generated from scripts/audits/sweep/plan-folder.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { projectRoot, relativePath } from "../../shared/workspace.js";
export function isNewPlanFolder(cwd, typed) {
  if (/[*?[{~]/.test(typed)) return false;
  const root = projectRoot(cwd);
  const folder = relativePath(root, path.resolve(cwd, typed));
  if (!/^docs\/refactor\/[\p{L}\p{N}][\p{L}\p{N}._-]*$/u.test(folder)) return false;
  const entryAt = (name) => fs.lstatSync(path.join(root, name), { throwIfNoEntry: false });
  return ["docs", "docs/refactor"].every((parent) => entryAt(parent)?.isDirectory() ?? true) && !entryAt(folder);
}
