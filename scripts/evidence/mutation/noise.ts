// Faults that no sensible test would catch, or that change nothing. Reporting them teaches people to skip the report.
import { FUNCTION_TYPES, ancestorOf, childrenOf, fieldOf } from '../../code/syntax/nodes.js';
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
const CLEAN_UP = /\.(R?Lock|R?Unlock|Close|Stop|unref|Helper)$|[pP]ool\.Put$|^(super|cancel)$/;
const EMPTY = /^(\[\]|\{\}|\(\)|''|""|0|nil|null|undefined|None)$/;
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
function guardsOnlyALoop(condition: string, only: SyntaxNode): boolean {
  const isAboutSize = /\blen\(|\.(length|size)\b|^[\w.]+( != nil)?$/.test(condition);
  return isAboutSize && only.type.startsWith('for_');
}

/** The value that a condition searches, or asks whether it is empty. */
function examinedBy(condition: string): { searched?: string; empty?: string } {
  const searched =
    /^(?:!|not )?(?:strings\.(?:Contains|Has)\w*\(([\w.]+),.*\)|([\w.]+)\.(?:includes|indexOf)\(.*|\w+\.test\(([\w.]+)\)|\S+ (?:not )?in ([\w.]+))$/;
  const empty = /^(?:len\(([\w.]+)\) == 0|([\w.]+)\.(?:length|size) ===? 0|!([\w.]+)\.(?:length|size))$/;
  const captured = (pattern: RegExp): string | undefined =>
    /&&|\|\|| and | or /.test(condition) ? undefined : pattern.exec(condition)?.slice(1).find(Boolean);
  return { searched: captured(searched), empty: captured(empty) };
}

/** Whether the branch only saves work, so that the code after it gives the same answer: `if (!text.includes('%')) return text`. */
export function isShortcut(branch: SyntaxNode): boolean {
  const [only, second] = bodyOf(branch);
  const returned = /^return\b ?(.*?)(, nil)?;?$/.exec(only?.text ?? '')?.[1];
  if (returned === undefined || second || fieldOf(branch, 'alternative')) return false;
  const condition = conditionOf(branch)?.text ?? '';
  const { searched, empty } = examinedBy(condition);
  if (searched) return returned === searched && /^(!|not )| not in |(=== -1|< 0)$/.test(condition);
  // A loop over nothing does nothing either.
  const rest = branch.parent?.text.slice(branch.endIndex - branch.parent.startIndex) ?? '';
  const isLoopedOver = ['range ', ' of ', ' in '].some((word) => rest.includes(word + empty)) && !rest.includes(`${empty}[0]`);
  return empty !== undefined && isLoopedOver && (returned === empty || returned === '' || EMPTY.test(returned));
}

/** Whether the branch does no harm when it is taken needlessly. */
export function isHarmless(branch: SyntaxNode): boolean {
  const [only, second] = bodyOf(branch);
  if (!only || second || fieldOf(branch, 'alternative')) return false;
  const condition = conditionOf(branch)?.text ?? '';
  if (guardsOnlyALoop(condition, only)) return true;
  const [, target, value = ''] = /^(\S+) = (.*?);?$/s.exec(only.text) ?? [];
  if (!target) return false;
  // `if (a !== b) a = b`, `if (b !== undefined) a.b = b`, and a search for what is then replaced.
  const sameAnyway = [`${target} != ${value}`, `${value} != ${target}`, `${value} != undefined`].includes(condition.replace('!==', '!='));
  return sameAnyway || (examinedBy(condition).searched === target && /\.(replace(All)?|Trim(Prefix|Suffix))\(/i.test(value));
}

/** In `list || []` the default mostly serves the type checker. */
export function isEmptyDefault(part: SyntaxNode): boolean {
  return EMPTY.test(part.text);
}

/** Whether moving this boundary changes nothing that another fault does not. */
export function isIdleBoundary(node: SyntaxNode, { left, operator, right }: Operation): boolean {
  // No length is below zero.
  if (/^len\(|\.(length|size)$/.test(left.text) && right.text === '0' && ['>', '<='].includes(operator.text)) return true;
  if (areKnownToDiffer(node, left.text, right.text)) return true;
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

/** An earlier `if (a === b) return`, or an `if (a !== b)` around the node, has dealt with equal values. */
function areKnownToDiffer(node: SyntaxNode, left: string, right: string): boolean {
  const asks = (branch: SyntaxNode, operator: string): boolean =>
    [`${left} ${operator} ${right}`, `${right} ${operator} ${left}`].includes(conditionOf(branch)?.text.replace(/([!=]=)=/, '$1') ?? '');
  for (let at = node; at.parent && !FUNCTION_TYPES.includes(at.type); at = at.parent) {
    if (asks(at.parent, fieldOf(at.parent, 'consequence')?.id === at.id ? '!=' : '==')) return true;
    const earlier = at.previousNamedSibling;
    if (earlier && asks(earlier, '==') && /^(return|continue)_/.test(bodyOf(earlier).at(-1)?.type ?? '')) return true;
  }
  return false;
}

/** JavaScript reads `undefined` past the end of a list, so one more turn of a loop over it seldom shows. */
export function endsLoopAtLength(node: SyntaxNode, { operator, right }: Operation): boolean {
  const loop = ancestorOf(node, 'for_statement', 'while_statement', 'statement_block');
  const isCondition = node.endIndex <= (fieldOf(loop, 'condition')?.endIndex ?? 0);
  return isCondition && operator.text === '<' && /(^|\.)len(gth)?$/.test(right.text);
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
  return fieldOf(assignment, 'left')?.text === '_' || /^(undefined|null|nil|false|''|"")$/.test(value);
}
