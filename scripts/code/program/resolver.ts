// Works out what expressions mean from imports, declared types and first values. It is no type checker: where those are
// silent it answers `unknown`, and callers treat that as uncertain. The `resolve-…` files hold its larger cases.
import { lastName } from '../lowering/inspect.js';
import type { Node, Op } from '../lowering/ir.js';
import { bindingOf, type Binding } from './bindings.js';
import { UNKNOWN, labelOf, ownModule, type Meaning } from './meaning.js';
import { Names } from './names.js';
import type { CodeSymbol, Module, Program } from './program.js';
import { resultOf } from './resolve-calls.js';
import { typeMember } from './resolve-members.js';
import { moduleMember, topLevel } from './resolve-top-level.js';
import { isGo } from './symbols.js';
import { TimeBudget } from './time-budget.js';

const MAX_DEPTH = 60;

export class Resolver {
  readonly names: Names;
  private readonly known = new Map<CodeSymbol, Map<Node | Binding, Meaning>>();
  private readonly fileScopes = new Map<Module, CodeSymbol>();
  private depth = 0;

  constructor(
    readonly program: Program,
    readonly budget = new TimeBudget(),
  ) {
    this.names = new Names(program);
  }

  meaning(node: Node, within: CodeSymbol): Meaning {
    return this.remember(node, within, () => this.workOut(node, within));
  }

  /** Also ends cycles: while an answer is being worked out, it is `unknown`. */
  private remember(key: Node | Binding, within: CodeSymbol, work: () => Meaning): Meaning {
    this.budget.step();
    let known = this.known.get(within);
    if (!known) this.known.set(within, (known = new Map<Node | Binding, Meaning>()));
    const found = known.get(key);
    if (found || this.depth > MAX_DEPTH) return found ?? UNKNOWN;
    known.set(key, UNKNOWN);
    this.depth++;
    try {
      const meaning = work();
      known.set(key, meaning);
      return meaning;
    } catch (error) {
      known.delete(key);
      throw error;
    } finally {
      this.depth--;
    }
  }

  private workOut(node: Node, within: CodeSymbol): Meaning {
    switch (node.k) {
      case 'name': {
        const binding = bindingOf(node, within);
        if (binding) return this.remember(binding, within, () => this.local(binding, within));
        if (node.name === 'this') return within.thisIsModule ? ownModule(within.module) : this.ownerOf(within);
        return node.name === 'super' ? this.baseOf(within) : topLevel(this, node.name, within.module);
      }
      case 'module':
        return this.names.importedModule(within.module.entry, node.from);
      case 'member': {
        const of = this.meaning(node.of, within);
        const isOwnExports = node.name === 'exports' && labelOf(of) === 'module' && within.module.entry.family === 'js';
        return isOwnExports ? ownModule(within.module) : this.member(of, node.name);
      }
      case 'index':
        return this.element(this.meaning(node.of, within));
      case 'call':
        return resultOf(this, node, within, 0);
      case 'func':
        return { is: 'closure', func: node, within };
      case 'cast':
        return this.instance(node.type, within);
      case 'composite': {
        const first = node.entries[0]?.value;
        if (!node.type) return { is: 'object', node, within };
        const typed = this.instance(node.type, within);
        return first && 'element' in typed && typed.element().is === 'unknown'
          ? { is: typed.is, element: () => this.meaning(first, within) }
          : typed;
      }
      case 'op':
        return this.operation(node, within);
      case 'if':
        return this.meaning(node.then, within);
      case 'block':
        return this.meaning(node.body.at(-1) ?? { k: 'nil' }, within);
      case 'assign':
        return node.value ? this.meaning(node.value, within) : UNKNOWN;
      default:
        return node.k === 'literal' ? { is: 'external', label: node.text.startsWith('/') ? 'RegExp' : 'literal' } : UNKNOWN;
    }
  }

  private operation({ op, args: [first, second] }: Op, within: CodeSymbol): Meaning {
    if (!first || !['&', '*', 'await', 'slice', '||', 'each', 'spread'].includes(op)) return UNKNOWN;
    const meaning = this.meaning(first, within);
    if (op === 'each' || op === 'spread') return this.element(meaning);
    return op === '||' && second && meaning.is === 'unknown' && meaning.label === '?' ? this.meaning(second, within) : meaning;
  }

  private element(of: Meaning): Meaning {
    if ('element' in of) return of.element();
    if (of.is === 'instance' && of.symbol.type) return this.element(this.instance(of.symbol.type, of.symbol));
    // `F[T]` is F.
    return of.is === 'symbol' ? of : { is: 'unknown', label: `${labelOf(of) || '?'}[]` };
  }

