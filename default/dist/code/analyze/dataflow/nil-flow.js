// Generated from scripts/code/analyze/dataflow/nil-flow.ts by `npm run compile`. Do not edit.
import { lastName, partsOf, spell } from "../../lowering/inspect.js";
import { Flow, copy } from "./flow.js";
export const CHECKED = { is: "checked" };
const ASSERTS = /^(assert|invariant|ok|require|ensure|must|check|NotNil|NoError|toBeDefined)/i;
export class NilFlow extends Flow {
  constructor(resolver, within, traces) {
    super(resolver, within, void 0);
    this.traces = traces;
  }
  traces;
  check(node) {
    this.run(node);
  }
  joinValues(a, b) {
    return [a, b].find((fact) => fact?.is === "doubt");
  }
  orElse(_first, second) {
    return second;
  }
  joinFacts(_key, a, b) {
    const doubt = [a, b].find((fact) => fact?.is === "doubt");
    if (doubt?.is === "doubt" && doubt.rule === "nil-value" && !(a?.is === "doubt" && b?.is === "doubt")) return void 0;
    return doubt ?? (a?.is === b?.is ? a : void 0);
  }
  leave({ value }) {
    if (value) this.run(value);
  }
  set(key, fact) {
    if (key !== void 0 && fact) this.facts?.set(key, fact);
    else if (key !== void 0) this.facts?.delete(key);
  }
  factOf(node) {
    return this.facts?.get(this.keyOf(node) ?? "");
  }
  report({ rule, risk, reason, steps }, subject, line, use) {
    const message = `${subject} ${reason}, and ${use}`;
    this.traces.push({ kind: "nil", rule, risk, message, steps: [...steps, this.step(line, use)] });
  }
  /** `node` is used in a way that fails on nil. One report is enough: after it, the program has the value or has stopped. */
  use(node, fact, line, use) {
    if (fact?.is !== "doubt" || fact.isMap) return;
    this.report(fact, spell(node), line, use);
    this.set(this.keyOf(node), CHECKED);
  }
  evaluate(node) {
    switch (node.k) {
      case "name":
        return this.factOf(node);
      case "member":
      case "index": {
        const of = this.run(node.of);
        if (node.k === "index") this.run(node.key);
        if (!node.optional) this.use(node.of, of, node.line, `${spell(node)} uses it unchecked`);
        return this.factOf(node);
      }
      case "call":
        return this.call(node);
      case "cast":
        return this.run(node.of);
      case "assign":
        return this.assign(node);
      case "func":
        return this.closure(node);
      case "op":
        if (node.op === "await" && node.args[0]) return this.run(node.args[0]);
        if (node.op === "each" && node.args[0])
          this.use(node.args[0], this.run(node.args[0]), lineOf(node.args[0]), "a loop goes over it unchecked");
        else for (const part of node.args) this.run(part);
        return void 0;
      default:
        for (const part of partsOf(node)) this.run(part);
        return void 0;
    }
  }
  /** A function inside another may run at any later time, so it inherits only what is known to be there. */
  closure(func) {
    const outside = this.facts;
    const isOwnBody = func === this.within.code;
    this.facts = new Map([...copy(outside) ?? []].filter(([, fact]) => isOwnBody || fact.is === "checked"));
    this.runInner(func);
    this.facts = outside;
    const assigned = (node) => [...node.k === "assign" ? node.targets : [], ...partsOf(node).flatMap(assigned)];
    if (outside?.size) for (const target of assigned(func)) this.set(this.keyOf(target), void 0);
    return void 0;
  }
  call(node) {
    const { callee, args } = node;
    this.callee(node);
    const name = lastName(callee);
    const asserts = ASSERTS.test(name) || callee.k === "member" && ASSERTS.test(lastName(callee.of));
    for (const { value } of args) {
      if (asserts) this.facts = this.test(value).whenTrue;
      else this.run(value);
    }
    return void 0;
  }
  callee({ callee }) {
    this.run(callee);
  }
  assign({ targets, value }) {
    const fact = value && this.run(value);
    if (targets.length > 1 && value) this.use(value, fact, lineOf(value), "it is unpacked unchecked");
    for (const target of targets) this.write(target, targets.length === 1 && fact?.is === "doubt" ? fact : void 0);
    return fact;
  }
  write(target, fact) {
    if (target.k !== "name") this.run(target);
    const key = this.keyOf(target);
    if (key !== void 0) this.forgetBelow(key);
    this.set(key, fact);
  }
  assume(test, _value, holds) {
    const [left, right] = test.k === "op" ? test.args : [];
    if (test.k === "op" && left && right) {
      const isEqual = test.op === "==" ? holds : test.op === "!=" ? !holds : void 0;
      if (isEqual !== void 0 && (left.k === "nil" || right.k === "nil")) this.learn(left.k === "nil" ? right : left, !isEqual, true);
      else if (left.k === "op" && left.op === "typeof" && left.args[0] && right.k === "literal") {
        if (isEqual === (right.text !== "undefined")) this.learn(left.args[0], true, false);
      } else if (test.op !== "in" && (isEqual ?? holds)) this.learn(left, true, false);
    } else {
      this.learn(test, holds, false);
      if (test.k === "call") {
        for (const { value } of test.args) if (this.factOf(value)?.is === "doubt") this.set(this.keyOf(value), CHECKED);
      }
    }
  }
  /** A test has shown that `node` is there, or that it is not. */
  learn(node, isThere, wasComparedWithNil) {
    if (isThere) {
      for (let part = node; part; part = "of" in part ? part.of : part.k === "call" ? part.callee : void 0)
        this.set(this.keyOf(part), CHECKED);
    } else if (wasComparedWithNil && node.k === "name" && this.factOf(node)?.is !== "doubt" && this.canFailWhenNil(node)) {
      const steps = [this.step(node.line, `${node.name} is found to be nil`)];
      this.set(this.keyOf(node), { is: "doubt", rule: "nil-value", risk: "high", reason: "is nil on this path", steps });
    }
  }
  canFailWhenNil(node) {
    return node.k === "name";
  }
}
function lineOf(node) {
  return "line" in node ? node.line : partsOf(node).map(lineOf).find(Boolean) ?? 0;
}
