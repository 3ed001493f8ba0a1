// Who uses a symbol, and what it uses.
import { posix } from 'node:path';
import { lastName } from '../../lowering/inspect.js';
import type { Node } from '../../lowering/ir.js';
import { bindingOf } from '../../program/bindings.js';
import { GoImporters } from '../../program/go-importers.js';
import { Hierarchy } from '../../program/hierarchy.js';
import type { Meaning } from '../../program/meaning.js';
import type { CodeSymbol, Module, SourceEntry } from '../../program/program.js';
import type { Resolver } from '../../program/resolver.js';
import { isConstructor, isGo } from '../../program/symbols.js';
import type { Position } from '../../program/word-filter.js';
import { sitesIn, sitesNamed, type Site } from './sites.js';

/** `interface`: the call names a method that this one may stand in for. `name`: only the name is known to match. */
export type Via = 'direct' | 'interface' | 'name';

export interface Reference {
  site: Site;
  target: CodeSymbol;
  via: Via;
}

const searchWord = (symbol: CodeSymbol): string => (isConstructor(symbol) ? (symbol.owner ?? '') : symbol.name);
const searchPosition = ({ module, owner }: CodeSymbol): Position => (module.entry.family === 'go' && owner ? 'selector' : 'anywhere');

export class References {
  readonly hierarchy: Hierarchy;
  private readonly callers = { production: new Map<CodeSymbol, Reference[]>(), tests: new Map<CodeSymbol, Reference[]>() };
  private goImporters?: GoImporters;

  constructor(readonly resolver: Resolver) {
    this.hierarchy = new Hierarchy(resolver);
  }

  /** The symbols that a site certainly names: a class and its constructor, a variable and the function in it. */
  targetsOf({ node, within, call }: Site): CodeSymbol[] {
    if (!call && node.k === 'name' && bindingOf(node, within)) return [];
    return this.symbolsIn(call ? this.resolver.callee(node, within) : this.resolver.meaning(node, within), Boolean(call));
  }

  private symbolsIn(meaning: Meaning, isCalled: boolean): CodeSymbol[] {
    const symbol = meaning.is === 'symbol' ? meaning.symbol : undefined;
    const constructor = isCalled && symbol?.kind === 'type' ? this.resolver.constructorOf(symbol) : undefined;
    return [symbol, constructor, meaning.holder].filter((found) => found !== undefined);
  }

  /** Whether a site names nothing that the repository declares or imports. */
  isUnresolved(site: Site): boolean {
    const { node, within } = site;
    if (this.targetsOf(site).length > 0 || (node.k === 'name' && bindingOf(node, within))) return false;
    const meaning = this.resolver.meaning(node, within);
    const from = this.resolver.names.importOf(within.module, node.k === 'name' ? node.name : lastName(node.of))?.from;
    // An import of a file that is gone reads as an outside package.
    return (
      meaning.is === 'unknown' || (meaning.is === 'external' && (from === undefined ? meaning.label === node.name : from.startsWith('.')))
    );
  }

  /** What `symbol` calls or passes on, among the repository's functions. */
  from(symbol: CodeSymbol): Reference[] {
    return sitesIn(symbol).flatMap((site) =>
      this.targetsOf(site)
        .filter(({ code }) => code)
        .flatMap((target): Reference[] => {
          const implementations = target.abstract ? this.hierarchy.implementations(target) : [];
          return (implementations.length > 0 ? implementations : [target]).map((method) => ({
            site,
            target: method,
            via: target.abstract ? 'interface' : 'direct',
          }));
        }),
    );
  }

  /** Tests are most of many repositories, so they are searched only when asked for. */
  to(target: CodeSymbol, among: 'production' | 'tests' | 'all' = 'all'): Reference[] {
    if (among === 'all') return [...this.to(target, 'production'), ...this.to(target, 'tests')];
    let references = this.callers[among].get(target);
    if (!references)
      this.callers[among].set(target, (references = target.kind === 'statements' ? [] : this.search(target, among === 'tests')));
    return references;
  }

  /** How many files outside tests a search for the symbol's users would parse. */
  breadthOf(target: CodeSymbol): number {
    const files = this.reachOf(target).filter(({ isTest }) => !isTest);
    return this.resolver.program.mentioning(searchWord(target), files, searchPosition(target)).length;
  }

