// Generated from scripts/authoring/lint/model/paths.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
export function contains(dir, file) {
  return file.startsWith(dir) && (file.length === dir.length || file[dir.length] === path.sep || dir.endsWith(path.sep));
}
export function below(dir, file) {
  const rest = file.slice(dir.length + (dir.endsWith(path.sep) ? 0 : 1));
  return path.sep === "/" ? rest : rest.replaceAll(path.sep, "/");
}
export function ancestors(dir) {
  const parent = path.dirname(dir);
  return parent === dir ? [dir] : [dir, ...ancestors(parent)];
}
export function nearest(file, among) {
  if (among.size === 0) return void 0;
  for (let end = file.length; end > 0; end = file.lastIndexOf(path.sep, end - 1))
    if (among.has(file.slice(0, end))) return file.slice(0, end);
  const top = file.slice(0, file.indexOf(path.sep) + 1);
  return among.has(top) ? top : void 0;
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
export function isHistory(file) {
  return /(^|\/)(change(log|s)|history|release[-_]?notes|releases|migration|upgrad(e|ing))(\.md$|\/)|(^|\/)\d{4}-\d\d-\d\d[^/]*$|(^|\/)docs\/(.*\/)?(plans|specs|adrs?)\//i.test(
    file
  );
}
export function decoded(text) {
  try {
    return text.includes("%") ? decodeURIComponent(text) : text;
  } catch {
    return text;
  }
}
