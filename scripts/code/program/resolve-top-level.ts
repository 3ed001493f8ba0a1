// What a name means that no function declares: it is the file's own, or comes through its imports.
import { labelOf, ownModule, type Meaning } from './meaning.js';
import type { Module } from './program.js';
import { valueOf } from './resolve-members.js';
import type { Resolving } from './resolving.js';

export function topLevel(resolver: Resolving, name: string, module: Module, seen: Module[] = []): Meaning {
  const symbol = resolver.names.declared(module, name) ?? module.byName.get(name)?.find(({ owner }) => isNamespace(module, owner));
  if (symbol) return valueOf(resolver, symbol);
  const imported = resolver.names.importOf(module, name);
  if (imported) {
    const source = resolver.names.importedModule(module.entry, imported.from);
    if (imported.name === undefined || (imported.name === 'default' && source.is === 'external')) return source;
    return moduleMember(resolver, source, imported.name, [...seen, module]);
  }
  for (const { from } of module.imports.filter(({ local }) => local === '*')) {
    const found = moduleMember(resolver, resolver.names.importedModule(module.entry, from), name, [...seen, module]);
    if (found.is !== 'external' && found.is !== 'unknown') return found;
  }
  return name === 'exports' && module.entry.family === 'js' ? ownModule(module) : { is: 'external', label: name };
}

function isNamespace(module: Module, name: string | undefined): boolean {
  return (
    name !== undefined &&
    module.entry.family === 'js' &&
    Boolean(module.byName.get(name)?.some(({ kind, bases }) => kind === 'type' && !bases))
  );
}

export function moduleMember(resolver: Resolving, of: Meaning, name: string, seen: Module[]): Meaning {
  if (of.is !== 'module') return resolver.member(of, name);
  const { path, importer } = of;
  const missing: Meaning = { is: 'unknown', label: `${path}.${name}` };
  if (importer.family === 'go') {
    const symbol = resolver.names.inGoPackage(path, name, undefined, importer.dir === path);
    return symbol ? valueOf(resolver, symbol) : missing;
  }
  if (importer.family === 'js') {
    const found = resolver.names.exportOf(path, name);
    if (found) return resolver.meaning(found.entry.value, resolver.fileScope(found.module));
    // CommonJS: the module is its default export, and the other way round.
    const whole = name === 'default' ? undefined : resolver.names.exportOf(path, 'default');
    return whole
      ? resolver.member(resolver.meaning(whole.entry.value, resolver.fileScope(whole.module)), name)
      : name === 'default'
        ? of
        : missing;
  }
  const module = resolver.program.module(path);
  const found = module && !seen.includes(module) ? topLevel(resolver, name, module, seen) : undefined;
  if (found && labelOf(found) !== name) return found;
  const submodule = resolver.names.pythonSubmodule(path, name);
  return submodule ? { is: 'module', path: submodule, importer } : missing;
}
