// Generated from scripts/code/analyze/dataflow/flow.ts by `npm run compile`. Do not edit.
import { lastName, returnsOf, spell } from "../../lowering/inspect.js";
import { bindingOf } from "../../program/bindings.js";
import { labelOf } from "../../program/meaning.js";
const MAY_END = /exit|quit|abort|fatal|panic|fail|throw|raise|^(die|msgf?|notFound|redirect)$/i;
const NEVER_RETURNS = /^(panic|exit|quit|os\.Exit|os\._exit|sys\.exit|process\.exit|runtime\.Goexit|next\/navigation\.(notFound|redirect))$|(^|\.)(abort|Fatal(f|ln)?|Panic(f|ln)?|FailNow|fail)$|\.(Fatal|Panic)\(\)\..*Msgf?$|^ctx\.throw$/;
const MAX_REPEATED_LOOPS = 3;
export const isPath = (key) => /[.[]/.test(key);
const isBelow = (key, parent) => key.startsWith(`${parent}.`) || key.startsWith(`${parent}[`);
export class Flow {
  constructor(resolver, within, nothing) {
    this.resolver = resolver;
    this.within = within;
    this.nothing = nothing;
  }
  resolver;
  within;
  nothing;
  facts = /* @__PURE__ */ new Map();
  loops = [];
  /** For each open `try`, the facts at the points where it may be left by an exception. */
  attempts = [];
  /** The value of `a || b`, where `a` did not hold. */
  orElse(first, second) {
    return this.joinValues(first, second);
  }
  meaning(node) {
    return this.resolver.meaning(node, this.within);
  }
  step(line, note) {
    return { within: this.within, line, note };
  }
  /** Names a variable or a path from one, such as `user.address`. Undefined for what may differ each time. */
  keyOf(node) {
    if (node.k === "name") return bindingOf(node, this.within)?.key ?? node.name;
    if (node.k === "assign") return node.targets[0] && this.keyOf(node.targets[0]);
    if (node.k === "cast") return this.keyOf(node.of);
    if (node.k !== "member" && node.k !== "index") return void 0;
    const parent = this.keyOf(node.of);
    if (node.k === "member") return parent && `${parent}.${node.name}`;
    const key = node.key.k === "literal" ? JSON.stringify(node.key.text) : this.keyOf(node.key);
    return parent && key && `${parent}[${key}]`;
  }
  forgetBelow(key) {
    for (const known of this.facts?.keys() ?? []) if (isBelow(known, key)) this.facts?.delete(known);
  }
  join(a, b) {
    if (!a || !b) return copy(a ?? b);
    const joined = /* @__PURE__ */ new Map();
    for (const key of /* @__PURE__ */ new Set([...a.keys(), ...b.keys()])) {
      const [left, right] = [a.get(key), b.get(key)];
      const fact = left === right ? left : this.joinFacts(key, left, right);
      if (fact !== void 0) joined.set(key, fact);
    }
    return joined;
  }
  run(node) {
    if (!this.facts) return this.nothing;
    this.resolver.budget.step();
    if (node.k === "block") return this.runAll(node.body);
    if (node.k === "if") return this.choose(node);
    if (node.k === "op" && (node.op === "&&" || node.op === "||")) {
      const { whenTrue, whenFalse, value } = this.test(node);
      this.facts = this.join(whenTrue, whenFalse);
      return value;
    }
    if (node.k === "loop") this.repeat(node);
    else if (node.k === "try") this.attempt(node);
    else if (node.k === "jump") this.jump(node);
    else {
      const value = this.evaluate(node);
      if (node.k === "call" && this.neverReturns(node.callee)) this.facts = void 0;
      return value;
    }
    return this.nothing;
  }
  neverReturns(callee, within = this.within, depth = 0) {
    if (!MAY_END.test(lastName(callee))) return false;
    const meaning = this.resolver.meaning(callee, within);
    if (meaning.is !== "symbol" || meaning.symbol.abstract) return NEVER_RETURNS.test(labelOf(meaning) || spell(callee));
    const { code } = meaning.symbol;
    let last = code?.body.at(-1);
    while (last?.k === "block") last = last.body.at(-1);
    if (!code || !last || returnsOf(code).length > 0) return false;
    return last.k === "jump" || last.k === "call" && depth < 3 && this.neverReturns(last.callee, meaning.symbol, depth + 1);
  }
  runAll(nodes) {
    let value = this.nothing;
    for (const node of nodes) {
      value = this.run(node);
      if (this.attempts.length > 0) this.attempts.push(this.join(this.attempts.pop(), this.facts));
    }
    return value;
  }
  /** Runs the body of a function inside this one, which has loops of its own. */
  runInner({ body }) {
    const { loops } = this;
    this.loops = [];
    this.runAll(body);
    this.loops = loops;
  }
  test(node) {
    if (node.k === "op" && node.op === "!" && node.args[0]) {
      const { whenTrue, whenFalse } = this.test(node.args[0]);
      return { whenTrue: whenFalse, whenFalse: whenTrue, value: this.nothing };
    }
    if (node.k === "op" && (node.op === "&&" || node.op === "||")) return this.testBoth(node);
    const value = this.run(node);
    const before = this.facts;
    const outcome = (holds) => {
      if (node.k === "literal" && node.text === String(!holds)) return void 0;
      this.facts = copy(before);
      if (this.facts) this.assume(node, value, holds);
      return this.facts;
    };
    return { whenTrue: outcome(true), whenFalse: outcome(false), value };
  }
  testBoth({ op, args: [left = { k: "nil" }, right = { k: "nil" }] }) {
    const first = this.test(left);
    this.facts = op === "&&" ? first.whenTrue : first.whenFalse;
    const second = this.test(right);
    return op === "&&" ? { whenTrue: second.whenTrue, whenFalse: this.join(first.whenFalse, second.whenFalse), value: second.value } : {
      whenTrue: this.join(first.whenTrue, second.whenTrue),
      whenFalse: second.whenFalse,
      value: this.orElse(first.value, second.value)
    };
  }
  choose({ test, then, otherwise }) {
    const { whenTrue, whenFalse } = this.test(test);
    this.facts = whenTrue;
    const first = this.run(then);
    const afterThen = this.facts;
    this.facts = whenFalse;
    const second = otherwise ? this.run(otherwise) : this.nothing;
    this.facts = this.join(afterThen, this.facts);
    return this.joinValues(first, second);
  }
  repeat({ test, body, once, exhausted }) {
    const loop = { once, broken: void 0, continued: void 0 };
    const passes = once || this.loops.filter((outer) => !outer.once).length >= MAX_REPEATED_LOOPS ? 1 : 2;
    let ended;
    const checkTest = () => {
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
    if (test || !once && loop.broken) this.facts = ended;
    if (exhausted) this.run(exhausted);
    this.facts = this.join(this.facts, loop.broken);
  }
  attempt({ body, handlers }) {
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
  jump(node) {
    const loop = node.how === "break" ? this.loops.at(-1) : this.loops.findLast(({ once }) => !once);
    if (node.how === "return") this.leave(node);
    else if (node.how === "throw" && node.value) this.run(node.value);
    else if (node.how === "break" && loop) loop.broken = this.join(loop.broken, this.facts);
    else if (node.how === "continue" && loop) loop.continued = this.join(loop.continued, this.facts);
    this.facts = void 0;
  }
}
export function copy(facts) {
  return facts && new Map(facts);
}
