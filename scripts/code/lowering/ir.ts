// The one small language that Go, TypeScript and Python are lowered to, so that each analysis is written once.
// It is plain data, which lets it be cached. Statements and types are nodes like any expression.

export type Family = 'go' | 'js' | 'python';

export interface Name {
  k: 'name';
  name: string;
  line: number;
}
/** `text` is the content of a string, or the spelling of a number or boolean. */
export interface Literal {
  k: 'literal';
  text: string;
}
export interface Member {
  k: 'member';
  of: Node;
  name: string;
  line: number;
  optional?: true;
}
export interface Index {
  k: 'index';
  of: Node;
  key: Node;
  line: number;
  optional?: true;
}
export interface Entry {
  key?: string;
  value: Node;
}
/** An argument has a key where it is passed by name. */
export interface Call {
  k: 'call';
  callee: Node;
  args: Entry[];
  line: number;
}
/**
 * The source's operators, with `&&`, `||`, `!`, `==` and `!=` spelt one way, and: `+` for any interpolation, `each` and `key` for
 * what a loop takes from a collection, `spread`, `slice`, and `other`. In types: `*`, `[]`, `map` and `nullable`.
 */
export interface Op {
  k: 'op';
  op: string;
  args: Node[];
}
/** An object, struct, map, list or tuple. */
export interface Composite {
  k: 'composite';
  entries: Entry[];
  type?: Node;
}
/** `panics` marks a Go type assertion whose failure nothing catches. */
export interface Cast {
  k: 'cast';
  of: Node;
  type: Node;
  line: number;
  panics?: true;
}
export interface Param {
  name: string;
  line: number;
  type?: Node;
  rest?: true;
  decorators?: Node[];
  fallback?: Node;
}
export interface Func {
  k: 'func';
  params: Param[];
  results: Node[];
  body: Node[];
  line: number;
  receiver?: string;
  decorators?: Node[];
}
/** With several targets, each takes the value's element at its position. `declares` names the scope of new variables. */
export interface Assign {
  k: 'assign';
  targets: Node[];
  value?: Node;
  type?: Node;
  declares?: 'block' | 'function';
  line: number;
}
export interface If {
  k: 'if';
  test: Node;
  then: Node;
  otherwise?: Node;
}
/** `once` is a switch: something that `break` leaves. `exhausted` is Python's `else`. */
export interface Loop {
  k: 'loop';
  test?: Node;
  body: Node;
  once?: true;
  exhausted?: Node;
}
export interface Try {
  k: 'try';
  body: Node;
  handlers: Node[];
}
export interface Jump {
  k: 'jump';
  how: 'return' | 'throw' | 'break' | 'continue';
  value?: Node;
  line: number;
}

export type Node =
  | Name
  | Literal
  | Member
  | Index
  | Call
  | Op
  | Composite
  | Cast
  | Func
  | Assign
  | If
  | Loop
  | Try
  | Jump
  | { k: 'nil' }
  | { k: 'module'; from: string }
  | { k: 'block'; body: Node[] };

export const NIL: Node = { k: 'nil' };
export const op = (operator: string, ...args: Node[]): Op => ({ k: 'op', op: operator, args });
export const block = (body: Node[]): Node => ({ k: 'block', body });
export const literal = (text: string): Literal => ({ k: 'literal', text });
export const named = (name: string, line: number): Name => ({ k: 'name', name, line });
export const list = (values: Node[]): Composite => ({ k: 'composite', entries: values.map((value) => ({ value })) });
export const OPAQUE: Node = op('other');

/** A switch as a chain of ifs. A case with no test is the default. */
export function switchOf(cases: { test?: Node; body: Node[] }[]): Loop {
  const fallback = block(cases.find(({ test }) => !test)?.body ?? []);
  const chain = cases.reduceRight(
    (otherwise, { test, body }): Node => (test ? { k: 'if', test, then: block(body), otherwise } : otherwise),
    fallback,
  );
  return { k: 'loop', once: true, body: chain };
}

export function anyOf(tests: Node[]): Node {
  return tests.length === 0 ? OPAQUE : tests.reduce((left, right) => op('||', left, right));
}

export function present<T>(value: T | undefined): T[] {
  return value === undefined ? [] : [value];
}
