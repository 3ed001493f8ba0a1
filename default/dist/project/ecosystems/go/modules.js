// Generated from scripts/project/ecosystems/go/modules.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { isFile } from "../../../shared/is-file.js";
import { relativePath } from "../../../shared/workspace.js";
import { isVendored } from "../../file-kinds.js";
import { modulePathOf, parseDirectives } from "../../go-mod.js";
import { projectText } from "../../project-text.js";
export function directivesIn(folder, file) {
  return parseDirectives(projectText(folder, file)).directives;
}
export function moduleAround(dir) {
  if (isFile(path.join(dir, "go.mod"))) return dir;
  return dir === path.dirname(dir) ? void 0 : moduleAround(path.dirname(dir));
}
export function modulesAmong(files) {
  return files.filter((file) => /(^|\/)go\.mod$/.test(file) && !/(^|\/)testdata\//.test(file) && !isVendored(file)).map(path.posix.dirname);
}
export function importPathOf(cwd, file) {
  const dir = path.dirname(path.resolve(cwd, file));
  const module = moduleAround(dir);
  return module && path.posix.join(modulePathOf(directivesIn(module, "go.mod")) ?? "", relativePath(module, dir));
}
export function goPathResolver(cwd, files = []) {
  const used = directivesIn(cwd, "go.work").flatMap(({ verb, words }) => verb === "use" ? words : []);
  const folders = new Set([".", ...used, ...files.map(path.dirname)].flatMap((dir) => moduleAround(path.resolve(cwd, dir)) ?? []));
  const modules = [...folders].map((dir) => ({ dir, name: modulePathOf(directivesIn(dir, "go.mod")) ?? "" })).sort((a, b) => b.name.length - a.name.length);
  return (importPath) => {
    const owner = modules.find(({ name }) => `${importPath}/`.startsWith(`${name}/`));
    return owner && path.join(owner.dir, importPath.slice(owner.name.length));
  };
}
