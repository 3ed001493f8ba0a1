// Generated from scripts/evidence/mutation/noise.ts by `npm run compile`. Do not edit.
import { childrenOf, fieldOf } from "../../code/syntax/nodes.js";
import {
  bare,
  calleeOf,
  conditionOf,
  expressionOf,
  holderOf,
  isLiteral,
  isText,
  operationOf,
  statementsOf
} from "./syntax.js";
const UNOBSERVED_CALL = /(^|\.)_*(console|s?log|logger|logging|klog|zap|logrus|span|tracer|metrics?|statsd)\b[.(]|[a-z]Logger\.|(^|\.)_*(debug(Log)?|log|trace|sleep|Grow|Gosched)f?$|^make$/i;
const CLEAN_UP = /\.(R?Lock|R?Unlock|Close|Stop|unref|Helper)$|^(super|cancel)$/;
const NOT_RUN = /^(type|type_annotation|type_alias_declaration|interface_declaration|ambient_declaration|decorator|assert_statement|defer_statement)$/;
const NOT_RUN_BY_TESTS = /\b(TYPE_CHECKING|__name__ == ["']__main__|require\.main|import\.meta\.(main|vitest|hot))\b/;
const PLATFORM = /\b(process\??\.platform|sys\.(platform|version_info)|os\.name|runtime\.GO(OS|ARCH)|WIN|is_?windows)\b/i;
export function isNoise(node) {
  if (NOT_RUN.test(node.type) || UNOBSERVED_CALL.test(calleeOf(node))) return true;
  if (node.type === "const_declaration") return true;
  if (node.type !== "if_statement" || fieldOf(node, "alternative")) return false;
  return NOT_RUN_BY_TESTS.test(conditionOf(node)?.text ?? "") || bodyOf(node).every(onlyLogs);
}
const bodyOf = (branch) => statementsOf(fieldOf(branch, "consequence"));
const onlyLogs = (statement) => UNOBSERVED_CALL.test(calleeOf(expressionOf(statement)));
export function asksForPlatform(condition) {
  return PLATFORM.test(condition.text);
}
export function isCallWorthDropping(call) {
  return !UNOBSERVED_CALL.test(calleeOf(call)) && !CLEAN_UP.test(calleeOf(call));
}
export function guardsOnlyALoop(branch) {
  const [only, second] = bodyOf(branch);
  const isAboutSize = /\blen\(|\.(length|size)\b|^[\w.]+( != nil)?$/.test(conditionOf(branch)?.text ?? "");
  return isAboutSize && !second && /^for_/.test(only?.type ?? "") && !fieldOf(branch, "alternative");
}
export function isIdleBoundary(node, { left, operator, right }) {
  if (/^len\(|\.(length|size)$/.test(left.text) && right.text === "0" && [">", "<="].includes(operator.text)) return true;
  const branch = holderOf(node);
  if (!branch || conditionOf(branch)?.id !== node.id) return false;
  const isOperand = (text = "") => [left.text, right.text, `-${left.text}`].includes(text);
  if (branch.type.endsWith("_expression")) return childrenOf(branch).every((part) => bare(part).id === node.id || isOperand(part.text));
  const [only, second] = bodyOf(branch);
  if (!only || second) return false;
  const returned = (statement) => /^return (.*?);?$/.exec(statement?.text ?? "")?.[1];
  const sides = only.text.replace(/;$/, "").split(" = ");
  return sides.length === 2 ? sides.every(isOperand) : isOperand(returned(only)) && isOperand(returned(branch.nextNamedSibling));
}
export function isIdleArithmetic(node) {
  const leaves = (part) => {
    const operation = operationOf(bare(part));
    return operation ? [operation.left, operation.right].flatMap(leaves) : part.type === "expression_list" ? childrenOf(part).flatMap(leaves) : [bare(part)];
  };
  const parts = leaves(node);
  return parts.some((part) => isText(part) || /^time\.[A-Z]\w+$/.test(part.text)) || parts.every(isLiteral);
}
export function setsNothing(assignment) {
  const value = fieldOf(assignment, "right")?.text ?? "";
  return fieldOf(assignment, "left")?.text === "_" || /^(undefined|null|false|''|"")$/.test(value);
}
