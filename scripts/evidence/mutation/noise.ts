// Faults that no sensible test would catch, or that change nothing. Reporting them teaches people to skip the report.
import { childrenOf, fieldOf } from '../../code/syntax/nodes.js';
import type { SyntaxNode } from '../../code/syntax/parser.js';
import {
  bare,
  calleeOf,
  conditionOf,
  expressionOf,
  holderOf,
  isLiteral,
  isText,
  operationOf,
  statementsOf,
  type Operation,
} from './syntax.js';

/** Logs, traces, metrics, waits and sizes given in advance. */
const UNOBSERVED_CALL =
  /(^|\.)_*(console|s?log|logger|logging|klog|zap|logrus|span|tracer|metrics?|statsd)\b[.(]|[a-z]Logger\.|(^|\.)_*(debug(Log)?|log|trace|sleep|Grow|Gosched)f?$|^make$/i;
const CLEAN_UP = /\.(R?Lock|R?Unlock|Close|Stop|unref|Helper)$|^(super|cancel)$/;
const NOT_RUN =
  /^(type|type_annotation|type_alias_declaration|interface_declaration|ambient_declaration|decorator|assert_statement|defer_statement)$/;
const NOT_RUN_BY_TESTS = /\b(TYPE_CHECKING|__name__ == ["']__main__|require\.main|import\.meta\.(main|vitest|hot))\b/;
const PLATFORM = /\b(process\??\.platform|sys\.(platform|version_info)|os\.name|runtime\.GO(OS|ARCH)|WIN|is_?windows)\b/i;

/** Whether nothing in this node is worth a fault. */
export function isNoise(node: SyntaxNode): boolean {
  if (NOT_RUN.test(node.type) || UNOBSERVED_CALL.test(calleeOf(node))) return true;
  if (node.type === 'const_declaration') return true;
  if (node.type !== 'if_statement' || fieldOf(node, 'alternative')) return false;
  return NOT_RUN_BY_TESTS.test(conditionOf(node)?.text ?? '') || bodyOf(node).every(onlyLogs);
}

const bodyOf = (branch: SyntaxNode): SyntaxNode[] => statementsOf(fieldOf(branch, 'consequence'));
const onlyLogs = (statement: SyntaxNode): boolean => UNOBSERVED_CALL.test(calleeOf(expressionOf(statement)));

/** One run of the tests sees one platform. */
export function asksForPlatform(condition: SyntaxNode): boolean {
  return PLATFORM.test(condition.text);
}

export function isCallWorthDropping(call: SyntaxNode): boolean {
  return !UNOBSERVED_CALL.test(calleeOf(call)) && !CLEAN_UP.test(calleeOf(call));
}

/** `if len(items) > 0` around a loop over them only saves a step. */
export function guardsOnlyALoop(branch: SyntaxNode): boolean {
  const [only, second] = bodyOf(branch);
  const isAboutSize = /\blen\(|\.(length|size)\b|^[\w.]+( != nil)?$/.test(conditionOf(branch)?.text ?? '');
  return isAboutSize && !second && /^for_/.test(only?.type ?? '') && !fieldOf(branch, 'alternative');
}

/** Whether moving this boundary changes nothing that another fault does not. */
export function isIdleBoundary(node: SyntaxNode, { left, operator, right }: Operation): boolean {
  // No length is below zero.
  if (/^len\(|\.(length|size)$/.test(left.text) && right.text === '0' && ['>', '<='].includes(operator.text)) return true;
  // In `if (a > max) a = max` and `a > b ? a : b`, both ways give the same value where the two are equal.
  const branch = holderOf(node);
  if (!branch || conditionOf(branch)?.id !== node.id) return false;
  const isOperand = (text = ''): boolean => [left.text, right.text, `-${left.text}`].includes(text);
  if (branch.type.endsWith('_expression')) return childrenOf(branch).every((part) => bare(part).id === node.id || isOperand(part.text));
  const [only, second] = bodyOf(branch);
  if (!only || second) return false;
  const returned = (statement: SyntaxNode | null): string | undefined => /^return (.*?);?$/.exec(statement?.text ?? '')?.[1];
  const sides = only.text.replace(/;$/, '').split(' = ');
  return sides.length === 2 ? sides.every(isOperand) : isOperand(returned(only)) && isOperand(returned(branch.nextNamedSibling));
}

/** Joined text, and a constant spelled as a product, such as `5 * 60`. */
export function isIdleArithmetic(node: SyntaxNode): boolean {
  const leaves = (part: SyntaxNode): SyntaxNode[] => {
    const operation = operationOf(bare(part));
    return operation
      ? [operation.left, operation.right].flatMap(leaves)
      : part.type === 'expression_list'
        ? childrenOf(part).flatMap(leaves)
        : [bare(part)];
  };
  const parts = leaves(node);
  return parts.some((part) => isText(part) || /^time\.[A-Z]\w+$/.test(part.text)) || parts.every(isLiteral);
}

/** A field that was never set reads much like one set to nothing. */
export function setsNothing(assignment: SyntaxNode): boolean {
  const value = fieldOf(assignment, 'right')?.text ?? '';
  return fieldOf(assignment, 'left')?.text === '_' || /^(undefined|null|false|''|"")$/.test(value);
}
