// Walks a function in the order it runs, keeping facts about its variables: apart in each branch, joined where branches meet,
// and dropped on paths that have left. Taint and nil tracking differ only in what a fact is.
import { lastName, returnsOf, spell } from '../../lowering/inspect.js';
import type { Func, If, Jump, Loop, Node, Op, Try } from '../../lowering/ir.js';
import { bindingOf } from '../../program/bindings.js';
import { labelOf, type Meaning } from '../../program/meaning.js';
import type { CodeSymbol } from '../../program/program.js';
import type { Resolver } from '../../program/resolver.js';
import type { Step } from './trace.js';

/** Undefined where no path leads. */
export type Facts<Fact> = Map<string, Fact> | undefined;

const MAY_END = /exit|quit|abort|fatal|panic|fail|throw|raise|^(die|msgf?|notFound|redirect)$/i;
const NEVER_RETURNS =
  /^(panic|exit|quit|os\.Exit|os\._exit|sys\.exit|process\.exit|runtime\.Goexit|next\/navigation\.(notFound|redirect))$|(^|\.)(abort|Fatal(f|ln)?|Panic(f|ln)?|FailNow|fail)$|\.(Fatal|Panic)\(\)\..*Msgf?$|^ctx\.throw$/;
/** A second pass carries facts round a loop. Deeper loops get one pass, or the work would double with each. */
const MAX_REPEATED_LOOPS = 3;

