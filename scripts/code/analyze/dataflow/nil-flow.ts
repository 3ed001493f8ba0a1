// Finds uses of a value that may be nil, null, undefined or None, on paths where nothing has checked it.
import { lastName, partsOf, spell } from '../../lowering/inspect.js';
import type { Assign, Call, Func, Jump, Node } from '../../lowering/ir.js';
import type { CodeSymbol } from '../../program/program.js';
import type { Resolver } from '../../program/resolver.js';
import { Flow, copy } from './flow.js';
import type { Risk, Step, Trace } from './trace.js';

/** Why a value may be nil. */
interface Doubt {
  rule: string;
  risk: Risk;
  /** Completes "NAME …", such as "is still nil". */
  reason: string;
  steps: Step[];
}

/** `checked`: known to be there. */
export type NilFact = ({ is: 'doubt'; isMap?: boolean } & Doubt) | { is: 'checked' };

export const CHECKED: NilFact = { is: 'checked' };
const ASSERTS = /^(assert|invariant|ok|require|ensure|must|check|NotNil|NoError|toBeDefined)/i;

export class NilFlow extends Flow<NilFact, NilFact | undefined> {
  constructor(
    resolver: Resolver,
    within: CodeSymbol,
    private readonly traces: Trace[],
  ) {
    super(resolver, within, undefined);
  }

  check(node: Node): void {
    this.run(node);
  }

  protected joinValues(a: NilFact | undefined, b: NilFact | undefined): NilFact | undefined {
    return [a, b].find((fact) => fact?.is === 'doubt');
  }

  protected override orElse(_first: NilFact | undefined, second: NilFact | undefined): NilFact | undefined {
    return second;
  }

  protected joinFacts(_key: string, a: NilFact | undefined, b: NilFact | undefined): NilFact | undefined {
    // What is nil on one path only is often guarded by the same condition later, which this analysis cannot see.
    const doubt = [a, b].find((fact) => fact?.is === 'doubt');
    if (doubt?.is === 'doubt' && doubt.rule === 'nil-value' && !(a?.is === 'doubt' && b?.is === 'doubt')) return undefined;
    return doubt ?? (a?.is === b?.is ? a : undefined);
  }

  protected leave({ value }: Jump): void {
    if (value) this.run(value);
  }

  protected set(key: string | undefined, fact: NilFact | undefined): void {
    if (key !== undefined && fact) this.facts?.set(key, fact);
    else if (key !== undefined) this.facts?.delete(key);
  }

  protected factOf(node: Node): NilFact | undefined {
    return this.facts?.get(this.keyOf(node) ?? '');
  }

  protected report({ rule, risk, reason, steps }: Doubt, subject: string, line: number, use: string): void {
    const message = `${subject} ${reason}, and ${use}`;
    this.traces.push({ kind: 'nil', rule, risk, message, steps: [...steps, this.step(line, use)] });
  }

  /** `node` is used in a way that fails on nil. One report is enough: after it, the program has the value or has stopped. */
  protected use(node: Node, fact: NilFact | undefined, line: number, use: string): void {
    if (fact?.is !== 'doubt' || fact.isMap) return;
    this.report(fact, spell(node), line, use);
    this.set(this.keyOf(node), CHECKED);
  }

  protected evaluate(node: Node): NilFact | undefined {
    switch (node.k) {
      case 'name':
        return this.factOf(node);
      case 'member':
      case 'index': {
        const of = this.run(node.of);
        if (node.k === 'index') this.run(node.key);
        if (!node.optional) this.use(node.of, of, node.line, `${spell(node)} uses it unchecked`);
        return this.factOf(node);
      }
      case 'call':
        return this.call(node);
      case 'cast':
        return this.run(node.of);
      case 'assign':
        return this.assign(node);
      case 'func':
        return this.closure(node);
      case 'op':
        if (node.op === 'await' && node.args[0]) return this.run(node.args[0]);
        if (node.op === 'each' && node.args[0])
          this.use(node.args[0], this.run(node.args[0]), lineOf(node.args[0]), 'a loop goes over it unchecked');
        else for (const part of node.args) this.run(part);
        return undefined;
      default:
        for (const part of partsOf(node)) this.run(part);
        return undefined;
    }
  }

