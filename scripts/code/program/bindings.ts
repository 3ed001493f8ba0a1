// Ties each use of a local name to its declaration, so that shadowing is never mistaken for a use of the outer name.
import { partsOf } from '../lowering/inspect.js';
import { op, present, type Assign, type Func, type Name, type Node, type Param } from '../lowering/ir.js';
import type { CodeSymbol } from './program.js';
import { isGo } from './symbols.js';

export interface Binding {
  /** Unique within its symbol, also where the name is not. */
  key: string;
  name: string;
  type?: Node;
  /** The first value that it is given, and its position where that value is several results. */
  value?: Node;
  position?: number;
  param?: Param;
  isReceiver?: true;
}

interface Scope {
  names: Map<string, Binding>;
  parent?: Scope;
  isFunction?: true;
}

const TAKES_EACH_ELEMENT = new Set(['map', 'forEach', 'filter', 'find', 'findLast', 'findIndex', 'some', 'every', 'flatMap', 'sort']);
const bound = new WeakMap<CodeSymbol, Map<Name | Param, Binding>>();

/** Undefined for a name that belongs to the file, its package or the language. */
export function bindingOf(name: Name | Param, symbol: CodeSymbol): Binding | undefined {
  let bindings = bound.get(symbol);
  if (!bindings) bound.set(symbol, (bindings = new Binder(symbol).bindings));
  return bindings.get(name);
}

export const RECEIVER_KEY = 'this';

class Binder {
  readonly bindings = new Map<Name | Param, Binding>();
  private readonly postponed: (() => void)[] = [];
  private readonly isGo: boolean;
  private declared = 0;

  constructor(symbol: CodeSymbol) {
    this.isGo = isGo(symbol);
    const top: Scope = { names: new Map(), isFunction: true };
    const receiver = symbol.code?.receiver ?? (symbol.kind === 'field' ? 'this' : undefined);
    if (receiver) top.names.set(receiver, { key: RECEIVER_KEY, name: receiver, isReceiver: true });
    for (const node of [...present(symbol.code), ...present(symbol.value)]) this.visit(node, top);
    for (const work of this.postponed) work();
  }

  private declare(name: string, scope: Scope): Binding {
    const binding = scope.names.get(name) ?? { key: `${name}@${this.declared++}`, name };
    scope.names.set(name, binding);
    return binding;
  }

  private visit(node: Node, scope: Scope): void {
    if (node.k === 'name') {
      let holder: Scope | undefined = scope;
      while (holder && !holder.names.has(node.name)) holder = holder.parent;
      const binding = holder?.names.get(node.name);
      if (binding) this.bindings.set(node, binding);
    } else if (node.k === 'func') this.func(node, scope);
    else if (node.k === 'block') this.statements(node.body, { names: new Map(), parent: scope });
    else if (node.k === 'assign') this.assign(node, scope);
    else if (
      node.k === 'call' &&
      node.callee.k === 'member' &&
      TAKES_EACH_ELEMENT.has(node.callee.name) &&
      node.args[0]?.value.k === 'func'
    ) {
      this.visit(node.callee, scope);
      this.func(node.args[0].value, scope, op('each', node.callee.of));
      for (const { value } of node.args.slice(1)) this.visit(value, scope);
    } else for (const part of partsOf(node)) this.visit(part, scope);
  }

  private statements(body: Node[], scope: Scope): void {
    for (const node of body) {
      const hoisted =
        !this.isGo && node.k === 'assign' && node.declares === 'block' && node.value?.k === 'func' ? node.targets[0] : undefined;
      if (hoisted?.k === 'name') this.declare(hoisted.name, scope);
    }
    for (const node of body) this.visit(node, scope);
  }

  private func(node: Func, parent: Scope, firstArgument?: Node): void {
    const scope: Scope = { names: new Map(), parent, isFunction: true };
    for (const decorator of node.decorators ?? []) this.visit(decorator, parent);
    node.params.forEach((param, at) => {
      for (const part of [...(param.decorators ?? []), ...present(param.fallback)]) this.visit(part, scope);
      const value = (at === 0 ? firstArgument : undefined) ?? param.fallback;
      this.bindings.set(param, Object.assign(this.declare(param.name, scope), { param, type: param.type, value }));
    });
    // Outside Go, a function sees the names that its surroundings declare after it.
    if (this.isGo) this.statements(node.body, scope);
    else this.postponed.push(() => this.statements(node.body, scope));
  }

  private assign({ targets, value, type, declares }: Assign, scope: Scope): void {
    if (value) this.visit(value, scope);
    let home = scope;
    while (declares === 'function' && !home.isFunction && home.parent) home = home.parent;
    targets.forEach((target, position) => {
      if (declares && target.k === 'name') this.declare(target.name, home).type ??= type;
      else if (declares && target.k === 'composite') this.assign({ k: 'assign', targets: partsOf(target), declares, line: 0 }, scope);
      this.visit(target, scope);
      const binding = target.k === 'name' ? this.bindings.get(target) : undefined;
      if (binding && !binding.param && (!binding.value || binding.value.k === 'nil')) {
        Object.assign(binding, { value, position: targets.length > 1 ? position : undefined });
      }
    });
  }
}
