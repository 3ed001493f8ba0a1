// Generated from scripts/evidence/mutation/syntax.ts by `npm run compile`. Do not edit.
import { childrenOf, fieldOf } from "../../code/syntax/nodes.js";
export const CALLS = ["call_expression", "call"];
const STATEMENT_LISTS = /^(program|module|block|statement_block|statement_list|switch_default|(switch|expression|type|default|communication)_case)$/;
const COMPARISONS = /* @__PURE__ */ new Set(["==", "!=", "===", "!==", "<", "<=", ">", ">=", "in", "instanceof"]);
export function isStatement(node) {
  return /_(statement|declaration|definition)$/.test(node.type) && STATEMENT_LISTS.test(node.parent?.type ?? "") && fieldOf(node.parent, "communication")?.id !== node.id;
}
export function statementsOf(body) {
  if (!body) return [];
  return STATEMENT_LISTS.test(body.type) ? childrenOf(body).flatMap(statementsOf) : [body];
}
export function bare(node) {
  const [inner] = /^(parenthesized_expression|await(_expression)?)$/.test(node.type) ? childrenOf(node) : [];
  return inner ? bare(inner) : node;
}
export function holderOf(node) {
  return node.parent?.type === "parenthesized_expression" ? holderOf(node.parent) : node.parent ?? void 0;
}
export function operationOf(node) {
  if (!node || !/^(binary_expression|(binary|boolean|comparison)_operator|augmented_assignment.*|assignment_statement)$/.test(node.type))
    return;
  const [left, right, third] = childrenOf(node).filter(({ type }) => type !== "line_continuation");
  const operator = fieldOf(node, "operator") ?? fieldOf(node, "operators");
  return left && right && operator && !third ? { left, operator, right } : void 0;
}
export function logicOf(node) {
  const operator = operationOf(node)?.operator.text ?? "";
  return ["&&", "and"].includes(operator) ? "and" : ["||", "or", "??"].includes(operator) ? "or" : void 0;
}
export function isNegation(node) {
  return node?.type === "not_operator" || node?.type === "unary_expression" && node.text.startsWith("!");
}
export function isComparison(node) {
  return node.type === "comparison_operator" || COMPARISONS.has(operationOf(node)?.operator.text ?? "");
}
export function isLiteral(node) {
  return /^(number|integer|float|(int|float|rune)_literal|true|false|null|undefined|none|nil)$/.test(node.type) || isText(node);
}
export function isText(node) {
  return /string/.test(node.type);
}
export function calleeOf(node) {
  return node && CALLS.includes(node.type) ? fieldOf(node, "function")?.text ?? "" : "";
}
export function expressionOf(statement) {
  const [expression] = statement.type === "expression_statement" ? childrenOf(statement) : [];
  return expression && bare(expression);
}
export function conditionOf(node) {
  if (!node) return void 0;
  const condition = /^(if_statement|elif_clause|ternary_expression)$/.test(node.type) ? fieldOf(node, "condition") : childrenOf(node)[{ conditional_expression: 1, if_clause: 0 }[node.type] ?? -1];
  return condition?.type === "parenthesized_expression" ? childrenOf(condition)[0] : condition;
}
