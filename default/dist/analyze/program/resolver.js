// Generated from scripts/analyze/program/resolver.ts by `npm run compile`. Do not edit.
import { block, lastName, returnsOf, walk } from "../code/ir.js";
import { bindingOf } from "./bindings.js";
import { UNKNOWN, labelOf, ownModule } from "./meaning.js";
import { Names } from "./names.js";
const GIVES_ELEMENT = /* @__PURE__ */ new Set(["get", "find", "findLast", "at", "pop", "shift", "setdefault"]);
const GIVES_LIST = /* @__PURE__ */ new Set(["filter", "slice", "concat", "sort", "toSorted", "reverse", "values", "copy", "splice"]);
const CONSTRUCTORS = ["constructor", "__init__"];
const MAX_DEPTH = 60;
export class Resolver {
  constructor(program) {
    this.program = program;
    this.names = new Names(program);
  }
  program;
  names;
  known = /* @__PURE__ */ new Map();
  fileScopes = /* @__PURE__ */ new Map();
  depth = 0;
  meaning(node, within) {
    return this.remember(node, within, () => this.work(node, within));
  }
  /** Also ends cycles: while an answer is being worked out, it is `unknown`. */
  remember(key, within, work) {
    let known = this.known.get(within);
    if (!known) this.known.set(within, known = /* @__PURE__ */ new Map());
    const found = known.get(key);
    if (found || this.depth > MAX_DEPTH) return found ?? UNKNOWN;
    known.set(key, UNKNOWN);
    this.depth++;
    const meaning = work();
    this.depth--;
    known.set(key, meaning);
    return meaning;
  }
  work(node, within) {
    switch (node.k) {
      case "name": {
        const binding = bindingOf(node, within);
        if (binding) return this.remember(binding, within, () => this.local(binding, within));
        if (node.name === "this") return within.thisIsModule ? ownModule(within.module) : this.ownerOf(within);
        return node.name === "super" ? this.baseOf(within) : this.global(node.name, within.module);
      }
      case "module":
        return this.names.importedModule(within.module.entry, node.from);
      case "member": {
        const of = this.meaning(node.of, within);
        const isOwnExports = node.name === "exports" && labelOf(of) === "module" && within.module.entry.family === "js";
        return isOwnExports ? ownModule(within.module) : this.member(of, node.name);
      }
      case "index":
        return this.element(this.meaning(node.of, within));
      case "call":
        return this.result(node, within, 0);
      case "func":
        return { is: "closure", func: node, within };
      case "cast":
        return this.instance(node.type, within);
      case "composite": {
        const first = node.entries[0]?.value;
        if (!node.type) return { is: "object", node, within };
        const typed = this.instance(node.type, within);
        return first && "element" in typed && typed.element().is === "unknown" ? { is: typed.is, element: () => this.meaning(first, within) } : typed;
      }
      case "op":
        return this.operation(node, within);
      case "if":
        return this.meaning(node.then, within);
      case "block":
        return this.meaning(node.body.at(-1) ?? { k: "nil" }, within);
      case "assign":
        return node.value ? this.meaning(node.value, within) : UNKNOWN;
      default:
        return node.k === "literal" ? { is: "external", label: node.text.startsWith("/") ? "RegExp" : "literal" } : UNKNOWN;
    }
  }
  operation({ op, args: [first, second] }, within) {
    if (!first || !["&", "*", "await", "slice", "||", "each", "spread"].includes(op)) return UNKNOWN;
    const meaning = this.meaning(first, within);
    if (op === "each" || op === "spread") return this.element(meaning);
    return op === "||" && second && meaning.is === "unknown" && meaning.label === "?" ? this.meaning(second, within) : meaning;
  }
  element(of) {
    if ("element" in of) return of.element();
    if (of.is === "instance" && of.symbol.type) return this.element(this.instance(of.symbol.type, of.symbol));
    return of.is === "symbol" ? of : { is: "unknown", label: `${labelOf(of) || "?"}[]` };
  }
  local({ name, type, value, position, isReceiver }, within) {
    if (isReceiver) return this.ownerOf(within);
    let meaning = type ? this.instance(type, within) : UNKNOWN;
    if (meaning.is === "unknown" && value) {
      const picked = position === void 0 || value.k === "call" ? value : value.k === "composite" ? value.entries[position]?.value : position === 0 ? value : void 0;
      meaning = picked?.k === "call" ? this.result(picked, within, position ?? 0) : picked ? this.meaning(picked, within) : UNKNOWN;
    }
    return meaning.is === "unknown" && meaning.label.startsWith("?") ? { ...meaning, label: name } : meaning;
  }
  ownerOf({ owner, module }) {
    const symbol = owner === void 0 ? void 0 : this.names.declared(module, owner);
    return symbol ? { is: "instance", symbol } : { is: "unknown", label: "this" };
  }
  baseOf(within) {
    const owner = this.ownerOf(within);
    const base = owner.is === "instance" ? owner.symbol.bases?.[0] : void 0;
    return base ? this.meaning(base, this.fileScope(within.module)) : UNKNOWN;
  }
  /** A stand-in for code that belongs to no declaration, such as an export list. */
  fileScope(module) {
    const scope = this.fileScopes.get(module) ?? { kind: "statements", name: "", label: "", line: 1, endLine: 1, exported: false, module };
    this.fileScopes.set(module, scope);
    return scope;
  }
  global(name, module, seen = []) {
    const symbol = this.names.declared(module, name) ?? module.byName.get(name)?.find(({ owner }) => this.isNamespace(module, owner));
    if (symbol) return this.valueOf(symbol);
    const imported = this.names.importOf(module, name);
    if (imported) {
      const source = this.names.importedModule(module.entry, imported.from);
      if (imported.name === void 0 || imported.name === "default" && source.is === "external") return source;
      return this.moduleMember(source, imported.name, [...seen, module]);
    }
    for (const { from } of module.imports.filter(({ local }) => local === "*")) {
      const found = this.moduleMember(this.names.importedModule(module.entry, from), name, [...seen, module]);
      if (found.is !== "external" && found.is !== "unknown") return found;
    }
    return name === "exports" && module.entry.family === "js" ? ownModule(module) : { is: "external", label: name };
  }
  isNamespace(module, name) {
    return name !== void 0 && module.entry.family === "js" && Boolean(module.byName.get(name)?.some(({ kind, bases }) => kind === "type" && !bases));
  }
  moduleMember(of, name, seen) {
    if (of.is !== "module") return this.member(of, name);
    const { path, importer } = of;
    const missing = { is: "unknown", label: `${path}.${name}` };
    if (importer.family === "go") {
      const symbol = this.names.inGoPackage(path, name, void 0, importer.dir === path);
      return symbol ? this.valueOf(symbol) : missing;
    }
    if (importer.family === "js") {
      const found2 = this.names.exportOf(path, name);
      if (found2) return this.meaning(found2.entry.value, this.fileScope(found2.module));
      const whole = name === "default" ? void 0 : this.names.exportOf(path, "default");
      return whole ? this.member(this.meaning(whole.entry.value, this.fileScope(whole.module)), name) : name === "default" ? of : missing;
    }
    const module = this.program.module(path);
    const found = module && !seen.includes(module) ? this.global(name, module, seen) : void 0;
    if (found && labelOf(found) !== name) return found;
    const submodule = this.names.pythonSubmodule(path, name);
    return submodule ? { is: "module", path: submodule, importer } : missing;
  }
  valueOf(symbol) {
    const { kind, type, value, code, name } = symbol;
    if (code?.decorators?.some((decorator) => lastName(decorator).endsWith("property")))
      return { ...this.returned(code, symbol, 0), holder: symbol };
    if (code || kind !== "variable" && kind !== "field") return { is: "symbol", symbol };
    if (symbol.bases) return { is: "instance", symbol, holder: symbol };
    let meaning = type ? this.instance(type, symbol) : UNKNOWN;
    if (meaning.is === "unknown" && value) meaning = this.meaning(value, symbol);
    return { ...meaning.is === "unknown" && meaning.label.startsWith("?") ? { is: "unknown", label: name } : meaning, holder: symbol };
  }
  /** A value of this type. */
  instance(type, within, aliases = 0) {
    const inner = type.k === "op" ? type.args[0] : void 0;
    if (type.k === "composite") return { is: "object", node: type, within, isType: true };
    if (type.k === "op") {
      if (!inner) return UNKNOWN;
      if (type.op === "[]" || type.op === "map")
        return { is: type.op === "map" ? "map" : "list", element: () => this.instance(inner, within, aliases) };
      return { ...this.instance(inner, within, aliases), [type.op === "*" ? "pointer" : "nullable"]: true };
    }
    const meaning = this.meaning(type, within);
    if (meaning.is !== "symbol" || meaning.symbol.kind !== "type") return isTypeParameter(meaning, within) ? UNKNOWN : meaning;
    const { symbol } = meaning;
    return symbol.type && symbol.module.entry.family === "js" && aliases < 5 ? this.instance(symbol.type, symbol, aliases + 1) : { is: "instance", symbol };
  }
  member(of, name) {
    switch (of.is) {
      case "module":
        return this.moduleMember(of, name, []);
      case "symbol":
      case "instance":
        return this.typeMember(of.symbol, name, /* @__PURE__ */ new Set()) ?? { is: "unknown", label: `${of.symbol.name}.${name}` };
      case "object": {
        const value = of.node.entries.findLast(({ key }) => key === name)?.value;
        return !value ? { is: "unknown", label: `?.${name}` } : of.isType ? this.instance(value, of.within) : this.meaning(value, of.within);
      }
      case "external":
      case "unknown":
        return { is: of.is, label: `${of.label}.${name}` };
      default:
        return { is: "external", label: `${of.is}.${name}` };
    }
  }
  typeMember(type, name, seen) {
    if (seen.has(type)) return void 0;
    seen.add(type);
    const own = this.names.declared(type.module, name, type.name);
    const declared = own && this.valueOf(own);
    if (declared && declared.is !== "unknown") return declared;
    const entry = type.value?.k === "composite" ? type.value.entries.findLast(({ key }) => key === name) : void 0;
    const assigned = entry ? this.meaning(entry.value, type) : this.assignedInConstructor(type, name);
    if (assigned ?? declared) return assigned ?? declared;
    let outside;
    for (const base of this.basesOf(type)) {
      if (base.is === "external") outside ??= { is: "external", label: `${base.label}.${name}` };
      const inherited = base.is === "instance" ? this.typeMember(base.symbol, name, seen) : void 0;
      if (inherited) return inherited;
    }
    return outside;
  }
  basesOf(type) {
    const bases = type.kind === "type" && type.type ? [type.type] : type.bases ?? [];
    return bases.map((base) => this.instance(base, this.fileScope(type.module)));
  }
  assignedInConstructor(type, name) {
    const constructor = type.module.entry.family === "go" ? void 0 : CONSTRUCTORS.map((word) => this.names.declared(type.module, word, type.name)).find(Boolean);
    let found;
    if (!constructor?.code) return void 0;
    const { body, receiver } = constructor.code;
    walk(block(body), (node) => {
      const target = node.k === "assign" ? node.targets[0] : void 0;
      if (node.k !== "assign" || target?.k !== "member" || target.name !== name || lastName(target.of) !== receiver) return;
      const meaning = node.type ? this.instance(node.type, constructor) : node.value ? this.meaning(node.value, constructor) : UNKNOWN;
      if (meaning.is !== "unknown") found ??= meaning;
    });
    return found;
  }
  /** What a call of `node` runs. For a class, that is the class: see `constructorOf`. */
  callee(node, within) {
    const meaning = this.meaning(node, within);
    if (meaning.is === "instance" && within.code?.receiver === "cls" && lastName(node) === "cls")
      return { is: "symbol", symbol: meaning.symbol };
    if (meaning.is !== "module" || meaning.importer.family !== "js") return meaning;
    const called = this.member(meaning, "default");
    return { ...called, holder: meaning.holder ?? called.holder };
  }
  constructorOf(type) {
    const { family } = type.module.entry;
    const found = family === "go" ? void 0 : this.typeMember(type, family === "js" ? "constructor" : "__init__", /* @__PURE__ */ new Set());
    return found?.is === "symbol" ? found.symbol : void 0;
  }
  result({ callee: node, args }, within, position) {
    if (node.k === "name" && node.name === "super") return this.baseOf(within);
    const receiver = node.k === "member" ? this.meaning(node.of, within) : void 0;
    if (receiver && "element" in receiver && GIVES_ELEMENT.has(lastName(node))) return receiver.element();
    if (receiver && "element" in receiver && GIVES_LIST.has(lastName(node))) return { is: "list", element: receiver.element };
    const callee = this.callee(node, within);
    if (callee.is === "closure") return this.returned(callee.func, callee.within, position);
    if (callee.is === "symbol") {
      const { symbol } = callee;
      const isConstructed = symbol.kind === "type" || symbol.module.entry.family === "js" && symbol.module.symbols.some(({ owner }) => owner === symbol.name);
      return isConstructed || !symbol.code ? { is: "instance", symbol } : this.returned(symbol.code, symbol, position);
    }
    const label = labelOf(callee);
    if (args[0] && ["append", "util.promisify", "Object.freeze", "sorted"].includes(label)) return this.meaning(args[0].value, within);
    return position > 0 ? UNKNOWN : { is: callee.is === "external" ? "external" : "unknown", label: `${label || "?"}()` };
  }
  returned(func, within, position) {
    const type = func.results[position];
    if (type) return this.instance(type, within);
    const value = returnsOf(func).find((jump) => jump.value && jump.value.k !== "nil")?.value;
    const meaning = value && position === 0 ? this.meaning(value, within) : UNKNOWN;
    return meaning.is === "unknown" ? UNKNOWN : { ...meaning, holder: void 0 };
  }
}
function isTypeParameter(meaning, within) {
  return meaning.is === "external" && (/^([A-Z]\d?|T[A-Z][a-z]\w*)$/.test(meaning.label) || meaning.label === "any" && within.module.entry.family === "go");
}
