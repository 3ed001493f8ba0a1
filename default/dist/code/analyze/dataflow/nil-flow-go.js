// Generated from scripts/code/analyze/dataflow/nil-flow-go.ts by `npm run compile`. Do not edit.
import { contains, lastName, spell, typeName } from "../../lowering/inspect.js";
import { isPointerOrInterface, labelOf } from "../../program/meaning.js";
import { membersInFile } from "../../program/symbols.js";
import { CHECKED, NilFlow } from "./nil-flow.js";
export class GoNilFlow extends NilFlow {
  canFailWhenNil(node) {
    const meaning = this.meaning(node);
    return isPointerOrInterface(meaning) || labelOf(meaning) === "error";
  }
  evaluate(node) {
    if (node.k === "cast") return this.assertion(node);
    if (node.k === "index") {
      this.run(node.of);
      this.run(node.key);
      return this.factOf(node);
    }
    const [operand] = node.k === "op" ? node.args : [];
    if (node.k !== "op" || !operand || node.args.length > 1) return super.evaluate(node);
    const fact = this.run(operand);
    if (node.op === "*" && "line" in operand) this.use(operand, fact, operand.line, `*${spell(operand)} uses it unchecked`);
    if (node.op === "&") this.release(operand);
    return void 0;
  }
  /** Code that is handed a pointer may fill what it points to. */
  release(node) {
    const key = this.keyOf(node);
    if (key !== void 0) this.forgetBelow(key);
    this.set(key, void 0);
  }
  assertionKey({ of, type }) {
    return `${this.keyOf(of) ?? spell(of)}.(${spell(type)})`;
  }
  assertion(node) {
    this.run(node.of);
    const isDecodedField = node.of.k === "index" && /^(string|float64|bool|map.*|\[\]any)$/.test(typeName(node.type));
    if (node.panics && isDecodedField && !this.facts?.has(this.assertionKey(node))) {
      const doubt = { rule: "unchecked-assertion", risk: "high", reason: "may hold another type or nil", steps: [] };
      this.report(doubt, spell(node.of), node.line, `the assertion to ${spell(node.type)} has no ok result, so it panics`);
    }
    this.set(this.assertionKey(node), CHECKED);
    return void 0;
  }
  callee({ callee, args }) {
    if (callee.k !== "member") this.run(callee);
    else {
      const receiver = this.run(callee.of);
      if (this.needsReceiver(callee)) this.use(callee.of, receiver, callee.line, `${spell(callee)} is called on it`);
      this.forgetBelow(this.keyOf(callee.of) ?? "");
    }
    for (const { value } of args) this.forgetBelow(this.keyOf(value) ?? "");
  }
  /** Calling a method on a nil pointer is legal. It panics only when the method reads through it. */
  needsReceiver(callee) {
    const method = this.meaning(callee);
    if (method.is !== "symbol") return !/^Get[A-Z]/.test(lastName(callee)) && !/^os\..*\.Close$/.test(labelOf(method));
    const { code, abstract } = method.symbol;
    if (!code || abstract) return true;
    const isReceiver = (node) => node?.k === "name" && node.name === code.receiver;
    const checksIt = contains(code, (node) => node.k === "op" && isReceiver(node.args[0]) && node.args[1]?.k === "nil");
    return !checksIt && contains(code, (node) => node.k === "member" && isReceiver(node.of));
  }
  assign(node) {
    const { targets, value, type, line } = node;
    const [first] = targets;
    if (!first) return super.assign(node);
    for (const target of targets) if (target.k === "index") this.mapWrite(target.of, target.line);
    if (!value || value.k === "nil") {
      for (const target of targets) this.zero(target, type ? this.resolver.instance(type, this.within) : this.meaning(target), line);
    } else if (targets.length > 1 && value.k !== "composite") {
      this.run(value);
      for (const target of targets) this.write(target, void 0);
    } else {
      super.assign(node);
      const literal = value.k === "op" && value.op === "&" ? value.args[0] : value;
      if (literal?.k === "composite" && literal.type) this.unsetMaps(first, this.meaning(literal), line, literal);
    }
    return void 0;
  }
  mapWrite(map, line) {
    const fact = this.factOf(map);
    if (fact?.is !== "doubt" || !fact.isMap) return;
    this.report(fact, spell(map), line, "writing to a nil map panics");
    this.set(this.keyOf(map), CHECKED);
  }
  nilMap(name, line) {
    return {
      is: "doubt",
      isMap: true,
      rule: "nil-map-write",
      risk: "critical",
      reason: "is a map that was never made",
      steps: [this.step(line, `${name} starts as nil`)]
    };
  }
  isMap(meaning) {
    return !meaning.pointer && (meaning.is === "map" || meaning.is === "instance" && this.resolver.basesOf(meaning.symbol)[0]?.is === "map");
  }
  zero(target, type, line) {
    const steps = [this.step(line, `${spell(target)} starts as nil`)];
    const pointer = type.pointer ? { is: "doubt", rule: "nil-value", risk: "critical", reason: "is still nil", steps } : void 0;
    this.write(target, this.isMap(type) ? this.nilMap(spell(target), line) : pointer);
    if (!type.pointer) this.unsetMaps(target, type, line);
  }
  unsetMaps(target, type, line, literal) {
    const key = this.keyOf(target);
    if (type.is !== "instance" || key === void 0 || literal?.entries.some((entry) => entry.key === void 0)) return;
    for (const { name, type: fieldType } of membersInFile(type.symbol, "field")) {
      const isUnsetMap = fieldType?.k === "op" && fieldType.op === "map";
      if (isUnsetMap && !literal?.entries.some((entry) => entry.key === name))
        this.set(`${key}.${name}`, this.nilMap(`${spell(target)}.${name}`, line));
    }
  }
}
