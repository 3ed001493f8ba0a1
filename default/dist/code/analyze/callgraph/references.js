// Generated from scripts/code/analyze/callgraph/references.ts by `npm run compile`. Do not edit.
import { posix } from "node:path";
import { lastName } from "../../lowering/inspect.js";
import { bindingOf } from "../../program/bindings.js";
import { GoImporters } from "../../program/go-importers.js";
import { Hierarchy } from "../../program/hierarchy.js";
import { isConstructor, isGo } from "../../program/symbols.js";
import { sitesIn, sitesNamed } from "./sites.js";
const searchWord = (symbol) => isConstructor(symbol) ? symbol.owner ?? "" : symbol.name;
const searchPosition = ({ module, owner }) => module.entry.family === "go" && owner ? "selector" : "anywhere";
export class References {
  constructor(resolver) {
    this.resolver = resolver;
    this.hierarchy = new Hierarchy(resolver);
  }
  resolver;
  hierarchy;
  callers = { production: /* @__PURE__ */ new Map(), tests: /* @__PURE__ */ new Map() };
  goImporters;
  /** The symbols that a site certainly names: a class and its constructor, a variable and the function in it. */
  targetsOf({ node, within, call }) {
    if (!call && node.k === "name" && bindingOf(node, within)) return [];
    return this.symbolsIn(call ? this.resolver.callee(node, within) : this.resolver.meaning(node, within), Boolean(call));
  }
  symbolsIn(meaning, isCalled) {
    const symbol = meaning.is === "symbol" ? meaning.symbol : void 0;
    const constructor = isCalled && symbol?.kind === "type" ? this.resolver.constructorOf(symbol) : void 0;
    return [symbol, constructor, meaning.holder].filter((found) => found !== void 0);
  }
  /** Whether a site names nothing that the repository declares or imports. */
  isUnresolved(site) {
    const { node, within } = site;
    if (this.targetsOf(site).length > 0 || node.k === "name" && bindingOf(node, within)) return false;
    const meaning = this.resolver.meaning(node, within);
    const from = this.resolver.names.importOf(within.module, node.k === "name" ? node.name : lastName(node.of))?.from;
    return meaning.is === "unknown" || meaning.is === "external" && (from === void 0 ? meaning.label === node.name : from.startsWith("."));
  }
  /** What `symbol` calls or passes on, among the repository's functions. */
  from(symbol) {
    return sitesIn(symbol).flatMap(
      (site) => this.targetsOf(site).filter(({ code }) => code).flatMap((target) => {
        const implementations = target.abstract ? this.hierarchy.implementations(target) : [];
        return (implementations.length > 0 ? implementations : [target]).map((method) => ({
          site,
          target: method,
          via: target.abstract ? "interface" : "direct"
        }));
      })
    );
  }
  /** Tests are most of many repositories, so they are searched only when asked for. */
  to(target, among = "all") {
    if (among === "all") return [...this.to(target, "production"), ...this.to(target, "tests")];
    let references = this.callers[among].get(target);
    if (!references)
      this.callers[among].set(target, references = target.kind === "statements" ? [] : this.search(target, among === "tests"));
    return references;
  }
  /** How many files outside tests a search for the symbol's users would parse. */
  breadthOf(target) {
    const files = this.reachOf(target).filter(({ isTest }) => !isTest);
    return this.resolver.program.mentioning(searchWord(target), files, searchPosition(target)).length;
  }
  search(target, inTests) {
    const { program } = this.resolver;
    const references = [];
    const seen = /* @__PURE__ */ new Set();
    const words = /* @__PURE__ */ new Set([searchWord(target)]);
    const modules = /* @__PURE__ */ new Set([target.module]);
    const reach = this.reachOf(target).filter(({ isTest }) => inTests || !isTest);
    for (const word of words) {
      for (const module of [target.module, ...program.load(program.mentioning(word, reach, searchPosition(target)))]) {
        modules.add(module);
        for (const alias of this.aliasesIn(module, target, words)) words.add(alias);
      }
    }
    for (const module of [...modules].filter(({ entry }) => entry.isTest === inTests)) {
      const imported = module.entry.family === "go" ? [] : module.imports.filter(({ name }) => name === void 0 || name === "default" || words.has(name));
      const names = /* @__PURE__ */ new Set([
        ...words,
        target.name,
        ...imported.map(({ local }) => local),
        ...isConstructor(target) ? ["super", "cls"] : []
      ]);
      for (const site of [...names].flatMap((name) => sitesNamed(module, name))) {
        const via = seen.has(site) ? void 0 : this.relation(site, target);
        seen.add(site);
        if (via) references.push({ site, target, via });
      }
    }
    return references;
  }
  /** The files that the language lets name this symbol. */
  reachOf(target) {
    const { program, names } = this.resolver;
    const { exported, owner, module } = target;
    const { family, dir, path } = module.entry;
    if (family !== "go")
      return family === "js" && !exported && !owner ? [] : [...program.sources.values()].filter((file) => file.family === family);
    this.goImporters ??= new GoImporters(program, names.paths);
    if (!exported || path.endsWith("_test.go")) return this.goImporters.inPackage(dir);
    if (!owner) return this.goImporters.direct(dir);
    return this.goImporters.transitive([dir, ...this.hierarchy.goInterfacesOf(target).map((method) => method.module.entry.dir)]);
  }
  /** Further words to search for, where this file passes the symbol on under another name. */
  aliasesIn(module, target, words) {
    if (module.entry.family === "go" || target.owner && !isConstructor(target)) return [];
    const scope = this.resolver.fileScope(module);
    const isTarget = (meaning) => this.symbolsIn(meaning, true).includes(target);
    const imports = module.imports.filter(
      ({ name, local }) => name && name !== local && words.has(name) && module.entry.family === "python"
    );
    const subclasses = isConstructor(target) ? module.symbols.filter((symbol) => symbol.kind === "type" && symbol.bases?.length && isTarget({ is: "symbol", symbol })) : [];
    const exports = module.exports.filter(({ key, value }) => key && !words.has(key) && isTarget(this.resolver.callee(value, scope)));
    const stem = posix.basename(module.entry.path).replace(/\.\w+$/, "");
    const fileWord = stem === "index" ? posix.basename(module.entry.dir) : stem;
    return [
      ...imports.map(({ local }) => local),
      ...subclasses.map(({ name }) => name),
      ...exports.map(({ key = "" }) => key === "default" ? fileWord : key)
    ];
  }
  relation(site, target) {
    const targets = this.targetsOf(site);
    if (targets.includes(target)) return "direct";
    if (target.kind !== "method" || isConstructor(target) || site.node.k !== "member" || site.node.name !== target.name) return void 0;
    if (targets.length > 0) return targets.some((declared) => this.hierarchy.overrides(target, declared)) ? "interface" : void 0;
    return site.call && this.isUntyped(site.node.of, site.within) && takesArguments(target, site.call.args.length) ? "name" : void 0;
  }
  /** What an outside function returns may be anything, also a type of the repository. */
  isUntyped(node, within) {
    const meaning = this.resolver.meaning(node, within);
    const inGo = isGo(within);
    if (meaning.is === "external") return !inGo && meaning.label.includes("()");
    return meaning.is === "unknown" && !meaning.label.endsWith(".EXPECT()") || meaning.is === "object";
  }
}
function takesArguments({ code, module }, amount) {
  const params = code?.params ?? [];
  return params.some(({ rest }) => rest) || (module.entry.family === "go" ? amount === params.length : amount <= params.length);
}