  /** A function inside another may run at any later time, so it inherits only what is known to be there. */
  private closure(func: Func): undefined {
    const outside = this.facts;
    const isOwnBody = func === this.within.code;
    this.facts = new Map([...(copy(outside) ?? [])].filter(([, fact]) => isOwnBody || fact.is === 'checked'));
    this.runInner(func);
    this.facts = outside;
    const assigned = (node: Node): Node[] => [...(node.k === 'assign' ? node.targets : []), ...partsOf(node).flatMap(assigned)];
    if (outside?.size) for (const target of assigned(func)) this.set(this.keyOf(target), undefined);
    return undefined;
  }

  protected call(node: Call): undefined {
    const { callee, args } = node;
    this.callee(node);
    const name = lastName(callee);
    const asserts = ASSERTS.test(name) || (callee.k === 'member' && ASSERTS.test(lastName(callee.of)));
    for (const { value } of args) {
      if (asserts) this.facts = this.test(value).whenTrue;
      else this.run(value);
    }
    return undefined;
  }

  protected callee({ callee }: Call): void {
    this.run(callee);
  }

  protected assign({ targets, value }: Assign): NilFact | undefined {
    const fact = value && this.run(value);
    if (targets.length > 1 && value) this.use(value, fact, lineOf(value), 'it is unpacked unchecked');
    for (const target of targets) this.write(target, targets.length === 1 && fact?.is === 'doubt' ? fact : undefined);
    return fact;
  }

  protected write(target: Node, fact: NilFact | undefined): void {
    if (target.k !== 'name') this.run(target);
    const key = this.keyOf(target);
    if (key !== undefined) this.forgetBelow(key);
    this.set(key, fact);
  }

  protected assume(test: Node, _value: NilFact | undefined, holds: boolean): void {
    const [left, right] = test.k === 'op' ? test.args : [];
    if (test.k === 'op' && left && right) {
      const isEqual = test.op === '==' ? holds : test.op === '!=' ? !holds : undefined;
      if (isEqual !== undefined && (left.k === 'nil' || right.k === 'nil')) this.learn(left.k === 'nil' ? right : left, !isEqual, true);
      else if (left.k === 'op' && left.op === 'typeof' && left.args[0] && right.k === 'literal') {
        if (isEqual === (right.text !== 'undefined')) this.learn(left.args[0], true, false);
      } else if (test.op !== 'in' && (isEqual ?? holds)) this.learn(left, true, false);
    } else {
      this.learn(test, holds, false);
      // What a predicate such as `isinstance` or `isEmpty` says is not known, so it counts as a check either way.
      if (test.k === 'call')
        for (const { value } of test.args) if (this.factOf(value)?.is === 'doubt') this.set(this.keyOf(value), CHECKED);
    }
  }

  /** A test has shown that `node` is there, or that it is not. */
  protected learn(node: Node, isThere: boolean, wasComparedWithNil: boolean): void {
    if (isThere) {
      // `a?.b` is there only if `a` is.
      for (let part: Node | undefined = node; part; part = 'of' in part ? part.of : part.k === 'call' ? part.callee : undefined)
        this.set(this.keyOf(part), CHECKED);
    } else if (wasComparedWithNil && node.k === 'name' && this.factOf(node)?.is !== 'doubt' && this.canFailWhenNil(node)) {
      const steps = [this.step(node.line, `${node.name} is found to be nil`)];
      this.set(this.keyOf(node), { is: 'doubt', rule: 'nil-value', risk: 'high', reason: 'is nil on this path', steps });
    }
  }

  protected canFailWhenNil(node: Node): boolean {
    return node.k === 'name';
  }
}

function lineOf(node: Node): number {
  return 'line' in node ? node.line : (partsOf(node).map(lineOf).find(Boolean) ?? 0);
}
