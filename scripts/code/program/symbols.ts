// What can be told of a symbol without resolving anything.
import { present, type Node } from '../lowering/ir.js';
import type { CodeSymbol } from './program.js';

export const CONSTRUCTORS = ['constructor', '__init__'];

export const fileOf = (symbol: CodeSymbol): string => symbol.module.entry.path;
export const isGo = (symbol: CodeSymbol): boolean => symbol.module.entry.family === 'go';
export const isConstructor = ({ name, owner }: CodeSymbol): boolean => owner !== undefined && CONSTRUCTORS.includes(name);

/** A type's own members, in order. Go may declare more methods in other files. */
export function membersInFile({ module, name }: CodeSymbol, kind: 'field' | 'method'): CodeSymbol[] {
  return module.symbols.filter((member) => member.kind === kind && member.owner === name);
}

/** The code that runs as this symbol. */
export function codeRunBy({ code, value, runsAtTopLevel }: CodeSymbol): Node[] {
  return present<Node>(code ?? (runsAtTopLevel ? undefined : value));
}