  private search(target: CodeSymbol, inTests: boolean): Reference[] {
    const { program } = this.resolver;
    const references: Reference[] = [];
    const seen = new Set<Site>();
    // Both sets grow while they are walked, as imports and exports turn out to give the symbol other names.
    const words = new Set([searchWord(target)]);
    const modules = new Set([target.module]);
    const reach = this.reachOf(target).filter(({ isTest }) => inTests || !isTest);
    for (const word of words) {
      for (const module of [target.module, ...program.load(program.mentioning(word, reach, searchPosition(target)))]) {
        modules.add(module);
        for (const alias of this.aliasesIn(module, target, words)) words.add(alias);
      }
    }
    for (const module of [...modules].filter(({ entry }) => entry.isTest === inTests)) {
      const imported =
        module.entry.family === 'go'
          ? []
          : module.imports.filter(({ name }) => name === undefined || name === 'default' || words.has(name));
      const names = new Set([
        ...words,
        target.name,
        ...imported.map(({ local }) => local),
        ...(isConstructor(target) ? ['super', 'cls'] : []),
      ]);
      for (const site of [...names].flatMap((name) => sitesNamed(module, name))) {
        const via = seen.has(site) ? undefined : this.relation(site, target);
        seen.add(site);
        if (via) references.push({ site, target, via });
      }
    }
    return references;
  }

  /** The files that the language lets name this symbol. */
  private reachOf(target: CodeSymbol): SourceEntry[] {
    const { program, names } = this.resolver;
    const { exported, owner, module } = target;
    const { family, dir, path } = module.entry;
    if (family !== 'go')
      return family === 'js' && !exported && !owner ? [] : [...program.sources.values()].filter((file) => file.family === family);
    this.goImporters ??= new GoImporters(program, names.paths);
    if (!exported || path.endsWith('_test.go')) return this.goImporters.inPackage(dir);
    if (!owner) return this.goImporters.direct(dir);
    return this.goImporters.transitive([dir, ...this.hierarchy.goInterfacesOf(target).map((method) => method.module.entry.dir)]);
  }

  /** Further words to search for, where this file passes the symbol on under another name. */
  private aliasesIn(module: Module, target: CodeSymbol, words: Set<string>): string[] {
    if (module.entry.family === 'go' || (target.owner && !isConstructor(target))) return [];
    const scope = this.resolver.fileScope(module);
    const isTarget = (meaning: Meaning): boolean => this.symbolsIn(meaning, true).includes(target);
    const imports = module.imports.filter(
      ({ name, local }) => name && name !== local && words.has(name) && module.entry.family === 'python',
    );
    const subclasses = isConstructor(target)
      ? module.symbols.filter((symbol) => symbol.kind === 'type' && symbol.bases?.length && isTarget({ is: 'symbol', symbol }))
      : [];
    const exports = module.exports.filter(({ key, value }) => key && !words.has(key) && isTarget(this.resolver.callee(value, scope)));
    // A default export has no name, but whoever imports it must spell its file.
    const stem = posix.basename(module.entry.path).replace(/\.\w+$/, '');
    const fileWord = stem === 'index' ? posix.basename(module.entry.dir) : stem;
    return [
      ...imports.map(({ local }) => local),
      ...subclasses.map(({ name }) => name),
      ...exports.map(({ key = '' }) => (key === 'default' ? fileWord : key)),
    ];
  }

  private relation(site: Site, target: CodeSymbol): Via | undefined {
    const targets = this.targetsOf(site);
    if (targets.includes(target)) return 'direct';
    if (target.kind !== 'method' || isConstructor(target) || site.node.k !== 'member' || site.node.name !== target.name) return undefined;
    if (targets.length > 0) return targets.some((declared) => this.hierarchy.overrides(target, declared)) ? 'interface' : undefined;
    return site.call && this.isUntyped(site.node.of, site.within) && takesArguments(target, site.call.args.length) ? 'name' : undefined;
  }

  /** What an outside function returns may be anything, also a type of the repository. */
  private isUntyped(node: Node, within: CodeSymbol): boolean {
    const meaning = this.resolver.meaning(node, within);
    const inGo = isGo(within);
    if (meaning.is === 'external') return !inGo && meaning.label.includes('()');
    // Setting up a generated mock calls nothing.
    return (meaning.is === 'unknown' && !meaning.label.endsWith('.EXPECT()')) || meaning.is === 'object';
  }
}

function takesArguments({ code, module }: CodeSymbol, amount: number): boolean {
  const params = code?.params ?? [];
  return params.some(({ rest }) => rest) || (module.entry.family === 'go' ? amount === params.length : amount <= params.length);
}
