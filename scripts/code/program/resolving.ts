import type { Node } from '../lowering/ir.js';
import type { Meaning } from './meaning.js';
import type { Names } from './names.js';
import type { CodeSymbol, Module, Program } from './program.js';

/** What the `resolve-…` files ask of the resolver that calls them. */
export interface Resolving {
  readonly program: Program;
  readonly names: Names;
  meaning(node: Node, within: CodeSymbol): Meaning;
  callee(node: Node, within: CodeSymbol): Meaning;
  instance(type: Node, within: CodeSymbol): Meaning;
  member(of: Meaning, name: string): Meaning;
  baseOf(within: CodeSymbol): Meaning;
  basesOf(type: CodeSymbol): Meaning[];
  fileScope(module: Module): CodeSymbol;
}
