// The shape of a language's sources, sinks and sanitisers. Patterns match labels: the resolved spelling of an expression, such as
// `net/http.Request.URL` or `child_process.exec` (see `Meaning`).
import type { Func, Param } from '../../lowering/ir.js';
import { mixed, partOf, type SinkKind, type Value } from './taint-value.js';

export interface CallValues {
  label: string;
  /** The last name of the callee, as the source spells it. */
  name: string;
  receiver: Value;
  /** Positional arguments, without a leading Go context. */
  args: Value[];
  /** The label of each of `args`. */
  labels: string[];
  named: Map<string, Value>;
}

export interface Sink {
  kind: SinkKind;
  pattern: RegExp;
  /** The values that must not be tainted. The first argument by default. */
  inputs?: (call: CallValues) => (Value | undefined)[];
}

export interface Rules {
  /** Expressions that are input from a request. A call's label ends in `()`. */
  sources: RegExp[];
  /** Calls that put input into their arguments, or hand it to their callback. */
  fillers: RegExp[];
  sinks: Sink[];
  /** Calls whose result is safe for these sinks. */
  sanitisers: [RegExp, readonly SinkKind[]][];
  /** Whether a framework fills this parameter from the request. */
  isRequestParam?(param: Param, func: Func): boolean;
}

const SHELL = /(^|[/\\])((ba|z|da|k)?sh|cmd(\.exe)?|powershell(\.exe)?|pwsh)$/;
const SQL = /\b(select\b.*\bfrom|insert\s+into|update\b.*\bset|delete\s+from|order\s+by|where|(drop|create|alter)\s+table)\b/is;

export const looksLikeSql = (value: Value | undefined): boolean => SQL.test(value?.text ?? '');

/** The elements of a list whose places are known, else the value itself. */
export function elements(value: Value | undefined): Value[] {
  if (!value?.parts) return value ? [value] : [];
  return [...value.parts.keys()].map((key) => partOf(value, key));
}

/** An argument list is safe, but for its program and for the script that it gives to a shell. Words after the script are data. */
export function commandInputs([program, ...args]: Value[]): (Value | undefined)[] {
  if (!SHELL.test(program?.text ?? '')) return [program];
  const words = args.flatMap(elements);
  const flag = words.findIndex(({ text }) => /^(-\w*c|\/c|-command)$/i.test(text ?? ''));
  return flag >= 0 && words[flag]?.text?.startsWith('-') ? [words[flag + 1]] : [mixed(words)];
}

export const matchesAny = (patterns: RegExp[], label: string): boolean => patterns.some((pattern) => pattern.test(label));

export function firstMatch<T>(table: [RegExp, T][], label: string): T | undefined {
  return label ? table.find(([pattern]) => pattern.test(label))?.[1] : undefined;
}
