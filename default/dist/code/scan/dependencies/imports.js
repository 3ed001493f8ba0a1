// Generated from scripts/code/scan/dependencies/imports.ts by `npm run compile`. Do not edit.
import { goImports } from "../../syntax/go-imports.js";
import { childrenOf, descendantsOf, fieldOf, lineOf } from "../../syntax/nodes.js";
export function importsOf({ root, grammar }) {
  if (grammar !== "go")
    return [
      ...childrenOf(root).flatMap(staticImports),
      ...descendantsOf(root, "variable_declarator").flatMap(requires),
      ...descendantsOf(root, "call_expression").flatMap(inlineRequires)
    ];
  return goImports(root).map(({ path, name, line }) => ({ module: path, local: name, name: "default", line }));
}
function staticImports(statement) {
  const module = fieldOf(statement, "source")?.text.slice(1, -1);
  if (statement.type !== "import_statement" || module === void 0 || /^import\s+type\b/.test(statement.text)) return [];
  return descendantsOf(statement, "identifier").map((local) => {
    const name = local.parent?.type === "import_specifier" ? fieldOf(local.parent, "name")?.text : void 0;
    return { module, local: local.text, name: name ?? "default", line: lineOf(statement) };
  });
}
function inlineRequires(call) {
  const [, local, module] = /^(require\(['"]([^'"]+)['"]\))(?:\.\w+)?$/.exec(fieldOf(call, "function")?.text ?? "") ?? [];
  return local === void 0 || module === void 0 ? [] : [{ module, local, name: "default", line: lineOf(call) }];
}
function requires(declarator) {
  const [, module, member] = /^(?:require|await import)\(['"]([^'"]+)['"]\)(?:\.(\w+))?$/.exec(fieldOf(declarator, "value")?.text ?? "") ?? [];
  const target = fieldOf(declarator, "name");
  if (module === void 0 || !target) return [];
  const line = lineOf(declarator);
  if (target.type === "identifier") return [{ module, local: target.text, name: member ?? "default", line }];
  return childrenOf(target).map((entry) => ({
    module,
    local: (fieldOf(entry, "value") ?? entry).text,
    name: (fieldOf(entry, "key") ?? entry).text,
    line
  }));
}
