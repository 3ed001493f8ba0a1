// One run through a function with given arguments. It enters the repository's functions that it calls.
import { contains, lastName, spell } from '../../lowering/inspect.js';
import type { Call, Func, Jump, Node, Param } from '../../lowering/ir.js';
import { RECEIVER_KEY, bindingOf } from '../../program/bindings.js';
import { labelOf } from '../../program/meaning.js';
import type { CodeSymbol } from '../../program/program.js';
import { isConstructor } from '../../program/symbols.js';
import { copy, type Facts } from './flow.js';
import { VALIDATOR_NAME, proofOf } from './guards.js';
import { JS_REQUEST } from './rules-js.js';
import type { Outcome } from './taint-context.js';
import { TaintLibraryCalls, type Argument } from './taint-library-calls.js';
import {
  CLEAN,
  SINK_KINDS,
  allTaints,
  either,
  isTainted,
  madeSafe,
  partOf,
  sourceValue,
  through,
  withParts,
  type Proof,
  type SinkKind,
  type Value,
} from './taint-value.js';

interface Exits {
  func: Func;
  result?: Value;
  whenTrue: Facts<Value>;
  whenFalse: Facts<Value>;
}

/** A call with no input in it matters only if it fetches some, and helpers that do are seldom deep. */
export const MAX_CLEAN_CALL_DEPTH = 3;
/** Inner functions that call each other, as in a bundle, could otherwise be followed thousands deep. */
const MAX_CLOSURE_DEPTH = 12;
const OWN_SANITISER = /^(sanitiz|sanitis|escape|quote)/i;

export class TaintFunction extends TaintLibraryCalls {
  private readonly open: Exits[] = [];

  enter(func: Func, receiver: Value, args: Value[]): Outcome {
    this.facts?.set(RECEIVER_KEY, receiver);
    const { result = CLEAN, whenTrue, whenFalse } = this.body(func, args);
    const after = this.join(whenTrue, whenFalse);
    const keys = func.params.map((param) => bindingOf(param, this.within)?.key ?? '');
    const safeIn = (facts: Facts<Value>, key: string): SinkKind[] => {
      const taints = allTaints(facts?.get(key) ?? CLEAN);
      // A parameter that was given a new value says nothing about the caller's.
      return taints.length === 0 || this.replaced.has(key)
        ? []
        : SINK_KINDS.filter((kind) => taints.every(({ safeFor }) => safeFor.includes(kind)));
    };
    const checked = keys.map((key) => ({ whenTrue: safeIn(whenTrue ?? whenFalse, key), whenFalse: safeIn(whenFalse ?? whenTrue, key) }));
    return {
      result,
      receiver: after?.get(RECEIVER_KEY) ?? CLEAN,
      params: keys.map((key) => (this.replaced.has(key) ? CLEAN : (after?.get(key) ?? CLEAN))),
      checked,
    };
  }

  private body(func: Func, args: Value[]): Exits {
    const exits: Exits = { func, whenTrue: undefined, whenFalse: undefined };
    func.params.forEach((param, at) => this.facts?.set(bindingOf(param, this.within)?.key ?? '', this.parameter(param, func, args[at])));
    this.open.push(exits);
    this.runInner(func);
    this.open.pop();
    exits.whenFalse = this.join(exits.whenFalse, this.facts);
    return exits;
  }

  private parameter(param: Param, func: Func, given = CLEAN): Value {
    const isInput = this.depth === 0 && this.rules.isRequestParam?.(param, func);
    return isInput ? sourceValue(this.step(param.line, `parameter ${spell({ k: 'name', ...param })}`)) : given;
  }

  protected closure(func: Func, args: Value[]): Value {
    if (this.open.length > MAX_CLOSURE_DEPTH || this.open.some((exits) => exits.func === func) || !this.analysis.spend()) return CLEAN;
    const before = copy(this.facts);
    const { result = CLEAN, whenTrue, whenFalse } = this.body(func, args);
    this.facts = this.join(before, this.join(whenTrue, whenFalse));
    return result;
  }

  protected leave({ value: node = { k: 'nil' }, line }: Jump): void {
    const exits = this.open.at(-1);
    if (!exits) return;
    const { whenTrue, whenFalse, value } = this.test(node);
    const last = this.isGo && node.k === 'composite' && !node.type ? (node.entries.at(-1)?.value ?? node) : node;
    const isError = lastName(exits.func.results.at(-1) ?? { k: 'nil' }) === 'error' && !value.proofs;
    if (last.k !== 'nil') exits.whenTrue = this.join(exits.whenTrue, whenTrue);
    if (last.k === 'nil' || !isError) exits.whenFalse = this.join(exits.whenFalse, whenFalse);
    exits.result = either(through(value, this.step(line, 'returned')), exits.result ?? CLEAN);
  }

