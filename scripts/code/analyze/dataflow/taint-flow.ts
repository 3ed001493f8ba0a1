// Follows input through the statements of one function. One class in three layers: this one, then `TaintLibraryCalls` for
// calls that leave the repository, then `TaintFunction` for those that stay in it.
import { lastName, partsOf, spell } from '../../lowering/inspect.js';
import type { Assign, Call, Composite, Func, Index, Member, Name, Node, Op } from '../../lowering/ir.js';
import { bindingOf } from '../../program/bindings.js';
import { labelOf } from '../../program/meaning.js';
import type { CodeSymbol } from '../../program/program.js';
import { isGo } from '../../program/symbols.js';
import { Flow, isPath } from './flow.js';
import { membershipProofs, negated, proofOf } from './guards.js';
import { matchesAny, type Rules } from './rules.js';
import {
  CLEAN,
  allTaints,
  either,
  isTainted,
  madeSafe,
  mixed,
  partOf,
  sourceValue,
  through,
  withParts,
  type Proof,
  type Value,
} from './taint-value.js';
import type { TaintContext } from './taint-context.js';

/** Go types that cannot carry an injection, and those that are passed everywhere without being the input itself. */
const HARMLESS_GO_TYPE = /^(bool|u?int\d*|float\d+|error|context\.Context|time\.(Time|Duration))$|(uuid\.UUID|decimal\.Decimal)$/;
const CARRIES_OPERAND = new Set(['&', 'await', 'spread', 'slice']);

export abstract class TaintFlow extends Flow<Value, Value> {
  protected readonly isGo: boolean;
  protected readonly rules: Rules;
  /** The variables that were given a new value. */
  protected readonly replaced = new Set<string>();

  constructor(
    protected readonly analysis: TaintContext,
    within: CodeSymbol,
    /** How many calls lie between the function where the analysis started and this one. */
    protected readonly depth: number,
  ) {
    super(analysis.resolver, within, CLEAN);
    this.isGo = isGo(within);
    this.rules = analysis.rulesFor(within);
  }

  protected abstract call(node: Call): Value;
  protected abstract closure(func: Func, args: Value[]): Value;

  protected label(node: Node): string {
    return labelOf(this.meaning(node));
  }

  protected joinValues(a: Value, b: Value): Value {
    return either(a, b);
  }

  /** A fact about a path overrides what its variable says. Where only one branch has it, the variable decides again. */
  protected joinFacts(key: string, a: Value | undefined, b: Value | undefined): Value | undefined {
    return isPath(key) && !(a && b) ? undefined : either(a ?? CLEAN, b ?? CLEAN);
  }

  protected evaluate(node: Node): Value {
    switch (node.k) {
      case 'literal':
        return { taints: [], text: node.text };
      case 'name':
      case 'member':
      case 'index':
        return this.harmlessByType(node, this.read(node));
      case 'call':
        return this.call(node);
      case 'cast':
        return this.harmlessByType(node, this.run(node.of));
      case 'op':
        return this.operation(node);
      case 'composite':
        return this.composite(node);
      case 'assign':
        return this.assign(node);
      case 'func':
        this.closure(node, []);
        return CLEAN;
      default:
        return CLEAN;
    }
  }

  private harmlessByType(node: Node, value: Value): Value {
    if (!this.isGo || !isTainted(value)) return value;
    return /^(ctx|err)$/.test(lastName(node)) || HARMLESS_GO_TYPE.test(this.label(node)) ? { taints: [], proofs: value.proofs } : value;
  }

  private read(node: Name | Member | Index): Value {
    const known = this.facts?.get(this.keyOf(node) ?? '');
    if (known || (node.k === 'name' && bindingOf(node, this.within))) return known ?? CLEAN;
    const of = node.k === 'name' ? CLEAN : this.run(node.of);
    if (node.k === 'index') {
      const key = this.run(node.key);
      const isAllowList = isTainted(key) && !isTainted(of);
      return {
        ...partOf(of, node.key.k === 'literal' ? node.key.text : undefined),
        proofs: isAllowList ? [proofOf(node.key, true)] : undefined,
      };
    }
    const meaning = this.meaning(node);
    // Where the request was passed in as data, its parts say what is tainted.
    const isSource =
      !of.parts && of.taints.length === 0 && matchesAny(this.rules.sources, of.isRequest ? `req.${node.name}` : labelOf(meaning));
    if (isSource) return sourceValue(this.step(node.line, spell(node)));
    if (meaning.holder?.kind === 'variable' || (meaning.holder?.value && !of.parts?.has(node.name)))
      return this.analysis.valueOfVariable(meaning.holder);
    if (node.k === 'name' || node.name === 'length') return CLEAN;
    const isFileName =
      this.within.module.entry.family === 'python' && /^(name|stem|suffix)$/.test(node.name) && this.label(node.of).startsWith('pathlib.');
    return isFileName ? madeSafe(of, ['path']) : partOf(of, node.name);
  }

