// Walks lowered code, and spells it.
import { block, present, type Func, type Jump, type Node } from './ir.js';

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
