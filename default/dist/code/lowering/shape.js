// Generated from scripts/code/lowering/shape.ts by `npm run compile`. Do not edit.
import { createHash } from "node:crypto";
import { oneLine } from "../../shared/markdown.js";
const MEANINGLESS = /* @__PURE__ */ new Set(["empty_statement", "string_end"]);
const WRAPPERS = /* @__PURE__ */ new Set(["parenthesized_expression", "parenthesized_type", "formal_parameters", "required_parameter", "union_type"]);
const SAME_AS = { expression_list: "tuple", pattern_list: "tuple_pattern" };
const MAX_TEXT = 300;
function isDocstring(node) {
  return node.type === "expression_statement" && node.first?.type === "string" && /^[ru]?("""|''')/i.test(node.text);
}
function addTokens(node, leftOut, tokens) {
  if (leftOut.has(node) || MEANINGLESS.has(node.type) || isDocstring(node)) return;
  if (node.type === "string_start") tokens.push(node.text.replace(/["']/g, "").toLowerCase());
  else if (node.type === "string_content") tokens.push(node.text.replace(/\\(["'])/g, "$1"));
  else if (node.type === "string" && !node.child("string_start")) tokens.push(`"${node.text.slice(1, -1).replace(/\\(["'])/g, "$1")}`);
  else if (node.type === "jsx_text") tokens.push(...node.text.split(/\s+/).filter(Boolean));
  else if (node.isToken) tokens.push(node.isNamed ? node.text : node.type);
  else {
    const nests = !WRAPPERS.has(node.type);
    if (nests) tokens.push(`<${SAME_AS[node.type] ?? node.type}`);
    for (const child of node.all) if (nests || child.type !== "|") addTokens(child, leftOut, tokens);
    if (nests) tokens.push(">");
  }
}
function hashOf(nodes, leftOut) {
  const tokens = [];
  const skipped = new Set(leftOut);
  for (const node of nodes) addTokens(node, skipped, tokens);
  return createHash("sha1").update(tokens.join("\0")).digest("base64url").slice(0, 16);
}
export function shapeOf({ node, body = [], nested = [], before = [], salt = "" }) {
  const end = Math.min(node.end, ...[...body, ...nested].map(({ start }) => start));
  return {
    text: oneLine(node.source.slice(node.start, Math.min(end, node.start + MAX_TEXT * 4)), MAX_TEXT).replace(/\s*(=>|[:={])$/, ""),
    signatureHash: hashOf([...before, node], [...body, ...nested]),
    bodyHash: hashOf(body, nested) + salt
  };
}
