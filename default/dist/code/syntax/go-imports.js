// Generated from scripts/code/syntax/go-imports.ts by `npm run compile`. Do not edit.
import { childrenOf, descendantsOf, fieldOf, lineOf } from "./nodes.js";
export function goPackageName(importPath) {
  const last = importPath.replace(/\/v\d+$/, "").split("/").at(-1) ?? "";
  return last.replace(/^go-|[.-]go$|\.v\d+$/g, "").replaceAll("-", "");
}
export function goImports(root) {
  const declarations = childrenOf(root).filter((child) => child.type === "import_declaration");
  return declarations.flatMap((declaration) => descendantsOf(declaration, "import_spec")).map((spec) => {
    const path = fieldOf(spec, "path")?.text.slice(1, -1) ?? "";
    const alias = fieldOf(spec, "name")?.text;
    return { path, name: alias ?? goPackageName(path), aliased: alias !== void 0, line: lineOf(spec) };
  });
}
