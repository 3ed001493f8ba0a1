import type { SyntaxNode } from './parser.js';

/** What has parameters and a body, in any of the grammars. */
export const FUNCTION_TYPES = [
  'function_declaration',
  'function_definition',
  'function_expression',
  'method_declaration',
  'method_definition',
  'arrow_function',
  'func_literal',
];

/** What gives a name a value, in any of the grammars. */
export const BINDING_TYPES = ['const_spec', 'var_spec', 'variable_declarator', 'assignment', 'short_var_declaration'];

const isNode = (node: SyntaxNode | null): node is SyntaxNode => node !== null;

/** Counted from 1. */
export function lineOf(node: SyntaxNode): number {
  return node.startPosition.row + 1;
}

/** The named children, without comments. */
export function childrenOf(node: SyntaxNode | null | undefined): SyntaxNode[] {
  return node?.namedChildren.filter(isNode).filter((child) => child.type !== 'comment') ?? [];
}

export function fieldOf(node: SyntaxNode | null | undefined, field: string): SyntaxNode | undefined {
  return node?.childForFieldName(field) ?? undefined;
}

/** In source order. The search runs inside WebAssembly, so it is far quicker than a walk. */
export function descendantsOf(node: SyntaxNode, ...types: string[]): SyntaxNode[] {
  return node.descendantsOfType(types).filter(isNode);
}

export function ancestorOf(node: SyntaxNode, ...types: string[]): SyntaxNode | undefined {
  for (let parent = node.parent; parent; parent = parent.parent) if (types.includes(parent.type)) return parent;
  return undefined;
}
