// Generated from scripts/evidence/mutation/noise.ts by `npm run compile`. Do not edit.
import { FUNCTION_TYPES, ancestorOf, childrenOf, fieldOf } from "../../code/syntax/nodes.js";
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
const CLEAN_UP = /\.(R?Lock|R?Unlock|Close|Stop|unref|Helper)$|[pP]ool\.Put$|^(super|cancel)$/;
const EMPTY = /^(\[\]|\{\}|\(\)|''|""|0|nil|null|undefined|None)$/;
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
function guardsOnlyALoop(condition, only) {
  const isAboutSize = /\blen\(|\.(length|size)\b|^[\w.]+( != nil)?$/.test(condition);
  return isAboutSize && only.type.startsWith("for_");
}
function examinedBy(condition) {
  const searched = /^(?:!|not )?(?:strings\.(?:Contains|Has)\w*\(([\w.]+),.*\)|([\w.]+)\.(?:includes|indexOf)\(.*|\w+\.test\(([\w.]+)\)|\S+ (?:not )?in ([\w.]+))$/;
  const empty = /^(?:len\(([\w.]+)\) == 0|([\w.]+)\.(?:length|size) ===? 0|!([\w.]+)\.(?:length|size))$/;
  const captured = (pattern) => /&&|\|\|| and | or /.test(condition) ? void 0 : pattern.exec(condition)?.slice(1).find(Boolean);
  return { searched: captured(searched), empty: captured(empty) };
}
export function isShortcut(branch) {
  const [only, second] = bodyOf(branch);
  const returned = /^return\b ?(.*?)(, nil)?;?$/.exec(only?.text ?? "")?.[1];
  if (returned === void 0 || second || fieldOf(branch, "alternative")) return false;
  const condition = conditionOf(branch)?.text ?? "";
  const { searched, empty } = examinedBy(condition);
  if (searched) return returned === searched && /^(!|not )| not in |(=== -1|< 0)$/.test(condition);
  const rest = branch.parent?.text.slice(branch.endIndex - branch.parent.startIndex) ?? "";
  const isLoopedOver = ["range ", " of ", " in "].some((word) => rest.includes(word + empty)) && !rest.includes(`${empty}[0]`);
  return empty !== void 0 && isLoopedOver && (returned === empty || returned === "" || EMPTY.test(returned));
}
export function isHarmless(branch) {
  const [only, second] = bodyOf(branch);
  if (!only || second || fieldOf(branch, "alternative")) return false;
  const condition = conditionOf(branch)?.text ?? "";
  if (guardsOnlyALoop(condition, only)) return true;
  const [, target, value = ""] = /^(\S+) = (.*?);?$/s.exec(only.text) ?? [];
  if (!target) return false;
  const sameAnyway = [`${target} != ${value}`, `${value} != ${target}`, `${value} != undefined`].includes(condition.replace("!==", "!="));
  return sameAnyway || examinedBy(condition).searched === target && /\.(replace(All)?|Trim(Prefix|Suffix))\(/i.test(value);
}
export function isEmptyDefault(part) {
  return EMPTY.test(part.text);
}
export function isIdleBoundary(node, { left, operator, right }) {
  if (/^len\(|\.(length|size)$/.test(left.text) && right.text === "0" && [">", "<="].includes(operator.text)) return true;
  if (areKnownToDiffer(node, left.text, right.text)) return true;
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
function areKnownToDiffer(node, left, right) {
  const asks = (branch, operator) => [`${left} ${operator} ${right}`, `${right} ${operator} ${left}`].includes(conditionOf(branch)?.text.replace(/([!=]=)=/, "$1") ?? "");
  for (let at = node; at.parent && !FUNCTION_TYPES.includes(at.type); at = at.parent) {
    if (asks(at.parent, fieldOf(at.parent, "consequence")?.id === at.id ? "!=" : "==")) return true;
    const earlier = at.previousNamedSibling;
    if (earlier && asks(earlier, "==") && /^(return|continue)_/.test(bodyOf(earlier).at(-1)?.type ?? "")) return true;
  }
  return false;
}
export function endsLoopAtLength(node, { operator, right }) {
  const loop = ancestorOf(node, "for_statement", "while_statement", "statement_block");
  const isCondition = node.endIndex <= (fieldOf(loop, "condition")?.endIndex ?? 0);
  return isCondition && operator.text === "<" && /(^|\.)len(gth)?$/.test(right.text);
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
  return fieldOf(assignment, "left")?.text === "_" || /^(undefined|null|nil|false|''|"")$/.test(value);
}
