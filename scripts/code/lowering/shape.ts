// Hashes of a declaration that stay the same under whatever a formatter does: spaces, comments, quotes, semicolons, trailing
// commas and spare parentheses. Nesting is hashed, so parentheses and indentation that change the meaning still count.
import { createHash } from 'node:crypto';
import { oneLine } from '../../shared/markdown.js';
import type { Shape } from './declarations.js';
import type { Syntax } from './syntax.js';

const MEANINGLESS = new Set(['empty_statement', 'string_end']);
const WRAPPERS = new Set(['parenthesized_expression', 'parenthesized_type', 'formal_parameters', 'required_parameter', 'union_type']);
const SAME_AS: Record<string, string> = { expression_list: 'tuple', pattern_list: 'tuple_pattern' };
const MAX_TEXT = 300;

function isDocstring(node: Syntax): boolean {
  return node.type === 'expression_statement' && node.first?.type === 'string' && /^[ru]?("""|''')/i.test(node.text);
}

function addTokens(node: Syntax, leftOut: ReadonlySet<Syntax>, tokens: string[]): void {
  if (leftOut.has(node) || MEANINGLESS.has(node.type) || isDocstring(node)) return;
  if (node.type === 'string_start') tokens.push(node.text.replace(/["']/g, '').toLowerCase());
  else if (node.type === 'string_content') tokens.push(node.text.replace(/\\(["'])/g, '$1'));
  else if (node.type === 'string' && !node.child('string_start')) tokens.push(`"${node.text.slice(1, -1).replace(/\\(["'])/g, '$1')}`);
  else if (node.type === 'jsx_text') tokens.push(...node.text.split(/\s+/).filter(Boolean));
  else if (node.isToken) tokens.push(node.isNamed ? node.text : node.type);
  else {
    const nests = !WRAPPERS.has(node.type);
    if (nests) tokens.push(`<${SAME_AS[node.type] ?? node.type}`);
    for (const child of node.all) if (nests || child.type !== '|') addTokens(child, leftOut, tokens);
    if (nests) tokens.push('>');
  }
}

function hashOf(nodes: Syntax[], leftOut: Syntax[]): string {
  const tokens: string[] = [];
  const skipped = new Set(leftOut);
  for (const node of nodes) addTokens(node, skipped, tokens);
  return createHash('sha1').update(tokens.join('\0')).digest('base64url').slice(0, 16);
}

/** The parts of the source that make up a declaration. */
export interface Extent {
  node: Syntax;
  /** Parts of `node` that are no part of its signature. */
  body?: Syntax[];
  /** Parts of `node` that are declarations of their own. */
  nested?: Syntax[];
  /** Decorators and overloads: signature, though outside `node`. */
  before?: Syntax[];
  /** What else decides its value, such as a constant's place in an `iota` group. */
  salt?: string;
}

export function shapeOf({ node, body = [], nested = [], before = [], salt = '' }: Extent): Shape {
  const end = Math.min(node.end, ...[...body, ...nested].map(({ start }) => start));
  return {
    text: oneLine(node.source.slice(node.start, Math.min(end, node.start + MAX_TEXT * 4)), MAX_TEXT).replace(/\s*(=>|[:={])$/, ''),
    signatureHash: hashOf([...before, node], [...body, ...nested]),
    bodyHash: hashOf(body, nested) + salt,
  };
}
