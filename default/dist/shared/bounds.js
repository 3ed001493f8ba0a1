// Generated from scripts/shared/bounds.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { pluginFolders } from "./install.js";
import { isFile } from "./is-file.js";
import { realPath } from "./real-path.js";
import { findProjectRoot, isInside } from "./workspace.js";
export function boundsOf(cwd) {
  const start = realPath(cwd);
  const top = foldersUp(start).find((dir) => fs.existsSync(path.join(dir, ".git"))) ?? findProjectRoot(start) ?? start;
  const plugins = pluginFolders();
  const packages = foldersUp(plugins[0] ?? top).map((dir) => path.join(dir, "node_modules"));
  const readable = [top, ...plugins, ...packages.filter(fs.existsSync).map((dir) => realPath(dir)), ...linkedGitFolders(top)];
  return {
    top,
    mayRead: (real) => readable.some((dir) => isInside(dir, real)),
    // What is written in .git can become a hook or a setting, and so be run later.
    mayWrite: (real) => isInside(top, real) && !/(^|[\\/])\.git([\\/]|$)/i.test(path.relative(top, real))
  };
}
function foldersUp(dir) {
  return dir === path.dirname(dir) ? [dir] : [dir, ...foldersUp(path.dirname(dir))];
}
function linkedGitFolders(top) {
  const namedIn = (file) => isFile(file) ? realPath(
    path.resolve(
      path.dirname(file),
      fs.readFileSync(file, "utf8").replace(/^gitdir:/, "").trim()
    )
  ) : void 0;
  const own = namedIn(path.join(top, ".git"));
  const folders = own ? [own, namedIn(path.join(own, "commondir")) ?? own] : [];
  return folders.filter((dir) => isFile(path.join(dir, "HEAD")));
}
