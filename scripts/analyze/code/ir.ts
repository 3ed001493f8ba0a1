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

/** The name of the declaration that holds a file's loose statements. */
export const TOP_LEVEL = '(top level)';

export interface Declaration {
  kind: 'function' | 'method' | 'type' | 'variable' | 'field' | 'statements';
  name: string;
  /** The type, object or namespace that it belongs to. */
  owner?: string;
  line: number;
  endLine: number;
  exported: boolean;
  code?: Func;
  type?: Node;
  value?: Node;
  /** The value is computed among the file's loose statements, so its calls are found there. */
  runsAtTopLevel?: true;
  /** A CommonJS export, whose `this` is the module's exports. */
  thisIsModule?: true;
  /** What a type extends, implements or embeds. */
  bases?: Node[];
  /** An interface, or a method with no body. */
  abstract?: true;
  /** Only for the files of a diff. */
  shape?: Shape;
}

export interface Shape {
  text: string;
  signatureHash: string;
  bodyHash: string;
}

export interface Import {
  from: string;
  /** The name in this file: `*` for all of the module's names, empty for none. */
  local: string;
  /** The name in the module. Without it, the module itself. */
  name?: string;
  line: number;
}

export interface LoweredFile {
  declarations: Declaration[];
  imports: Import[];
  /** JavaScript only: what each exported name stands for, and the modules whose names are all passed on. */
  exports: Entry[];
  reexports: string[];
  /** Go only. */
  packageName?: string;
  /** The first line that the grammar could not read. */
  errorLine?: number;
}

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

/** The nodes that run as part of `node`, in order. Types are left out. */
export function partsOf(node: Node): Node[] {
  switch (node.k) {
    case 'member':
    case 'cast':
      return [node.of];
    case 'index':
      return [node.of, node.key];
    case 'call':
      return [node.callee, ...node.args.map(({ value }) => value)];
    case 'op':
      return node.args;
    case 'composite':
      return node.entries.map(({ value }) => value);
    case 'func':
      return [
        ...(node.decorators ?? []),
        ...node.params.flatMap((param) => [...(param.decorators ?? []), ...present(param.fallback)]),
        ...node.body,
      ];
    case 'block':
      return node.body;
    case 'assign':
      return [...present(node.value), ...node.targets];
    case 'if':
      return [node.test, node.then, ...present(node.otherwise)];
    case 'loop':
      return [...present(node.test), node.body, ...present(node.exhausted)];
    case 'try':
      return [node.body, ...node.handlers];
    case 'jump':
      return present(node.value);
    default:
      return [];
  }
}

export function present<T>(value: T | undefined): T[] {
  return value === undefined ? [] : [value];
}

/** Visits `node` and all below it. `visit` returns false to stay out of a node. */
export function walk(node: Node, visit: (node: Node) => unknown): void {
  if (visit(node) !== false) for (const part of partsOf(node)) walk(part, visit);
}

export function contains(node: Node, test: (node: Node) => boolean): boolean {
  return test(node) || partsOf(node).some((part) => contains(part, test));
}

/** The returns of this function, without those of the functions inside it. */
export function returnsOf(func: Pick<Func, 'body'>): Jump[] {
  const found: Jump[] = [];
  walk(block(func.body), (node) => {
    if (node.k === 'jump' && node.how === 'return') found.push(node);
    return node.k !== 'func';
  });
  return found;
}

/** The last name of `a.b.c`. */
export function lastName(node: Node): string {
  return node.k === 'name' || node.k === 'member' ? node.name : '';
}

/** A short spelling for messages, such as `users.find(…).name`. */
export function spell(node: Node): string {
  if (node.k === 'name') return node.name.startsWith('#') ? '…' : node.name;
  if (node.k === 'member') return `${spell(node.of)}.${node.name}`;
  if (node.k === 'index') return `${spell(node.of)}[${node.key.k === 'name' ? spell(node.key) : '…'}]`;
  if (node.k === 'call') return `${spell(node.callee)}(${node.args.length > 0 ? '…' : ''})`;
  if (node.k === 'cast') return spell(node.of);
  if (node.k === 'module') return node.from;
  return node.k === 'op' && node.args.length === 1 && node.args[0] ? spell(node.args[0]) : '…';
}

/** Without package names, which differ from file to file. Go's `interface{}` is lowered to `other`, and is the same as `any`. */
export function typeName(type: Node | undefined): string {
  if (type?.k === 'op') return type.op === 'other' ? 'any' : type.op + typeName(type.args[0]);
  return type ? lastName(type) : '';
}

/** The names of a function's parameter types, an arrow, then those of its results. */
export function signatureOf(func: Func | undefined): string[] {
  return [...(func?.params.map(({ type }) => typeName(type)) ?? []), '→', ...(func?.results.map(typeName) ?? [])];
}
