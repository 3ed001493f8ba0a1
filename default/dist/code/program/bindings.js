// Generated from scripts/code/program/bindings.ts by `npm run compile`. Do not edit.
import { partsOf } from "../lowering/inspect.js";
import { op, present } from "../lowering/ir.js";
import { isGo } from "./symbols.js";
const TAKES_EACH_ELEMENT = /* @__PURE__ */ new Set(["map", "forEach", "filter", "find", "findLast", "findIndex", "some", "every", "flatMap", "sort"]);
const bound = /* @__PURE__ */ new WeakMap();
export function bindingOf(name, symbol) {
  let bindings = bound.get(symbol);
  if (!bindings) bound.set(symbol, bindings = new Binder(symbol).bindings);
  return bindings.get(name);
}
export const RECEIVER_KEY = "this";
class Binder {
  bindings = /* @__PURE__ */ new Map();
  postponed = [];
  isGo;
  declared = 0;
  constructor(symbol) {
    this.isGo = isGo(symbol);
    const top = { names: /* @__PURE__ */ new Map(), isFunction: true };
    const receiver = symbol.code?.receiver ?? (symbol.kind === "field" ? "this" : void 0);
    if (receiver) top.names.set(receiver, { key: RECEIVER_KEY, name: receiver, isReceiver: true });
    for (const node of [...present(symbol.code), ...present(symbol.value)]) this.visit(node, top);
    for (const work of this.postponed) work();
  }
  declare(name, scope) {
    const binding = scope.names.get(name) ?? { key: `${name}@${this.declared++}`, name };
    scope.names.set(name, binding);
    return binding;
  }
  visit(node, scope) {
    if (node.k === "name") {
      let holder = scope;
      while (holder && !holder.names.has(node.name)) holder = holder.parent;
      const binding = holder?.names.get(node.name);
      if (binding) this.bindings.set(node, binding);
    } else if (node.k === "func") this.func(node, scope);
    else if (node.k === "block") this.statements(node.body, { names: /* @__PURE__ */ new Map(), parent: scope });
    else if (node.k === "assign") this.assign(node, scope);
    else if (node.k === "call" && node.callee.k === "member" && TAKES_EACH_ELEMENT.has(node.callee.name) && node.args[0]?.value.k === "func") {
      this.visit(node.callee, scope);
      this.func(node.args[0].value, scope, op("each", node.callee.of));
      for (const { value } of node.args.slice(1)) this.visit(value, scope);
    } else for (const part of partsOf(node)) this.visit(part, scope);
  }
  statements(body, scope) {
    for (const node of body) {
      const hoisted = !this.isGo && node.k === "assign" && node.declares === "block" && node.value?.k === "func" ? node.targets[0] : void 0;
      if (hoisted?.k === "name") this.declare(hoisted.name, scope);
    }
    for (const node of body) this.visit(node, scope);
  }
  func(node, parent, firstArgument) {
    const scope = { names: /* @__PURE__ */ new Map(), parent, isFunction: true };
    for (const decorator of node.decorators ?? []) this.visit(decorator, parent);
    node.params.forEach((param, at) => {
      for (const part of [...param.decorators ?? [], ...present(param.fallback)]) this.visit(part, scope);
      const value = (at === 0 ? firstArgument : void 0) ?? param.fallback;
      this.bindings.set(param, Object.assign(this.declare(param.name, scope), { param, type: param.type, value }));
    });
    if (this.isGo) this.statements(node.body, scope);
    else this.postponed.push(() => this.statements(node.body, scope));
  }
  assign({ targets, value, type, declares }, scope) {
    if (value) this.visit(value, scope);
    let home = scope;
    while (declares === "function" && !home.isFunction && home.parent) home = home.parent;
    targets.forEach((target, position) => {
      if (declares && target.k === "name") this.declare(target.name, home).type ??= type;
      else if (declares && target.k === "composite") this.assign({ k: "assign", targets: partsOf(target), declares, line: 0 }, scope);
      this.visit(target, scope);
      const binding = target.k === "name" ? this.bindings.get(target) : void 0;
      if (binding && !binding.param && (!binding.value || binding.value.k === "nil")) {
        Object.assign(binding, { value, position: targets.length > 1 ? position : void 0 });
      }
    });
  }
}
