// Questions about a syntax node that have one answer for Go, JavaScript, TypeScript and Python.
import { childrenOf, fieldOf } from '../../code/syntax/nodes.js';
import type { SyntaxNode } from '../../code/syntax/parser.js';

export const CALLS = ['call_expression', 'call'];
const STATEMENT_LISTS =
  /^(program|module|block|statement_block|statement_list|switch_default|(switch|expression|type|default|communication)_case)$/;
const COMPARISONS = new Set(['==', '!=', '===', '!==', '<', '<=', '>', '>=', 'in', 'instanceof']);

export function isStatement(node: SyntaxNode): boolean {
  return (
    /_(statement|declaration|definition)$/.test(node.type) &&
    STATEMENT_LISTS.test(node.parent?.type ?? '') &&
    fieldOf(node.parent, 'communication')?.id !== node.id
  );
}

/** The statements of a block, or the one statement that stands in its place. */
export function statementsOf(body: SyntaxNode | undefined): SyntaxNode[] {
  if (!body) return [];
  return STATEMENT_LISTS.test(body.type) ? childrenOf(body).flatMap(statementsOf) : [body];
}

/** Without its parentheses and its `await`. */
export function bare(node: SyntaxNode): SyntaxNode {
  const [inner] = /^(parenthesized_expression|await(_expression)?)$/.test(node.type) ? childrenOf(node) : [];
  return inner ? bare(inner) : node;
}

/** The parent, looking past parentheses. */
export function holderOf(node: SyntaxNode): SyntaxNode | undefined {
  return node.parent?.type === 'parenthesized_expression' ? holderOf(node.parent) : (node.parent ?? undefined);
}

export interface Operation {
  left: SyntaxNode;
  operator: SyntaxNode;
  right: SyntaxNode;
}

export function operationOf(node: SyntaxNode | undefined): Operation | undefined {
  if (!node || !/^(binary_expression|(binary|boolean|comparison)_operator|augmented_assignment.*|assignment_statement)$/.test(node.type))
    return;
  const [left, right, third] = childrenOf(node).filter(({ type }) => type !== 'line_continuation');
  const operator = fieldOf(node, 'operator') ?? fieldOf(node, 'operators');
  return left && right && operator && !third ? { left, operator, right } : undefined;
}

export function logicOf(node: SyntaxNode | undefined): 'and' | 'or' | undefined {
  const operator = operationOf(node)?.operator.text ?? '';
  return ['&&', 'and'].includes(operator) ? 'and' : ['||', 'or', '??'].includes(operator) ? 'or' : undefined;
}

export function isNegation(node: SyntaxNode | undefined): boolean {
  return node?.type === 'not_operator' || (node?.type === 'unary_expression' && node.text.startsWith('!'));
}

export function isComparison(node: SyntaxNode): boolean {
  return node.type === 'comparison_operator' || COMPARISONS.has(operationOf(node)?.operator.text ?? '');
}

export function isLiteral(node: SyntaxNode): boolean {
  return /^(number|integer|float|(int|float|rune)_literal|true|false|null|undefined|none|nil)$/.test(node.type) || isText(node);
}

export function isText(node: SyntaxNode): boolean {
  return /string/.test(node.type);
}

/** What a call names, such as `log.Printf`. Empty for any other node. */
export function calleeOf(node: SyntaxNode | undefined): string {
  return node && CALLS.includes(node.type) ? (fieldOf(node, 'function')?.text ?? '') : '';
}

/** The expression that a statement consists of. */
export function expressionOf(statement: SyntaxNode): SyntaxNode | undefined {
  const [expression] = statement.type === 'expression_statement' ? childrenOf(statement) : [];
  return expression && bare(expression);
}

/** The condition of an `if`, a conditional expression or a comprehension. */
export function conditionOf(node: SyntaxNode | undefined): SyntaxNode | undefined {
  if (!node) return undefined;
  const condition = /^(if_statement|elif_clause|ternary_expression)$/.test(node.type)
    ? fieldOf(node, 'condition')
    : childrenOf(node)[{ conditional_expression: 1, if_clause: 0 }[node.type] ?? -1];
  return condition?.type === 'parenthesized_expression' ? childrenOf(condition)[0] : condition;
}
