// Generated from scripts/project/runners/go-modules.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { listProjectFiles } from "../../git/git.js";
import { modulePathOf, parseDirectives } from "../go-mod.js";
import { readText } from "../../shared/text-file.js";
import { relativePath } from "../../shared/workspace.js";
export function goPathResolver(root) {
  const manifests = listProjectFiles(root).filter((file) => path.basename(file) === "go.mod").map((file) => path.join(root, file));
  for (let dir = root; manifests.length === 0 && dir !== path.dirname(dir); dir = path.dirname(dir)) {
    if (fs.existsSync(path.join(dir, "go.mod"))) manifests.push(path.join(dir, "go.mod"));
  }
  const modules = manifests.map((file) => ({ dir: path.dirname(file), name: modulePathOf(parseDirectives(readText(file)).directives) ?? "" })).sort((a, b) => b.name.length - a.name.length);
  return (importPath) => {
    const owner = modules.find(({ name }) => `${importPath}/`.startsWith(`${name}/`));
    return owner && relativePath(root, path.join(owner.dir, importPath.slice(owner.name.length)));
  };
}
