// Generated from scripts/authoring/lint/model/paths.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
export function contains(dir, file) {
  return file.startsWith(dir) && (file.length === dir.length || file[dir.length] === path.sep || dir.endsWith(path.sep));
}
export function below(dir, file) {
  return file.slice(dir.length + (dir.endsWith(path.sep) ? 0 : 1)).replaceAll(path.sep, "/");
}
export function ancestors(dir) {
  const parent = path.dirname(dir);
  return parent === dir ? [dir] : [dir, ...ancestors(parent)];
}
export function gitRootOf(dir) {
  return ancestors(dir).find((folder) => fs.existsSync(path.join(folder, ".git")));
}
export function ancestorsInRepository(dir) {
  const gitRoot = gitRootOf(dir);
  return ancestors(dir).filter((folder) => gitRoot === void 0 || contains(gitRoot, folder));
}
export function isMarkdown(file) {
  return /\.md$/i.test(file);
}
export function stem(file) {
  return path.basename(file, path.extname(file));
}
