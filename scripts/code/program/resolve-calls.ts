// What a call gives back.
import { lastName, returnsOf } from '../lowering/inspect.js';
import type { Call, Func } from '../lowering/ir.js';
import { UNKNOWN, labelOf, type Meaning } from './meaning.js';
import type { CodeSymbol } from './program.js';
import type { Resolving } from './resolving.js';

const GIVES_ELEMENT = new Set(['get', 'find', 'findLast', 'at', 'pop', 'shift', 'setdefault']);
const GIVES_LIST = new Set(['filter', 'slice', 'concat', 'sort', 'toSorted', 'reverse', 'values', 'copy', 'splice']);

export function resultOf(resolver: Resolving, { callee: node, args }: Call, within: CodeSymbol, position: number): Meaning {
  if (node.k === 'name' && node.name === 'super') return resolver.baseOf(within);
  const receiver = node.k === 'member' ? resolver.meaning(node.of, within) : undefined;
  if (receiver && 'element' in receiver && GIVES_ELEMENT.has(lastName(node))) return receiver.element();
  if (receiver && 'element' in receiver && GIVES_LIST.has(lastName(node))) return { is: 'list', element: receiver.element };
  const callee = resolver.callee(node, within);
  if (callee.is === 'closure') return returnedBy(resolver, callee.func, callee.within, position);
  if (callee.is === 'symbol') {
    const { symbol } = callee;
    const isConstructed =
      symbol.kind === 'type' || (symbol.module.entry.family === 'js' && symbol.module.symbols.some(({ owner }) => owner === symbol.name));
    return isConstructed || !symbol.code ? { is: 'instance', symbol } : returnedBy(resolver, symbol.code, symbol, position);
  }
  const label = labelOf(callee);
  if (args[0] && ['append', 'util.promisify', 'Object.freeze', 'sorted'].includes(label)) return resolver.meaning(args[0].value, within);
  return position > 0 ? UNKNOWN : { is: callee.is === 'external' ? 'external' : 'unknown', label: `${label || '?'}()` };
}

export function returnedBy(resolver: Resolving, func: Func, within: CodeSymbol, position: number): Meaning {
  const type = func.results[position];
  if (type) return resolver.instance(type, within);
  const value = returnsOf(func).find((jump) => jump.value && jump.value.k !== 'nil')?.value;
  const meaning = value && position === 0 ? resolver.meaning(value, within) : UNKNOWN;
  return meaning.is === 'unknown' ? UNKNOWN : { ...meaning, holder: undefined };
}
