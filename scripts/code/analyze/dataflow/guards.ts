// Recognises the tests that make input safe: allow-lists, patterns, parsing, and a path kept inside its folder.
import { lastName } from '../../lowering/inspect.js';
import type { Call, Node } from '../../lowering/ir.js';
import { SINK_KINDS, isTainted, type Proof, type Value } from './taint-value.js';

const MEMBERSHIP = /^(includes|has|hasOwnProperty|hasOwn|Contains|ContainsAny|ContainsRune|contains)$/;
const PATTERN = /^(test|match|fullmatch|exec|search|MatchString|Match)$/;
const PREFIX = /^(startswith|is_relative_to)$/;
const SIMPLE_TEXT = /^(is(digit|alnum|alpha|decimal|numeric|identifier|Integer|SafeInteger|Finite|Int|Numeric|Alpha|Alphanumeric|UUID))$/;
export const VALIDATOR_NAME = /^(is|check|ensure|assert)?_?(valid|safe|allowed)/i;

/** `x` in `strings.ToLower(x)` or `x.trim()`: a test of the one is a test of the other. */
function subjectOf(node: Node): Node {
  if (node.k !== 'call' || !/^(to)?(lower|upper|trim|strip|str)(case|space|ing)?$/i.test(lastName(node.callee))) return node;
  return subjectOf(node.args[0]?.value ?? (node.callee.k === 'member' ? node.callee.of : node.callee));
}

export function proofOf(subject: Node, when: boolean, safeFor: Proof['safeFor'] = SINK_KINDS): Proof {
  return { subject: subjectOf(subject), when, safeFor };
}

export function negated({ proofs }: Value): Proof[] | undefined {
  return proofs?.map((proof) => ({ ...proof, when: !proof.when }));
}

/** What `needle in haystack` proves. */
export function membershipProofs([needle, needleValue]: [Node, Value], [haystack, haystackValue]: [Node, Value]): Proof[] {
  if (isTainted(needleValue)) return isTainted(haystackValue) ? [] : [proofOf(needle, true)];
  if (/\.\.|\/|\\/.test(needleValue.text ?? '')) return [proofOf(haystack, false, ['path'])];
  // `base in path.parents`
  return haystack.k === 'member' && haystack.name === 'parents' ? [proofOf(haystack.of, true, ['path'])] : [];
}

/** What the result of a call outside the repository proves. `operands` are its receiver, where it has one, and its arguments. */
export function callProofs(call: Call, operands: [Node, Value][], isGo: boolean): Proof[] {
  const name = lastName(call.callee);
  const tainted = operands.filter(([, value]) => isTainted(value)).map(([node]) => node);
  const texts = operands.filter(([, value]) => !isTainted(value)).map(([, { text }]) => text ?? '');
  const [haystack, needle] = operands.slice(-2);
  if (MEMBERSHIP.test(name) && haystack && needle) return membershipProofs(needle, haystack);
  if (PREFIX.test(name)) return tainted.slice(0, 1).map((node) => proofOf(node, !texts.some((text) => text.startsWith('..')), ['path']));
  if (name === 'commonpath') return tainted.map((node) => proofOf(node, true, ['path']));
  if (name === 'isNaN') return tainted.map((node) => proofOf(node, false));
  if (PATTERN.test(name)) return patternProofs(name, tainted, texts.join(''));
  // In Go these answer with an error, which is nil for good input.
  if (isGo && /^(Atoi|Parse(Int|Uint|Float|Bool)|Validate\w*)$/.test(name)) return tainted.map((node) => proofOf(node, false));
  return SIMPLE_TEXT.test(name) || VALIDATOR_NAME.test(name) ? tainted.map((node) => proofOf(node, true)) : [];
}

/** A pattern vouches for the whole text only when it is anchored at both ends. One that looks for bad characters does so by failing. */
function patternProofs(name: string, subjects: Node[], pattern: string): Proof[] {
  const isAnchored =
    name === 'fullmatch' || (/(\$|\\[zZ])(\/\w*)?\s*$/.test(pattern) && (name === 'match' || /^\/?(\(\?\w+\))?(\^|\\A)/.test(pattern)));
  if (pattern === '' || (isAnchored && !/(?<!\\)\.[*+]/.test(pattern))) return subjects.map((node) => proofOf(node, true));
  return /^\/?\[\^/.test(pattern) ? subjects.map((node) => proofOf(node, false)) : [];
}
