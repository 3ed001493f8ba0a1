import type { Node } from '../../lowering/ir.js';
import { fileOf } from '../../program/symbols.js';
import type { Step } from './trace.js';

/** `code` is reported as a command, but what makes one safe does not make the other so. */
export const SINK_KINDS = ['sql', 'command', 'code', 'template', 'path'] as const;
export type SinkKind = (typeof SINK_KINDS)[number];

export interface Taint {
  /** Where it came in. Taints from one place share this. */
  origin: string;
  steps: Step[];
  safeFor: readonly SinkKind[];
  uncertain?: boolean;
}

/** What a test says about `subject` when it comes out as `when`. */
export interface Proof {
  subject: Node;
  when: boolean;
  safeFor: readonly SinkKind[];
}

export interface Value {
  /** These apply to the value as a whole, and so for every part of it. */
  taints: Taint[];
  /** By name or position. `*` stands for parts whose place is not known. */
  parts?: Map<string, Value>;
  /** The constant text in it, which tells SQL from HTML and `sh` from `ls`. */
  text?: string;
  proofs?: Proof[];
  /** It is the request object, whatever it is called. */
  isRequest?: boolean;
}

export const CLEAN: Value = { taints: [] };
const MAX_TAINTS = 6;
const MAX_TEXT = 300;
const MAX_NESTING = 4;
const MAX_STEPS = 40;

const identity = ({ origin, safeFor }: Taint): string => `${origin}|${safeFor.join()}`;

function distinct(taints: Taint[]): Taint[] {
  if (taints.length < 2) return taints;
  const ranked = taints.toSorted((a, b) => a.safeFor.length - b.safeFor.length);
  const kept: Taint[] = [];
  for (const taint of ranked) {
    if (
      kept.length < MAX_TAINTS &&
      !kept.some((other) => other.origin === taint.origin && other.safeFor.every((kind) => taint.safeFor.includes(kind)))
    )
      kept.push(taint);
  }
  return kept;
}

export function allTaints({ taints, parts }: Value): Taint[] {
  return parts ? distinct([...taints, ...[...parts.values()].flatMap(allTaints)]) : taints;
}

export function isTainted({ taints, parts }: Value): boolean {
  if (taints.some(({ safeFor }) => safeFor.length < SINK_KINDS.length)) return true;
  for (const part of parts?.values() ?? []) if (isTainted(part)) return true;
  return false;
}

/** One value made of all these, as by concatenation. */
export function mixed(values: Value[]): Value {
  const texts = values.flatMap(({ text, parts }) => text ?? [...(parts?.values() ?? [])].flatMap((part) => part.text ?? []));
  return { taints: distinct(values.flatMap(allTaints)), text: texts.length > 0 ? texts.join(' ').slice(0, MAX_TEXT) : undefined };
}

/** A value that is one or the other. */
export function either(a: Value, b: Value): Value {
  if (a === b || b === CLEAN) return a.proofs ? { ...a, proofs: undefined } : a;
  const parts = a.parts || b.parts ? new Map(a.parts) : undefined;
  for (const [key, part] of b.parts ?? []) parts?.set(key, either(part, parts.get(key) ?? CLEAN));
  return { taints: distinct([...a.taints, ...b.taints]), parts, text: a.text ?? b.text, isRequest: a.isRequest ?? b.isRequest };
}

/** The part under `key`, or any part where the key is not known. */
export function partOf({ taints, parts }: Value, key?: string): Value {
  const candidates = key === undefined ? [...(parts?.values() ?? [])] : [parts?.get(key), parts?.get('*')];
  return candidates.reduce((all: Value, part) => (part ? either(part, all) : all), taints.length > 0 ? { taints } : CLEAN);
}

function limited(value: Value, depth: number): Value {
  if (!value.parts) return value;
  return depth === 0
    ? mixed([value])
    : { ...value, parts: new Map([...value.parts].map(([key, part]) => [key, limited(part, depth - 1)])) };
}

export function withParts(value: Value, added: [string, Value][]): Value {
  const parts = new Map(value.parts);
  for (const [key, part] of added) parts.set(key, either(limited(part, MAX_NESTING - 1), parts.get(key) ?? CLEAN));
  return { ...value, parts };
}

function mapTaints(value: Value, change: (taint: Taint) => Taint): Value {
  if (!isTainted(value)) return value;
  const parts = value.parts && new Map([...value.parts].map(([key, part]) => [key, mapTaints(part, change)]));
  return { ...value, taints: value.taints.map(change), parts };
}

export function madeSafe(value: Value, kinds: readonly SinkKind[], origins?: Set<string>): Value {
  return mapTaints(value, (taint) =>
    origins?.has(taint.origin) === false
      ? taint
      : { ...taint, safeFor: SINK_KINDS.filter((kind) => kinds.includes(kind) || taint.safeFor.includes(kind)) },
  );
}

/** Adds a step to each path, unless the path already ends on that line. */
export function through(value: Value, step: Step, uncertain = false): Value {
  return mapTaints(value, (taint) => {
    const last = taint.steps.at(-1);
    const isKnown = (last?.line === step.line && last.within === step.within) || taint.steps.length >= MAX_STEPS;
    return { ...taint, steps: isKnown ? taint.steps : [...taint.steps, step], uncertain: uncertain || taint.uncertain };
  });
}

export function sourceValue(step: Step): Value {
  return { taints: [{ origin: `${fileOf(step.within)}:${step.line}:${step.note}`, steps: [step], safeFor: [] }] };
}

/** Equal for values that lead to the same findings. */
export function fingerprint({ taints, parts, isRequest, text }: Value): string {
  const inner = [...(parts ?? [])].map(([key, part]) => `${key}=${fingerprint(part)}`);
  return `${taints.map(identity).join()}${isRequest ? 'request' : ''}${text?.slice(0, 20) ?? ''}{${inner.join()}}`;
}