  protected call(node: Call): Value {
    const { callee, line } = node;
    const receiver = callee.k === 'member' ? this.run(callee.of) : callee.k === 'name' || callee.k === 'func' ? CLEAN : this.run(callee);
    const args = node.args.map(({ key, value }) => ({ key, node: value, value: value.k === 'func' ? CLEAN : this.argument(value) }));
    if (!this.isWorthResolving(node, receiver, args)) return CLEAN;
    const meaning = this.resolver.callee(callee, this.within);
    if (meaning.is === 'closure' && meaning.within === this.within) {
      return this.closure(
        meaning.func,
        arrange(meaning.func, args).map(({ value }) => through(value, this.step(line, `passed to ${spell(callee)}`))),
      );
    }
    const targets = meaning.is === 'symbol' ? this.analysis.bodiesOf(meaning.symbol) : [];
    const label = meaning.is === 'symbol' ? meaning.symbol.label : receiver.isRequest ? `req.${lastName(callee)}` : labelOf(meaning);
    const isAbstract = meaning.is === 'symbol' && Boolean(meaning.symbol.abstract);
    if (targets.length === 0) return this.libraryCall(node, label, receiver, args, isAbstract);
    for (const { node: arg } of args) if (arg.k === 'func') this.closure(arg, []);
    const results = targets.map((target) => this.repositoryCall(node, target, receiver, args, isAbstract));
    return results.reduce(either);
  }

  /** Finding a function of the repository may parse its file. That is wasted on a call with no input that is too deep to be followed. */
  private isWorthResolving({ callee }: Call, receiver: Value, args: Argument[]): boolean {
    if (this.depth < MAX_CLEAN_CALL_DEPTH || callee.k !== 'member' || isTainted(receiver)) return true;
    if (args.some(({ node, value }) => node.k === 'func' || value.isRequest || isTainted(value))) return true;
    return !['module', 'instance'].includes(this.meaning(callee.of).is);
  }

  private argument(node: Node): Value {
    const value = this.run(node);
    return !this.isGo && node.k === 'name' && !isTainted(value) && JS_REQUEST.test(this.label(node))
      ? { ...value, isRequest: true }
      : value;
  }

  private repositoryCall({ callee, line }: Call, target: CodeSymbol, receiver: Value, args: Argument[], isUncertain: boolean): Value {
    const { code } = target;
    if (!code) return CLEAN;
    const arranged = arrange(code, args);
    const step = this.step(line, `passed to ${target.label}`);
    const outcome = this.analysis.enter(
      target,
      through(receiver, step, isUncertain),
      arranged.map(({ value }) => through(value, step, isUncertain)),
      this.depth + 1,
    );
    if (!outcome) return CLEAN;
    const isConstructed = isConstructor(target);
    if (callee.k === 'member' && isTainted(outcome.receiver))
      this.store(isConstructed ? { k: 'name', name: target.code?.receiver ?? '', line } : callee.of, outcome.receiver, 'add');
    // A check character by character is beyond this analysis, so there the function's name is believed.
    const isOpaqueCheck = VALIDATOR_NAME.test(target.name) && contains(code, ({ k }) => k === 'loop');
    const proofs = arranged.flatMap(({ node, value }, at): Proof[] => {
      const [after = CLEAN, checked] = [outcome.params[at], outcome.checked[at]];
      if (!node || !checked) return [];
      if (!isTainted(value) && isTainted(after)) this.store(node, after, 'add');
      const always = checked.whenTrue.filter((kind) => checked.whenFalse.includes(kind));
      if (always.length > 0) this.apply(proofOf(node, true, always));
      if (isOpaqueCheck) return [proofOf(node, lastName(code.results.at(-1) ?? code) !== 'error')];
      return [proofOf(node, true, checked.whenTrue), proofOf(node, false, checked.whenFalse)].filter(({ safeFor }) => safeFor.length > 0);
    });
    const result = isOwnSanitiser(target.name, code) ? madeSafe(outcome.result, kindsNamedIn(target.name)) : outcome.result;
    return { ...(isConstructed ? outcome.receiver : result), proofs: proofs.length > 0 ? proofs : undefined };
  }
}

/** The argument for each parameter, by position or by name. */
function arrange({ params }: Func, args: Argument[]): { node?: Node; value: Value }[] {
  const positional = args.filter(({ key }) => key === undefined);
  const spread = positional.find(({ node }) => node.k === 'op' && node.op === 'spread');
  return params.map(({ name, rest }, at) => {
    if (!rest) return args.find(({ key }) => key === name) ?? positional[at] ?? { value: spread ? partOf(spread.value) : CLEAN };
    const extra = [...positional.slice(at), ...args.filter(({ key }) => key !== undefined && !params.some((param) => param.name === key))];
    return extra.length === 1 && spread
      ? spread
      : {
          value: withParts(
            CLEAN,
            extra.map(({ key, value }, place) => [key ?? String(place), value]),
          ),
        };
  });
}

function isOwnSanitiser(name: string, code: Func): boolean {
  return (
    OWN_SANITISER.test(name) &&
    contains(code, (part) => part.k === 'call' && /replace|^sub$|^translate$|^Map$/i.test(lastName(part.callee)))
  );
}

function kindsNamedIn(name: string): readonly SinkKind[] {
  if (/html|xml/i.test(name)) return [];
  if (/shell|command/i.test(name)) return ['command'];
  if (/path|file/i.test(name)) return ['path'];
  return /sql|ident|literal/i.test(name) ? ['sql'] : SINK_KINDS;
}
