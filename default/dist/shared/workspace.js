// Generated from scripts/shared/workspace.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { InputError } from "./errors.js";
export function findProjectRoot(cwd) {
  for (let dir = path.resolve(cwd); ; dir = path.dirname(dir)) {
    if (fs.existsSync(path.join(dir, ".git")) || fs.existsSync(path.join(dir, ".ring", "config.json"))) return dir;
    if (dir === path.dirname(dir)) return void 0;
  }
}
export function projectRoot(cwd) {
  const root = findProjectRoot(cwd);
  if (root === void 0) throw new InputError(`${cwd} is not in a git repository. Run \`git init\` there, or change to your project.`);
  return root;
}
export function ringDir(root, ...segments) {
  const dir = path.join(root, ".ring", ...segments);
  const ignoreFile = path.join(root, ".ring", ".gitignore");
  refuseLinks(root, dir);
  refuseLinks(root, ignoreFile);
  fs.mkdirSync(dir, { recursive: true });
  if (!fs.statSync(ignoreFile, { throwIfNoEntry: false })?.size) fs.writeFileSync(ignoreFile, "*\n!/config.json\n");
  return dir;
}
function refuseLinks(root, file) {
  if (path.relative(root, file) === "" || !isInside(root, file)) return;
  refuseLinks(root, path.dirname(file));
  if (fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink())
    throw new InputError(
      `${relativePath(root, file)} is a link, and Ring does not write its records through links. Remove it, or replace it with what it points to.`
    );
}
export function relativePath(from, file) {
  return path.relative(from, path.resolve(from, file)).replaceAll(path.sep, "/") || ".";
}
export function isInside(dir, file) {
  const relative = path.relative(dir, path.resolve(dir, file));
  return relative !== ".." && !relative.startsWith(`..${path.sep}`) && !path.isAbsolute(relative);
}
export function newRunId() {
  const stamp = (/* @__PURE__ */ new Date()).toISOString().replace(/[-:]|\..*/g, "").replace("T", "-");
  return `${stamp}-${Math.random().toString(36).slice(2, 6).padEnd(4, "0")}`;
}
