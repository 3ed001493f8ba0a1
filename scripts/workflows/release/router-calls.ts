// Routes that are registered by a call: `router.Get("/path", handler)` and `@app.get("/path")`.
import { BINDING_TYPES, ancestorOf, childrenOf, descendantsOf, fieldOf, lineOf } from '../../code/syntax/nodes.js';
import type { SyntaxNode } from '../../code/syntax/parser.js';

export interface Registration {
  /** `ANY` where the registration names none, `RPC` for gRPC. */
  method: string;
  /** With the prefixes that the same file gives it. `…` stands for a part that comes from elsewhere. */
  path: string;
  line: number;
}

const VERB = /^(get|post|put|patch|delete|head|options)$/i;
const ANY_VERB = /^(all|any|handle|handlefunc|route|api_route|websocket)$/i;
const CLIENT = /client|axios|request|fetch|^(\$?http|this\.http|ky|got|session|cy)$/i;
/** Ends the search among names that are defined by each other. */
const MAX_DEPTH = 8;

/** The expression that a name stands for where it is used. */
type Lookup = (name: SyntaxNode) => SyntaxNode | undefined;

export function calledRoutes(root: SyntaxNode): Registration[] {
  const valueOf = lookupIn(root);
  return descendantsOf(root, 'call_expression', 'call').flatMap((call) => {
    const path = registeredPath(call, valueOf);
    const [, inPattern, full] = /^(?:([A-Z]+) )?(…?\/.*)$/.exec(path ?? '') ?? [];
    if (!full) return [];
    const { name } = partsOf(call);
    const chained = call.parent?.parent;
    const options = chained && partsOf(chained).name === 'Methods' ? fieldOf(chained, 'arguments')?.text : undefined;
    const listed = inPattern ?? options ?? (call.type === 'call' ? /\bmethods\s*=\s*[[(]([^\])]*)/.exec(call.text)?.[1] : undefined);
    const methods = VERB.test(name) ? [name] : listed?.match(/get|post|put|patch|delete|head|options/gi);
    return (methods ?? ['ANY']).map((method) => ({ method: method.toUpperCase(), path: full, line: lineOf(call) }));
  });
}

function registeredPath(call: SyntaxNode, valueOf: Lookup): string | undefined {
  const { receiver, name, args } = partsOf(call);
  if (!receiver || !(VERB.test(name) || ANY_VERB.test(name))) return undefined;
  // Express: `router.route('/path').get(show).put(update)`.
  for (let link: SyntaxNode | undefined = receiver; link?.type === 'call_expression'; link = partsOf(link).receiver) {
    if (partsOf(link).name === 'route' && partsOf(link).args.length === 1) return textOf(partsOf(link).args[0], valueOf);
  }
  const isDecorator = call.parent?.type === 'decorator';
  if (!isDecorator && (call.type === 'call' || args.length < 2 || /^route$/i.test(name) || isClientCall(call))) return undefined;
  const [, method = '', path] = /^([A-Z]+ )?((?:…?\/.*)?)$/.exec(textOf(args[0], valueOf) ?? '?') ?? [];
  return path === undefined ? undefined : method + nestingPrefix(call, valueOf) + prefixOf(receiver, valueOf) + path;
}

function lookupIn(root: SyntaxNode): Lookup {
  const bindings = descendantsOf(root, ...BINDING_TYPES).map((node) => ({
    node,
    name: (fieldOf(node, 'name') ?? fieldOf(node, 'left'))?.text,
  }));
  return (use) => {
    const { text, startIndex } = use;
    const visible = bindings.filter(({ node, name }) => {
      const scope = name === text && (ancestorOf(node, 'block', 'statement_block') ?? root);
      return scope && scope.startIndex <= startIndex && startIndex <= scope.endIndex;
    });
    const binding = visible.findLast(({ node }) => node.endIndex <= startIndex) ?? visible[0];
    const value = fieldOf(binding?.node, 'value') ?? fieldOf(binding?.node, 'right');
    return value?.type === 'expression_list' ? childrenOf(value)[0] : value;
  };
}

function textOf(node: SyntaxNode | undefined, valueOf: Lookup, depth = 0): string | undefined {
  if (!node || depth > MAX_DEPTH) return undefined;
  if (node.type === 'identifier') return textOf(valueOf(node), valueOf, depth + 1);
  if (!node.type.startsWith('binary_')) return /^(["'`])(.*)\1$/.exec(node.text)?.[2];
  return childrenOf(node)
    .map((part) => textOf(part, valueOf, depth + 1) ?? '…')
    .join('');
}

function prefixOf(router: SyntaxNode | undefined, valueOf: Lookup, depth = 0): string {
  if (!router || depth > MAX_DEPTH) return '';
  if (router.type === 'identifier') return prefixOf(valueOf(router), valueOf, depth + 1);
  const { receiver, name, args } = partsOf(router);
  if (name === 'Subrouter') return prefixOf(receiver, valueOf, depth + 1);
  if (/^(Group|PathPrefix|basePath)$/.test(name)) return prefixOf(receiver, valueOf, depth + 1) + (textOf(args[0], valueOf) ?? '…');
  return /\b(?:url_)?prefix\s*[=:]\s*["']([^"']*)/.exec(fieldOf(router, 'arguments')?.text ?? '')?.[1] ?? '';
}

/** chi nests routes in `r.Route("/prefix", func…)`. */
function nestingPrefix(call: SyntaxNode, valueOf: Lookup): string {
  const outer = ancestorOf(call, 'func_literal')?.parent?.parent;
  if (!outer) return '';
  const { name, args } = partsOf(outer);
  return nestingPrefix(outer, valueOf) + ((name === 'Route' && textOf(args[0], valueOf)) || '');
}

function partsOf(call: SyntaxNode): { receiver?: SyntaxNode; name: string; args: SyntaxNode[] } {
  const callee = childrenOf(fieldOf(call, 'function'));
  const args = childrenOf(fieldOf(call, 'arguments'));
  return { receiver: callee.length > 1 ? callee[0] : undefined, name: callee.at(-1)?.text ?? '', args };
}

/** A client's `post` looks like a router's, but its result is used, or it ends in data where a handler would stand. */
function isClientCall(call: SyntaxNode): boolean {
  const { receiver, name, args } = partsOf(call);
  if (/^handle/i.test(name)) return false;
  return (
    /^(await_expression|return_statement|variable_declarator|expression_list)$/.test(call.parent?.type ?? '') ||
    (receiver?.type !== 'call_expression' && CLIENT.test(receiver?.text ?? '')) ||
    /^(object|number|nil)$|string/.test(args.at(-1)?.type ?? '')
  );
}
