// Generated from scripts/code/syntax/nodes.ts by `npm run compile`. Do not edit.
export const FUNCTION_TYPES = [
  "function_declaration",
  "function_definition",
  "function_expression",
  "method_declaration",
  "method_definition",
  "arrow_function",
  "func_literal"
];
export const BINDING_TYPES = ["const_spec", "var_spec", "variable_declarator", "assignment", "short_var_declaration"];
const isNode = (node) => node !== null;
export function lineOf(node) {
  return node.startPosition.row + 1;
}
export function childrenOf(node) {
  return node?.namedChildren.filter(isNode).filter((child) => child.type !== "comment") ?? [];
}
export function fieldOf(node, field) {
  return node?.childForFieldName(field) ?? void 0;
}
export function descendantsOf(node, ...types) {
  return node.descendantsOfType(types).filter(isNode);
}
export function ancestorOf(node, ...types) {
  for (let parent = node.parent; parent; parent = parent.parent) if (types.includes(parent.type)) return parent;
  return void 0;
}
