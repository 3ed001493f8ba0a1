// Generated from scripts/code/analyze/dataflow/guards.ts by `npm run compile`. Do not edit.
import { lastName } from "../../lowering/inspect.js";
import { SINK_KINDS, isTainted } from "./taint-value.js";
const MEMBERSHIP = /^(includes|has|hasOwnProperty|hasOwn|Contains|ContainsAny|ContainsRune|contains)$/;
const PATTERN = /^(test|match|fullmatch|exec|search|MatchString|Match)$/;
const PREFIX = /^(startswith|is_relative_to)$/;
const SIMPLE_TEXT = /^(is(digit|alnum|alpha|decimal|numeric|identifier|Integer|SafeInteger|Finite|Int|Numeric|Alpha|Alphanumeric|UUID))$/;
export const VALIDATOR_NAME = /^(is|check|ensure|assert)?_?(valid|safe|allowed)/i;
function subjectOf(node) {
  if (node.k !== "call" || !/^(to)?(lower|upper|trim|strip|str)(case|space|ing)?$/i.test(lastName(node.callee))) return node;
  return subjectOf(node.args[0]?.value ?? (node.callee.k === "member" ? node.callee.of : node.callee));
}
export function proofOf(subject, when, safeFor = SINK_KINDS) {
  return { subject: subjectOf(subject), when, safeFor };
}
export function negated({ proofs }) {
  return proofs?.map((proof) => ({ ...proof, when: !proof.when }));
}
export function membershipProofs([needle, needleValue], [haystack, haystackValue]) {
  if (isTainted(needleValue)) return isTainted(haystackValue) ? [] : [proofOf(needle, true)];
  if (/\.\.|\/|\\/.test(needleValue.text ?? "")) return [proofOf(haystack, false, ["path"])];
  return haystack.k === "member" && haystack.name === "parents" ? [proofOf(haystack.of, true, ["path"])] : [];
}
export function callProofs(call, operands, isGo) {
  const name = lastName(call.callee);
  const tainted = operands.filter(([, value]) => isTainted(value)).map(([node]) => node);
  const texts = operands.filter(([, value]) => !isTainted(value)).map(([, { text }]) => text ?? "");
  const [haystack, needle] = operands.slice(-2);
  if (MEMBERSHIP.test(name) && haystack && needle) return membershipProofs(needle, haystack);
  if (PREFIX.test(name)) return tainted.slice(0, 1).map((node) => proofOf(node, !texts.some((text) => text.startsWith("..")), ["path"]));
  if (name === "commonpath") return tainted.map((node) => proofOf(node, true, ["path"]));
  if (name === "isNaN") return tainted.map((node) => proofOf(node, false));
  if (PATTERN.test(name)) return patternProofs(name, tainted, texts.join(""));
  if (isGo && /^(Atoi|Parse(Int|Uint|Float|Bool)|Validate\w*)$/.test(name)) return tainted.map((node) => proofOf(node, false));
  return SIMPLE_TEXT.test(name) || VALIDATOR_NAME.test(name) ? tainted.map((node) => proofOf(node, true)) : [];
}
function patternProofs(name, subjects, pattern) {
  const isAnchored = name === "fullmatch" || /(\$|\\[zZ])(\/\w*)?\s*$/.test(pattern) && (name === "match" || /^\/?(\(\?\w+\))?(\^|\\A)/.test(pattern));
  if (pattern === "" || isAnchored && !/(?<!\\)\.[*+]/.test(pattern)) return subjects.map((node) => proofOf(node, true));
  return /^\/?\[\^/.test(pattern) ? subjects.map((node) => proofOf(node, false)) : [];
}
