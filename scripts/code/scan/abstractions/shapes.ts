// The shapes of functions and structs that do nothing of their own.
import { bindingOf, isGo, returnsOf, spell, typeName, type CodeSymbol, type Node } from '../../analyze/api.js';
import { groupBy } from '../../../shared/group-by.js';
import type { Model } from './model.js';

const unwrap = (node: Node | undefined, ...operators: string[]): Node | undefined =>
  node?.k === 'op' && node.args.length === 1 && operators.includes(node.op) ? unwrap(node.args[0], ...operators) : node;
const isPath = (node: Node): boolean => node.k === 'name' || (node.k === 'member' && isPath(node.of));
const NOT_DATA = /(Handler|Service|UseCase|Error)$/;
const rootOf = (node: Node): Node => (node.k === 'member' ? rootOf(node.of) : node);

/** What a body of one statement returns or does. */
function soleExpression({ code }: CodeSymbol): Node | undefined {
  // Go's named results are lowered to declarations with no value.
  const [only, ...others] = code?.body.filter((node) => node.k !== 'assign' || node.value) ?? [];
  if (others.length > 0) return undefined;
  return unwrap(only?.k === 'jump' && only.how === 'return' ? only.value : only, 'await');
}

/** The callee, where a function only passes its parameters on, unchanged and in order. `target` is the callee in the project. */
export function forwardsTo({ resolver }: Model, symbol: CodeSymbol): { callee: string; target: CodeSymbol | undefined } | undefined {
  const { code, name } = symbol;
  const call = soleExpression(symbol);
  if (!code || call?.k !== 'call' || !isPath(call.callee) || code.decorators?.length || ['main', 'init', 'constructor'].includes(name))
    return undefined;
  const args = call.args.map(({ value }) => unwrap(value, 'spread'));
  if (args.length !== code.params.length || code.params.some(({ fallback }) => fallback)) return undefined;
  if (!args.every((arg, at) => arg?.k === 'name' && arg.name === code.params[at]?.name)) return undefined;
  const root = rootOf(call.callee);
  const meaning = resolver.meaning(call.callee, symbol);
  // A conversion, a built-in, a construction or a call of a callback is no forwarding.
  const isBuiltIn = call.callee.k === 'name' && meaning.is === 'external' && meaning.label === call.callee.name;
  const isType = meaning.is === 'symbol' && meaning.symbol.kind === 'type';
  if (isBuiltIn || isType || (root.k === 'name' && bindingOf(root, symbol)?.param)) return undefined;
  return { callee: spell(call.callee), target: meaning.is === 'symbol' ? meaning.symbol : undefined };
}

/** How many fields a function copies, where all that it does is to copy them under the same names. */
export function copiedFields(symbol: CodeSymbol): number {
  const built = unwrap(soleExpression(symbol), '&');
  if (built?.k !== 'composite') return 0;
  const sources = built.entries.map(({ key, value }) =>
    value.k === 'member' && value.of.k === 'name' && key?.toLowerCase() === value.name.toLowerCase()
      ? bindingOf(value.of, symbol)
      : undefined,
  );
  return sources.every((source) => source && source === sources[0]) ? sources.length : 0;
}

export function returnsConstant(symbol: CodeSymbol): boolean {
  return symbol.code?.params.length === 0 && soleExpression(symbol)?.k === 'literal';
}

/** Whether a function is a switch with one case, beside its default. */
export function dispatchesToOne({ code }: CodeSymbol): boolean {
  const [first, ...others] = code?.body ?? [];
  const statement = first?.k === 'block' ? first.body.at(-1) : first;
  if (others.length > 1 || statement?.k !== 'loop' || !statement.once || statement.body.k !== 'if') return false;
  const { test, otherwise } = statement.body;
  return test.k === 'op' && test.op === '==' && otherwise?.k !== 'if';
}

/** The one concrete type that a function returns behind an interface. */
export function alwaysBuilds({ resolver }: Model, symbol: CodeSymbol): CodeSymbol | undefined {
  const { code } = symbol;
  const declared = code?.results[0] && resolver.instance(code.results[0], symbol);
  if (!code || declared?.is !== 'instance' || !declared.symbol.abstract) return undefined;
  const values = returnsOf(code).map(({ value }) =>
    code.results.length > 1 && value?.k === 'composite' ? value.entries[0]?.value : value,
  );
  const built = values.flatMap((value) => (value && value.k !== 'nil' ? [resolver.meaning(value, symbol)] : []));
  const [only, ...others] = new Set(built.map((meaning) => (meaning.is === 'instance' && !meaning.holder ? meaning.symbol : undefined)));
  return others.length === 0 && !only?.abstract ? only : undefined;
}

/** Groups of data types whose fields have the same names and types. */
export function twinsAmong(model: Model, types: CodeSymbol[]): { types: CodeSymbol[]; fields: number }[] {
  const fieldsOf = (type: CodeSymbol): CodeSymbol[] => model.membersOf(type).filter(({ kind }) => kind === 'field');
  // Two services that each hold a store and a logger are no twins.
  const isData = (type: CodeSymbol): boolean => {
    const hasMethods = model.membersOf(type).some(({ kind }) => kind === 'method');
    const isOpenStruct = isGo(type) && !NOT_DATA.test(type.name) && fieldsOf(type).every(({ exported }) => exported);
    return fieldsOf(type).length >= 2 && (!hasMethods || isOpenStruct);
  };
  const keyOf = (type: CodeSymbol): string =>
    `${isGo(type)} ${fieldsOf(type)
      .map((field) => `${field.name.toLowerCase()} ${typeName(field.type)}`)
      .sort()
      .join()}`;
  return [...groupBy(types.filter(isData), keyOf).values()].flatMap(([first, ...others]) =>
    first && others.length > 0 ? [{ types: [first, ...others], fields: fieldsOf(first).length }] : [],
  );
}