  private local({ name, type, value, position, isReceiver }: Binding, within: CodeSymbol): Meaning {
    if (isReceiver) return this.ownerOf(within);
    let meaning = type ? this.instance(type, within) : UNKNOWN;
    if (meaning.is === 'unknown' && value) {
      const picked =
        position === undefined || value.k === 'call'
          ? value
          : value.k === 'composite'
            ? value.entries[position]?.value
            : position === 0
              ? value
              : undefined;
      meaning = picked?.k === 'call' ? resultOf(this, picked, within, position ?? 0) : picked ? this.meaning(picked, within) : UNKNOWN;
    }
    return meaning.is === 'unknown' && meaning.label.startsWith('?') ? { ...meaning, label: name } : meaning;
  }

  ownerOf({ owner, module }: CodeSymbol): Meaning {
    const symbol = owner === undefined ? undefined : this.names.declared(module, owner);
    return symbol ? { is: 'instance', symbol } : { is: 'unknown', label: 'this' };
  }

  baseOf(within: CodeSymbol): Meaning {
    const owner = this.ownerOf(within);
    const base = owner.is === 'instance' ? owner.symbol.bases?.[0] : undefined;
    return base ? this.meaning(base, this.fileScope(within.module)) : UNKNOWN;
  }

  /** A stand-in for code that belongs to no declaration, such as an export list. */
  fileScope(module: Module): CodeSymbol {
    const scope = this.fileScopes.get(module) ?? { kind: 'statements', name: '', label: '', line: 1, endLine: 1, exported: false, module };
    this.fileScopes.set(module, scope);
    return scope;
  }

  /** A value of this type. */
  instance(type: Node, within: CodeSymbol, aliases = 0): Meaning {
    const inner = type.k === 'op' ? type.args[0] : undefined;
    if (type.k === 'composite') return { is: 'object', node: type, within, isType: true };
    if (type.k === 'op') {
      if (!inner) return UNKNOWN;
      if (type.op === '[]' || type.op === 'map')
        return { is: type.op === 'map' ? 'map' : 'list', element: () => this.instance(inner, within, aliases) };
      return { ...this.instance(inner, within, aliases), [type.op === '*' ? 'pointer' : 'nullable']: true };
    }
    const meaning = this.meaning(type, within);
    if (meaning.is !== 'symbol' || meaning.symbol.kind !== 'type') return isTypeParameter(meaning, within) ? UNKNOWN : meaning;
    const { symbol } = meaning;
    // A Go type has methods of its own; a TypeScript alias is only another name.
    return symbol.type && symbol.module.entry.family === 'js' && aliases < 5
      ? this.instance(symbol.type, symbol, aliases + 1)
      : { is: 'instance', symbol };
  }

  member(of: Meaning, name: string): Meaning {
    switch (of.is) {
      case 'module':
        return moduleMember(this, of, name, []);
      case 'symbol':
      case 'instance':
        return typeMember(this, of.symbol, name, new Set()) ?? { is: 'unknown', label: `${of.symbol.name}.${name}` };
      case 'object': {
        const value = of.node.entries.findLast(({ key }) => key === name)?.value;
        return !value
          ? { is: 'unknown', label: `?.${name}` }
          : of.isType
            ? this.instance(value, of.within)
            : this.meaning(value, of.within);
      }
      case 'external':
      case 'unknown':
        return { is: of.is, label: `${of.label}.${name}` };
      default:
        return { is: 'external', label: `${of.is}.${name}` };
    }
  }

  basesOf(type: CodeSymbol): Meaning[] {
    const bases = type.kind === 'type' && type.type ? [type.type] : (type.bases ?? []);
    return bases.map((base) => this.instance(base, this.fileScope(type.module)));
  }

  /** What a call of `node` runs. For a class, that is the class: see `constructorOf`. */
  callee(node: Node, within: CodeSymbol): Meaning {
    const meaning = this.meaning(node, within);
    if (meaning.is === 'instance' && within.code?.receiver === 'cls' && lastName(node) === 'cls')
      return { is: 'symbol', symbol: meaning.symbol };
    if (meaning.is !== 'module' || meaning.importer.family !== 'js') return meaning;
    // A required file that is called runs its default export.
    const called = this.member(meaning, 'default');
    return { ...called, holder: meaning.holder ?? called.holder };
  }

  constructorOf(type: CodeSymbol): CodeSymbol | undefined {
    const { family } = type.module.entry;
    const found = family === 'go' ? undefined : typeMember(this, type, family === 'js' ? 'constructor' : '__init__', new Set());
    return found?.is === 'symbol' ? found.symbol : undefined;
  }
}

/** Type parameters are not declared in the lowered code, but by convention they are named `T` or `TItem`. */
function isTypeParameter(meaning: Meaning, within: CodeSymbol): boolean {
  return meaning.is === 'external' && (/^([A-Z]\d?|T[A-Z][a-z]\w*)$/.test(meaning.label) || (meaning.label === 'any' && isGo(within)));
}
