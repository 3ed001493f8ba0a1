// What is particular to Go: type assertions, nil maps and nil pointers.
import { contains, lastName, spell, typeName } from '../../lowering/inspect.js';
import type { Assign, Call, Cast, Composite, Node } from '../../lowering/ir.js';
import { isPointerOrInterface, labelOf, type Meaning } from '../../program/meaning.js';
import { membersInFile } from '../../program/symbols.js';
import { CHECKED, NilFlow, type NilFact } from './nil-flow.js';
import type { Step } from './trace.js';

export class GoNilFlow extends NilFlow {
  protected override canFailWhenNil(node: Node): boolean {
    const meaning = this.meaning(node);
    return isPointerOrInterface(meaning) || labelOf(meaning) === 'error';
  }

  protected override evaluate(node: Node): NilFact | undefined {
    if (node.k === 'cast') return this.assertion(node);
    if (node.k === 'index') {
      // Reading a nil map is fine.
      this.run(node.of);
      this.run(node.key);
      return this.factOf(node);
    }
    const [operand] = node.k === 'op' ? node.args : [];
    if (node.k !== 'op' || !operand || node.args.length > 1) return super.evaluate(node);
    const fact = this.run(operand);
    if (node.op === '*' && 'line' in operand) this.use(operand, fact, operand.line, `*${spell(operand)} uses it unchecked`);
    if (node.op === '&') this.release(operand);
    return undefined;
  }

  /** Code that is handed a pointer may fill what it points to. */
  private release(node: Node): void {
    const key = this.keyOf(node);
    if (key !== undefined) this.forgetBelow(key);
    this.set(key, undefined);
  }

  private assertionKey({ of, type }: Cast): string {
    return `${this.keyOf(of) ?? spell(of)}.(${spell(type)})`;
  }

  private assertion(node: Cast): undefined {
    this.run(node.of);
    // Elsewhere the type is nearly always settled by the code that stored the value. In a map of decoded JSON, it is not.
    const isDecodedField = node.of.k === 'index' && /^(string|float64|bool|map.*|\[\]any)$/.test(typeName(node.type));
    if (node.panics && isDecodedField && !this.facts?.has(this.assertionKey(node))) {
      const doubt = { rule: 'unchecked-assertion', risk: 'high', reason: 'may hold another type or nil', steps: [] as Step[] } as const;
      this.report(doubt, spell(node.of), node.line, `the assertion to ${spell(node.type)} has no ok result, so it panics`);
    }
    this.set(this.assertionKey(node), CHECKED);
    return undefined;
  }

  protected override callee({ callee, args }: Call): void {
    if (callee.k !== 'member') this.run(callee);
    else {
      const receiver = this.run(callee.of);
      if (this.needsReceiver(callee)) this.use(callee.of, receiver, callee.line, `${spell(callee)} is called on it`);
      this.forgetBelow(this.keyOf(callee.of) ?? '');
    }
    for (const { value } of args) this.forgetBelow(this.keyOf(value) ?? '');
  }

  /** Calling a method on a nil pointer is legal. It panics only when the method reads through it. */
  private needsReceiver(callee: Node): boolean {
    const method = this.meaning(callee);
    if (method.is !== 'symbol') return !/^Get[A-Z]/.test(lastName(callee)) && !/^os\..*\.Close$/.test(labelOf(method));
    const { code, abstract } = method.symbol;
    if (!code || abstract) return true;
    const isReceiver = (node: Node | undefined): boolean => node?.k === 'name' && node.name === code.receiver;
    const checksIt = contains(code, (node) => node.k === 'op' && isReceiver(node.args[0]) && node.args[1]?.k === 'nil');
    return !checksIt && contains(code, (node) => node.k === 'member' && isReceiver(node.of));
  }

  protected override assign(node: Assign): NilFact | undefined {
    const { targets, value, type, line } = node;
    const [first] = targets;
    if (!first) return super.assign(node);
    for (const target of targets) if (target.k === 'index') this.mapWrite(target.of, target.line);
    if (!value || value.k === 'nil') {
      for (const target of targets) this.zero(target, type ? this.resolver.instance(type, this.within) : this.meaning(target), line);
    } else if (targets.length > 1 && value.k !== 'composite') {
      this.run(value);
      for (const target of targets) this.write(target, undefined);
    } else {
      super.assign(node);
      const literal = value.k === 'op' && value.op === '&' ? value.args[0] : value;
      if (literal?.k === 'composite' && literal.type) this.unsetMaps(first, this.meaning(literal), line, literal);
    }
    return undefined;
  }

  private mapWrite(map: Node, line: number): void {
    const fact = this.factOf(map);
    if (fact?.is !== 'doubt' || !fact.isMap) return;
    this.report(fact, spell(map), line, 'writing to a nil map panics');
    this.set(this.keyOf(map), CHECKED);
  }

  private nilMap(name: string, line: number): NilFact {
    return {
      is: 'doubt',
      isMap: true,
      rule: 'nil-map-write',
      risk: 'critical',
      reason: 'is a map that was never made',
      steps: [this.step(line, `${name} starts as nil`)],
    };
  }

  private isMap(meaning: Meaning): boolean {
    return (
      !meaning.pointer && (meaning.is === 'map' || (meaning.is === 'instance' && this.resolver.basesOf(meaning.symbol)[0]?.is === 'map'))
    );
  }

  private zero(target: Node, type: Meaning, line: number): void {
    const steps = [this.step(line, `${spell(target)} starts as nil`)];
    const pointer: NilFact | undefined = type.pointer
      ? { is: 'doubt', rule: 'nil-value', risk: 'critical', reason: 'is still nil', steps }
      : undefined;
    this.write(target, this.isMap(type) ? this.nilMap(spell(target), line) : pointer);
    if (!type.pointer) this.unsetMaps(target, type, line);
  }

  private unsetMaps(target: Node, type: Meaning, line: number, literal?: Composite): void {
    const key = this.keyOf(target);
    if (type.is !== 'instance' || key === undefined || literal?.entries.some((entry) => entry.key === undefined)) return;
    for (const { name, type: fieldType } of membersInFile(type.symbol, 'field')) {
      const isUnsetMap = fieldType?.k === 'op' && fieldType.op === 'map';
      if (isUnsetMap && !literal?.entries.some((entry) => entry.key === name))
        this.set(`${key}.${name}`, this.nilMap(`${spell(target)}.${name}`, line));
    }
  }
}
