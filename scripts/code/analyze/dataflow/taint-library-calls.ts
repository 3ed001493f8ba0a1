// Calls that leave the repository: these are the sources, sinks and sanitisers.
import { lastName, spell } from '../../lowering/inspect.js';
import { present, type Call, type Node } from '../../lowering/ir.js';
import { membersInFile } from '../../program/symbols.js';
import { callProofs, proofOf } from './guards.js';
import { firstMatch, matchesAny, type CallValues } from './rules.js';
import { TaintFlow } from './taint-flow.js';
import { appendsToReceiver, libraryResult } from './taint-library-defaults.js';
import { CLEAN, SINK_KINDS, isTainted, madeSafe, mixed, partOf, sourceValue, through, withParts, type Value } from './taint-value.js';

export interface Argument {
  key?: string;
  node: Node;
  value: Value;
}

const ROUTES = /^(get|post|put|patch|delete|all|use|createServer)$/;

export abstract class TaintLibraryCalls extends TaintFlow {
  protected libraryCall(node: Call, label: string, receiver: Value, all: Argument[], isAbstract: boolean): Value {
    const { callee, line } = node;
    const name = lastName(callee);
    const args = all.filter(
      ({ node: arg }, at) => !(this.isGo && at === 0 && /^context\.|[cC]tx$|Context\(\)$/.test(`${this.label(arg)} ${spell(arg)}`)),
    );
    const isSource = matchesAny(this.rules.sources, `${label}()`);
    const positional = args.filter(({ key }) => key === undefined);
    const values = args.map(({ value }) => value);
    const named = new Map(args.flatMap(({ key, value }) => (key === undefined ? [] : [[key, value] as const])));
    const labels = positional.map((arg) => this.label(arg.node));
    const isSink =
      !isSource &&
      this.checkSinks({ label, name, receiver, args: positional.map(({ value }) => value), labels, named }, line, spell(callee));
    const filled = matchesAny(this.rules.fillers, label) ? sourceValue(this.step(line, spell(node))) : undefined;
    const answers = args.flatMap(({ node: arg }) =>
      arg.k === 'func' ? [this.closure(arg, this.callbackArguments(node, receiver, filled))] : [],
    );
    const operands = [
      ...(callee.k === 'member' ? [[callee.of, receiver] as [Node, Value]] : []),
      ...args.map(({ node: arg, value }): [Node, Value] => [arg, value]),
    ];
    const proofs = callProofs(node, operands, this.isGo);
    if (this.isGo) this.writeThroughPointers(node, label, args, filled ?? (isSink ? CLEAN : mixed([receiver, ...values])), Boolean(filled));
    if (callee.k === 'member' && appendsToReceiver(name) && this.meaning(callee.of).is !== 'module') {
      const added = through(
        mixed(/^(set|Set|Add|Store)$/.test(name) ? values.slice(1) : values),
        this.step(line, `added to ${spell(callee.of)}`),
      );
      if (!isSink) this.store(callee.of, /^write/i.test(name) ? added : withParts(CLEAN, [['*', added]]), 'add');
    }
    // These throw on bad input.
    if (name === 'relative_to' && callee.k === 'member') this.apply(proofOf(callee.of, true, ['path']));
    if (isSource && !isTainted(receiver)) return sourceValue(this.step(line, spell(node)));
    if (isSink || isAbstract) return CLEAN;
    const isMapped = answers.length > 0 && /^(map|flatMap|then|reduce)$/.test(name);
    const passed = isMapped ? mixed(answers) : (this.constructed(callee, args) ?? libraryResult(label, name, receiver, values));
    // A Go library that no rule knows seldom hands its arguments back: a query builder, for one, turns them into parameters.
    const isUnknown = this.isGo && /^[\w-]+\.[\w.-]+\//.test(label);
    const result = isUnknown ? mixed([receiver]) : passed;
    const safeFor =
      firstMatch(this.rules.sanitisers, label) ??
      (named.has('type') && /^(int|float)$/.test(this.label(args.find(({ key }) => key === 'type')?.node ?? callee))
        ? SINK_KINDS
        : undefined);
    const parses = this.isGo && safeFor === SINK_KINDS && name.includes('Parse') ? args.map((arg) => proofOf(arg.node, false)) : [];
    return {
      ...(safeFor ? madeSafe(mixed([result]), safeFor) : result),
      proofs: [...proofs, ...parses].length > 0 ? [...proofs, ...parses] : undefined,
    };
  }

  /** A class of the repository with no constructor of its own, such as a dataclass, keeps its arguments as fields. */
  private constructed(callee: Node, args: Argument[]): Value | undefined {
    const meaning = this.meaning(callee);
    if (this.isGo || meaning.is !== 'symbol' || meaning.symbol.kind !== 'type') return undefined;
    const fields = membersInFile(meaning.symbol, 'field');
    return withParts(
      CLEAN,
      args.map(({ key, value }, at) => [key ?? fields[at]?.name ?? '*', value]),
    );
  }

  private callbackArguments({ callee, args }: Call, receiver: Value, filled: Value | undefined): Value[] {
    if (filled) return [filled];
    const route = args[0]?.value;
    const isHandler =
      ROUTES.test(lastName(callee)) && (lastName(callee) === 'createServer' || (route?.k === 'literal' && route.text.startsWith('/')));
    if (isHandler && !this.isGo) return [{ taints: [], isRequest: true }];
    return lastName(callee) === 'then' ? [receiver] : lastName(callee) === 'reduce' ? [CLEAN, partOf(receiver)] : [partOf(receiver)];
  }

  /** `json.Unmarshal(data, &v)`, `rows.Scan(&v)`, `fmt.Fprintf(&b, …)`. */
  private writeThroughPointers({ line }: Call, label: string, args: Argument[], value: Value, fillsAll: boolean): void {
    const takesDestination = fillsAll || /\.(Unmarshal|Decode)$/.test(label);
    args.forEach(({ node }, at) => {
      const isWriter = at === 0 && /^(fmt\.Fprint|io\.(Copy|WriteString))/.test(label) && !this.label(node).includes('ResponseWriter');
      const isDestination =
        (node.k === 'op' && node.op === '&') || (takesDestination && node.k === 'name' && at === args.length - 1 && !args[at]?.value.text);
      if (isWriter || isDestination) this.store(node, through(value, this.step(line, `written to ${spell(node)}`)), 'add');
    });
  }

  /** Returns whether the call is a sink at all. */
  private checkSinks(call: CallValues, line: number, spelling: string): boolean {
    const sink = this.rules.sinks.find(({ pattern }) => pattern.test(call.label));
    const inputs = sink ? (sink.inputs?.(call) ?? call.args.slice(0, 1)) : [];
    for (const value of inputs.flatMap(present)) if (sink) this.analysis.reach(sink.kind, value, this.step(line, spelling));
    return inputs.length > 0 || /(gorm|squirrel)\b.*\.(Where|Or|Not)$/.test(call.label);
  }
}