  private operation({ op, args }: Op): Value {
    const values = args.map((arg) => this.run(arg));
    const [[left, right], [first = CLEAN, second = CLEAN]] = [args, values];
    if (op === '+') return mixed(values);
    if (CARRIES_OPERAND.has(op) || (op === '*' && !right)) return first;
    if (op === 'each') return partOf(first);
    if (op === 'key') return this.meaning(left ?? { k: 'nil' }).is === 'list' ? CLEAN : { taints: first.taints };
    if (op === '!') return { taints: [], proofs: negated(first) };
    if (!left || !right) return CLEAN;
    if (op === 'in') return { taints: [], proofs: membershipProofs([left, first], [right, second]) };
    if (op !== '==' && op !== '!=') return CLEAN;
    const equal: Value = {
      taints: [],
      proofs: this.equalityProofs([left, first], [right, second]) ?? this.equalityProofs([right, second], [left, first]),
    };
    return op === '==' ? equal : { taints: [], proofs: negated(equal) };
  }

  private equalityProofs([node, value]: [Node, Value], [otherNode, other]: [Node, Value]): Proof[] | undefined {
    if (otherNode.k === 'nil' || other.text === 'false') return negated(value);
    if (value.proofs) return value.proofs;
    return isTainted(value) && !isTainted(other) ? [proofOf(node, true)] : undefined;
  }

  private composite({ entries }: Composite): Value {
    let hasPlaces = true;
    const parts = entries.map(({ key, value }, at): [string, Value] => {
      const isSpread = value.k === 'op' && value.op === 'spread';
      hasPlaces &&= !isSpread;
      const part = this.run(value);
      return [key ?? (hasPlaces ? String(at) : '*'), isSpread ? mixed([part]) : part];
    });
    return withParts(CLEAN, parts);
  }

  private assign({ targets, value: source, line }: Assign): Value {
    const value = source ? this.run(source) : CLEAN;
    targets.forEach((target, at) => {
      // Of a Go call outside the repository, the first result is the data. The others are flags and errors.
      const isFlag = this.isGo && at > 0 && !value.parts && at === targets.length - 1;
      const part = targets.length === 1 ? value : { ...(isFlag ? CLEAN : partOf(value, String(at))), proofs: value.proofs };
      this.store(
        target,
        lastName(target).startsWith('#') ? part : through(part, this.step(line, `assigned to ${spell(target)}`)),
        'replace',
      );
    });
    return value;
  }

  /** `add` keeps what the target holds, as appending does. */
  protected store(target: Node, value: Value, how: 'replace' | 'add'): void {
    if (target.k === 'op' || target.k === 'composite') {
      for (const part of partsOf(target).slice(0, target.k === 'op' ? 1 : undefined)) this.store(part, value, 'add');
      return;
    }
    const key = this.keyOf(target);
    const known = key === undefined ? undefined : this.facts?.get(key);
    if (target.k === 'member' || target.k === 'index') {
      const name = target.k === 'member' ? target.name : target.key.k === 'literal' ? target.key.text : '*';
      if (isTainted(value)) this.store(target.of, withParts(CLEAN, [[name, value]]), 'add');
      else this.run(target.of);
      if (how === 'add' && !known) return;
    }
    if (key === undefined) return;
    if (how === 'replace') {
      this.forgetBelow(key);
      this.replaced.add(key);
    }
    this.facts?.set(key, how === 'add' && known ? { ...either(known, value), text: mixed([known, value]).text } : value);
  }

  protected assume(_test: Node, { proofs = [] }: Value, holds: boolean): void {
    for (const proof of proofs) if (proof.when === holds) this.apply(proof);
  }

  protected apply({ subject, safeFor }: Proof): void {
    const key = this.keyOf(subject);
    const value = this.run(subject);
    if (key !== undefined) this.facts?.set(key, madeSafe(value, safeFor));
    if (safeFor.length > 1) return;
    // A path is checked in one form (absolute, relative) and opened in another.
    const origins = new Set(allTaints(value).map(({ origin }) => origin));
    for (const [name, other] of this.facts ?? []) this.facts?.set(name, madeSafe(other, safeFor, origins));
  }
}
