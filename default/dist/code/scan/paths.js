// Generated from scripts/code/scan/paths.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import ignore from "ignore";
import { InputError } from "../../shared/errors.js";
export function pathMatcher(patterns) {
  const matcher = ignore({ allowRelativePaths: true }).add(patterns.map((pattern) => pattern.replaceAll("\\", "/").replace(/^\.\//, "/")));
  return (file) => matcher.ignores(file);
}
export function existingFolder(cwd, typed = ".") {
  const dir = path.resolve(cwd, typed);
  const stats = fs.statSync(dir, { throwIfNoEntry: false });
  if (!stats) throw new InputError(`The folder ${typed} does not exist.`);
  if (!stats.isDirectory()) throw new InputError(`${typed} is a file. Name its folder.`);
  return fs.realpathSync(dir);
}
export function folderOf(file) {
  return path.posix.dirname(file);
}
