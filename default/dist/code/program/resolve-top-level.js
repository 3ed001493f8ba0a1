// Generated from scripts/code/program/resolve-top-level.ts by `npm run compile`. Do not edit.
import { labelOf, ownModule } from "./meaning.js";
import { valueOf } from "./resolve-members.js";
export function topLevel(resolver, name, module, seen = []) {
  const symbol = resolver.names.declared(module, name) ?? module.byName.get(name)?.find(({ owner }) => isNamespace(module, owner));
  if (symbol) return valueOf(resolver, symbol);
  const imported = resolver.names.importOf(module, name);
  if (imported) {
    const source = resolver.names.importedModule(module.entry, imported.from);
    if (imported.name === void 0 || imported.name === "default" && source.is === "external") return source;
    return moduleMember(resolver, source, imported.name, [...seen, module]);
  }
  for (const { from } of module.imports.filter(({ local }) => local === "*")) {
    const found = moduleMember(resolver, resolver.names.importedModule(module.entry, from), name, [...seen, module]);
    if (found.is !== "external" && found.is !== "unknown") return found;
  }
  return name === "exports" && module.entry.family === "js" ? ownModule(module) : { is: "external", label: name };
}
function isNamespace(module, name) {
  return name !== void 0 && module.entry.family === "js" && Boolean(module.byName.get(name)?.some(({ kind, bases }) => kind === "type" && !bases));
}
export function moduleMember(resolver, of, name, seen) {
  if (of.is !== "module") return resolver.member(of, name);
  const { path, importer } = of;
  const missing = { is: "unknown", label: `${path}.${name}` };
  if (importer.family === "go") {
    const symbol = resolver.names.inGoPackage(path, name, void 0, importer.dir === path);
    return symbol ? valueOf(resolver, symbol) : missing;
  }
  if (importer.family === "js") {
    const found2 = resolver.names.exportOf(path, name);
    if (found2) return resolver.meaning(found2.entry.value, resolver.fileScope(found2.module));
    const whole = name === "default" ? void 0 : resolver.names.exportOf(path, "default");
    return whole ? resolver.member(resolver.meaning(whole.entry.value, resolver.fileScope(whole.module)), name) : name === "default" ? of : missing;
  }
  const module = resolver.program.module(path);
  const found = module && !seen.includes(module) ? topLevel(resolver, name, module, seen) : void 0;
  if (found && labelOf(found) !== name) return found;
  const submodule = resolver.names.pythonSubmodule(path, name);
  return submodule ? { is: "module", path: submodule, importer } : missing;
}
