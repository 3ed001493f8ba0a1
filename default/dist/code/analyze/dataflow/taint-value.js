// Generated from scripts/code/analyze/dataflow/taint-value.ts by `npm run compile`. Do not edit.
import { fileOf } from "../../program/symbols.js";
export const SINK_KINDS = ["sql", "command", "code", "template", "path"];
export const CLEAN = { taints: [] };
const MAX_TAINTS = 6;
const MAX_TEXT = 300;
const MAX_NESTING = 4;
const MAX_STEPS = 40;
const identity = ({ origin, safeFor }) => `${origin}|${safeFor.join()}`;
function distinct(taints) {
  if (taints.length < 2) return taints;
  const ranked = taints.toSorted((a, b) => a.safeFor.length - b.safeFor.length);
  const kept = [];
  for (const taint of ranked) {
    if (kept.length < MAX_TAINTS && !kept.some((other) => other.origin === taint.origin && other.safeFor.every((kind) => taint.safeFor.includes(kind))))
      kept.push(taint);
  }
  return kept;
}
export function allTaints({ taints, parts }) {
  return parts ? distinct([...taints, ...[...parts.values()].flatMap(allTaints)]) : taints;
}
export function isTainted({ taints, parts }) {
  if (taints.some(({ safeFor }) => safeFor.length < SINK_KINDS.length)) return true;
  for (const part of parts?.values() ?? []) if (isTainted(part)) return true;
  return false;
}
export function mixed(values) {
  const texts = values.flatMap(({ text, parts }) => text ?? [...parts?.values() ?? []].flatMap((part) => part.text ?? []));
  return { taints: distinct(values.flatMap(allTaints)), text: texts.length > 0 ? texts.join(" ").slice(0, MAX_TEXT) : void 0 };
}
export function either(a, b) {
  if (a === b || b === CLEAN) return a.proofs ? { ...a, proofs: void 0 } : a;
  const parts = a.parts || b.parts ? new Map(a.parts) : void 0;
  for (const [key, part] of b.parts ?? []) parts?.set(key, either(part, parts.get(key) ?? CLEAN));
  return { taints: distinct([...a.taints, ...b.taints]), parts, text: a.text ?? b.text, isRequest: a.isRequest ?? b.isRequest };
}
export function partOf({ taints, parts }, key) {
  const candidates = key === void 0 ? [...parts?.values() ?? []] : [parts?.get(key), parts?.get("*")];
  return candidates.reduce((all, part) => part ? either(part, all) : all, taints.length > 0 ? { taints } : CLEAN);
}
function limited(value, depth) {
  if (!value.parts) return value;
  return depth === 0 ? mixed([value]) : { ...value, parts: new Map([...value.parts].map(([key, part]) => [key, limited(part, depth - 1)])) };
}
export function withParts(value, added) {
  const parts = new Map(value.parts);
  for (const [key, part] of added) parts.set(key, either(limited(part, MAX_NESTING - 1), parts.get(key) ?? CLEAN));
  return { ...value, parts };
}
function mapTaints(value, change) {
  if (!isTainted(value)) return value;
  const parts = value.parts && new Map([...value.parts].map(([key, part]) => [key, mapTaints(part, change)]));
  return { ...value, taints: value.taints.map(change), parts };
}
export function madeSafe(value, kinds, origins) {
  return mapTaints(
    value,
    (taint) => origins?.has(taint.origin) === false ? taint : { ...taint, safeFor: SINK_KINDS.filter((kind) => kinds.includes(kind) || taint.safeFor.includes(kind)) }
  );
}
export function through(value, step, uncertain = false) {
  return mapTaints(value, (taint) => {
    const last = taint.steps.at(-1);
    const isKnown = last?.line === step.line && last.within === step.within || taint.steps.length >= MAX_STEPS;
    return { ...taint, steps: isKnown ? taint.steps : [...taint.steps, step], uncertain: uncertain || taint.uncertain };
  });
}
export function sourceValue(step) {
  return { taints: [{ origin: `${fileOf(step.within)}:${step.line}:${step.note}`, steps: [step], safeFor: [] }] };
}
export function fingerprint({ taints, parts, isRequest, text }) {
  const inner = [...parts ?? []].map(([key, part]) => `${key}=${fingerprint(part)}`);
  return `${taints.map(identity).join()}${isRequest ? "request" : ""}${text?.slice(0, 20) ?? ""}{${inner.join()}}`;
}
