// Generated from scripts/code/analyze/dataflow/taint-flow.ts by `npm run compile`. Do not edit.
import { lastName, partsOf, spell } from "../../lowering/inspect.js";
import { bindingOf } from "../../program/bindings.js";
import { labelOf } from "../../program/meaning.js";
import { isGo } from "../../program/symbols.js";
import { Flow, isPath } from "./flow.js";
import { membershipProofs, negated, proofOf } from "./guards.js";
import { matchesAny } from "./rules.js";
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
  withParts
} from "./taint-value.js";
const HARMLESS_GO_TYPE = /^(bool|u?int\d*|float\d+|error|context\.Context|time\.(Time|Duration))$|(uuid\.UUID|decimal\.Decimal)$/;
const CARRIES_OPERAND = /* @__PURE__ */ new Set(["&", "await", "spread", "slice"]);
export class TaintFlow extends Flow {
  constructor(analysis, within, depth) {
    super(analysis.resolver, within, CLEAN);
    this.analysis = analysis;
    this.depth = depth;
    this.isGo = isGo(within);
    this.rules = analysis.rulesFor(within);
  }
  analysis;
  depth;
  isGo;
  rules;
  /** The variables that were given a new value. */
  replaced = /* @__PURE__ */ new Set();
  label(node) {
    return labelOf(this.meaning(node));
  }
  joinValues(a, b) {
    return either(a, b);
  }
  /** A fact about a path overrides what its variable says. Where only one branch has it, the variable decides again. */
  joinFacts(key, a, b) {
    return isPath(key) && !(a && b) ? void 0 : either(a ?? CLEAN, b ?? CLEAN);
  }
  evaluate(node) {
    switch (node.k) {
      case "literal":
        return { taints: [], text: node.text };
      case "name":
      case "member":
      case "index":
        return this.harmlessByType(node, this.read(node));
      case "call":
        return this.call(node);
      case "cast":
        return this.harmlessByType(node, this.run(node.of));
      case "op":
        return this.operation(node);
      case "composite":
        return this.composite(node);
      case "assign":
        return this.assign(node);
      case "func":
        this.closure(node, []);
        return CLEAN;
      default:
        return CLEAN;
    }
  }
  harmlessByType(node, value) {
    if (!this.isGo || !isTainted(value)) return value;
    return /^(ctx|err)$/.test(lastName(node)) || HARMLESS_GO_TYPE.test(this.label(node)) ? { taints: [], proofs: value.proofs } : value;
  }
  read(node) {
    const known = this.facts?.get(this.keyOf(node) ?? "");
    if (known || node.k === "name" && bindingOf(node, this.within)) return known ?? CLEAN;
    const of = node.k === "name" ? CLEAN : this.run(node.of);
    if (node.k === "index") {
      const key = this.run(node.key);
      const isAllowList = isTainted(key) && !isTainted(of);
      return {
        ...partOf(of, node.key.k === "literal" ? node.key.text : void 0),
        proofs: isAllowList ? [proofOf(node.key, true)] : void 0
      };
    }
    const meaning = this.meaning(node);
    const isSource = !of.parts && of.taints.length === 0 && matchesAny(this.rules.sources, of.isRequest ? `req.${node.name}` : labelOf(meaning));
    if (isSource) return sourceValue(this.step(node.line, spell(node)));
    if (meaning.holder?.kind === "variable" || meaning.holder?.value && !of.parts?.has(node.name))
      return this.analysis.valueOfVariable(meaning.holder);
    if (node.k === "name" || node.name === "length") return CLEAN;
    const isFileName = this.within.module.entry.family === "python" && /^(name|stem|suffix)$/.test(node.name) && this.label(node.of).startsWith("pathlib.");
    return isFileName ? madeSafe(of, ["path"]) : partOf(of, node.name);
  }
  operation({ op, args }) {
    const values = args.map((arg) => this.run(arg));
    const [[left, right], [first = CLEAN, second = CLEAN]] = [args, values];
    if (op === "+") return mixed(values);
    if (CARRIES_OPERAND.has(op) || op === "*" && !right) return first;
    if (op === "each") return partOf(first);
    if (op === "key") return this.meaning(left ?? { k: "nil" }).is === "list" ? CLEAN : { taints: first.taints };
    if (op === "!") return { taints: [], proofs: negated(first) };
    if (!left || !right) return CLEAN;
    if (op === "in") return { taints: [], proofs: membershipProofs([left, first], [right, second]) };
    if (op !== "==" && op !== "!=") return CLEAN;
    const equal = {
      taints: [],
      proofs: this.equalityProofs([left, first], [right, second]) ?? this.equalityProofs([right, second], [left, first])
    };
    return op === "==" ? equal : { taints: [], proofs: negated(equal) };
  }
  equalityProofs([node, value], [otherNode, other]) {
    if (otherNode.k === "nil" || other.text === "false") return negated(value);
    if (value.proofs) return value.proofs;
    return isTainted(value) && !isTainted(other) ? [proofOf(node, true)] : void 0;
  }
  composite({ entries }) {
    let hasPlaces = true;
    const parts = entries.map(({ key, value }, at) => {
      const isSpread = value.k === "op" && value.op === "spread";
      hasPlaces &&= !isSpread;
      const part = this.run(value);
      return [key ?? (hasPlaces ? String(at) : "*"), isSpread ? mixed([part]) : part];
    });
    return withParts(CLEAN, parts);
  }
  assign({ targets, value: source, line }) {
    const value = source ? this.run(source) : CLEAN;
    targets.forEach((target, at) => {
      const isFlag = this.isGo && at > 0 && !value.parts && at === targets.length - 1;
      const part = targets.length === 1 ? value : { ...isFlag ? CLEAN : partOf(value, String(at)), proofs: value.proofs };
      this.store(
        target,
        lastName(target).startsWith("#") ? part : through(part, this.step(line, `assigned to ${spell(target)}`)),
        "replace"
      );
    });
    return value;
  }
  /** `add` keeps what the target holds, as appending does. */
  store(target, value, how) {
    if (target.k === "op" || target.k === "composite") {
      for (const part of partsOf(target).slice(0, target.k === "op" ? 1 : void 0)) this.store(part, value, "add");
      return;
    }
    const key = this.keyOf(target);
    const known = key === void 0 ? void 0 : this.facts?.get(key);
    if (target.k === "member" || target.k === "index") {
      const name = target.k === "member" ? target.name : target.key.k === "literal" ? target.key.text : "*";
      if (isTainted(value)) this.store(target.of, withParts(CLEAN, [[name, value]]), "add");
      else this.run(target.of);
      if (how === "add" && !known) return;
    }
    if (key === void 0) return;
    if (how === "replace") {
      this.forgetBelow(key);
      this.replaced.add(key);
    }
    this.facts?.set(key, how === "add" && known ? { ...either(known, value), text: mixed([known, value]).text } : value);
  }
  assume(_test, { proofs = [] }, holds) {
    for (const proof of proofs) if (proof.when === holds) this.apply(proof);
  }
  apply({ subject, safeFor }) {
    const key = this.keyOf(subject);
    const value = this.run(subject);
    if (key !== void 0) this.facts?.set(key, madeSafe(value, safeFor));
    if (safeFor.length > 1) return;
    const origins = new Set(allTaints(value).map(({ origin }) => origin));
    for (const [name, other] of this.facts ?? []) this.facts?.set(name, madeSafe(other, safeFor, origins));
  }
}