export const isPath = (key: string): boolean => /[.[]/.test(key);
const isBelow = (key: string, parent: string): boolean => key.startsWith(`${parent}.`) || key.startsWith(`${parent}[`);

export abstract class Flow<Fact, Value> {
  protected facts: Facts<Fact> = new Map();
  private loops: { once?: true; broken: Facts<Fact>; continued: Facts<Fact> }[] = [];
  /** For each open `try`, the facts at the points where it may be left by an exception. */
  private readonly attempts: Facts<Fact>[] = [];

  constructor(
    protected readonly resolver: Resolver,
    protected readonly within: CodeSymbol,
    private readonly nothing: Value,
  ) {}

  /** Any node that does not branch. */
  protected abstract evaluate(node: Node): Value;
  /** Learns from a test that has no `!`, `&&` or `||` at its top. */
  protected abstract assume(test: Node, value: Value, holds: boolean): void;
  protected abstract leave(jump: Jump): void;
  protected abstract joinValues(a: Value, b: Value): Value;
  protected abstract joinFacts(key: string, a: Fact | undefined, b: Fact | undefined): Fact | undefined;

  /** The value of `a || b`, where `a` did not hold. */
  protected orElse(first: Value, second: Value): Value {
    return this.joinValues(first, second);
  }

  protected meaning(node: Node): Meaning {
    return this.resolver.meaning(node, this.within);
  }

  protected step(line: number, note: string): Step {
    return { within: this.within, line, note };
  }

  /** Names a variable or a path from one, such as `user.address`. Undefined for what may differ each time. */
  protected keyOf(node: Node): string | undefined {
    if (node.k === 'name') return bindingOf(node, this.within)?.key ?? node.name;
    if (node.k === 'assign') return node.targets[0] && this.keyOf(node.targets[0]);
    if (node.k === 'cast') return this.keyOf(node.of);
    if (node.k !== 'member' && node.k !== 'index') return undefined;
    const parent = this.keyOf(node.of);
    if (node.k === 'member') return parent && `${parent}.${node.name}`;
    const key = node.key.k === 'literal' ? JSON.stringify(node.key.text) : this.keyOf(node.key);
    return parent && key && `${parent}[${key}]`;
  }

  protected forgetBelow(key: string): void {
    for (const known of this.facts?.keys() ?? []) if (isBelow(known, key)) this.facts?.delete(known);
  }

  protected join(a: Facts<Fact>, b: Facts<Fact>): Facts<Fact> {
    if (!a || !b) return copy(a ?? b);
    const joined = new Map<string, Fact>();
    for (const key of new Set([...a.keys(), ...b.keys()])) {
      const [left, right] = [a.get(key), b.get(key)];
      const fact = left === right ? left : this.joinFacts(key, left, right);
      if (fact !== undefined) joined.set(key, fact);
    }
    return joined;
  }

  protected run(node: Node): Value {
    if (!this.facts) return this.nothing;
    this.resolver.budget.step();
    if (node.k === 'block') return this.runAll(node.body);
    if (node.k === 'if') return this.choose(node);
    if (node.k === 'op' && (node.op === '&&' || node.op === '||')) {
      const { whenTrue, whenFalse, value } = this.test(node);
      this.facts = this.join(whenTrue, whenFalse);
      return value;
    }
    if (node.k === 'loop') this.repeat(node);
    else if (node.k === 'try') this.attempt(node);
    else if (node.k === 'jump') this.jump(node);
    else {
      const value = this.evaluate(node);
      if (node.k === 'call' && this.neverReturns(node.callee)) this.facts = undefined;
      return value;
    }
    return this.nothing;
  }

  private neverReturns(callee: Node, within = this.within, depth = 0): boolean {
    // Resolving a name may parse a file, so the name is looked at first.
    if (!MAY_END.test(lastName(callee))) return false;
    const meaning = this.resolver.meaning(callee, within);
    if (meaning.is !== 'symbol' || meaning.symbol.abstract) return NEVER_RETURNS.test(labelOf(meaning) || spell(callee));
    const { code } = meaning.symbol;
    let last = code?.body.at(-1);
    while (last?.k === 'block') last = last.body.at(-1);
    if (!code || !last || returnsOf(code).length > 0) return false;
    return last.k === 'jump' || (last.k === 'call' && depth < 3 && this.neverReturns(last.callee, meaning.symbol, depth + 1));
  }

  protected runAll(nodes: Node[]): Value {
    let value = this.nothing;
    for (const node of nodes) {
      value = this.run(node);
      if (this.attempts.length > 0) this.attempts.push(this.join(this.attempts.pop(), this.facts));
    }
    return value;
  }

  /** Runs the body of a function inside this one, which has loops of its own. */
  protected runInner({ body }: Func): void {
    const { loops } = this;
    this.loops = [];
    this.runAll(body);
    this.loops = loops;
  }

  protected test(node: Node): { whenTrue: Facts<Fact>; whenFalse: Facts<Fact>; value: Value } {
    if (node.k === 'op' && node.op === '!' && node.args[0]) {
      const { whenTrue, whenFalse } = this.test(node.args[0]);
      return { whenTrue: whenFalse, whenFalse: whenTrue, value: this.nothing };
    }
    if (node.k === 'op' && (node.op === '&&' || node.op === '||')) return this.testBoth(node);
    const value = this.run(node);
    const before = this.facts;
    const outcome = (holds: boolean): Facts<Fact> => {
      if (node.k === 'literal' && node.text === String(!holds)) return undefined;
      this.facts = copy(before);
      if (this.facts) this.assume(node, value, holds);
      return this.facts;
    };
    return { whenTrue: outcome(true), whenFalse: outcome(false), value };
  }

  private testBoth({ op, args: [left = { k: 'nil' }, right = { k: 'nil' }] }: Op): ReturnType<typeof this.test> {
    const first = this.test(left);
    this.facts = op === '&&' ? first.whenTrue : first.whenFalse;
    const second = this.test(right);
    return op === '&&'
      ? { whenTrue: second.whenTrue, whenFalse: this.join(first.whenFalse, second.whenFalse), value: second.value }
      : {
          whenTrue: this.join(first.whenTrue, second.whenTrue),
          whenFalse: second.whenFalse,
          value: this.orElse(first.value, second.value),
        };
  }

  private choose({ test, then, otherwise }: If): Value {
    const { whenTrue, whenFalse } = this.test(test);
    this.facts = whenTrue;
    const first = this.run(then);
    const afterThen = this.facts;
    this.facts = whenFalse;
    const second = otherwise ? this.run(otherwise) : this.nothing;
    this.facts = this.join(afterThen, this.facts);
    return this.joinValues(first, second);
  }

  private repeat({ test, body, once, exhausted }: Loop): void {
    const loop = { once, broken: undefined as Facts<Fact>, continued: undefined as Facts<Fact> };
    const passes = once || this.loops.filter((outer) => !outer.once).length >= MAX_REPEATED_LOOPS ? 1 : 2;
    let ended: Facts<Fact>;
    const checkTest = (): void => {
      if (!test) return;
      const { whenTrue, whenFalse } = this.test(test);
      [this.facts, ended] = [whenTrue, this.join(ended, whenFalse)];
    };
    this.loops.push(loop);
    for (let pass = 0; pass < passes; pass++) {
      checkTest();
      this.run(body);
      this.facts = this.join(this.facts, loop.continued);
    }
    checkTest();
    this.loops.pop();
    // An endless loop may still be left by a labelled jump, so what follows it counts as reachable.
    if (test || (!once && loop.broken)) this.facts = ended;
    if (exhausted) this.run(exhausted);
    this.facts = this.join(this.facts, loop.broken);
  }

  private attempt({ body, handlers }: Try): void {
    this.attempts.push(copy(this.facts));
    this.run(body);
    const interrupted = this.attempts.pop();
    let after = this.facts;
    for (const handler of handlers) {
      this.facts = copy(interrupted);
      this.run(handler);
      after = this.join(after, this.facts);
    }
    this.facts = after;
  }

  private jump(node: Jump): void {
    const loop = node.how === 'break' ? this.loops.at(-1) : this.loops.findLast(({ once }) => !once);
    if (node.how === 'return') this.leave(node);
    else if (node.how === 'throw' && node.value) this.run(node.value);
    else if (node.how === 'break' && loop) loop.broken = this.join(loop.broken, this.facts);
    else if (node.how === 'continue' && loop) loop.continued = this.join(loop.continued, this.facts);
    this.facts = undefined;
  }
}

export function copy<Fact>(facts: Facts<Fact>): Facts<Fact> {
  return facts && new Map(facts);
}
