// Everything in one file that feeds a call: its arguments, and what their variables were given.
import { FUNCTION_TYPES, ancestorOf, childrenOf, descendantsOf, fieldOf } from '../../syntax/nodes.js';
import type { SyntaxNode } from '../../syntax/parser.js';

const MOST_STEPS = 4;
const WRITES = ['short_var_declaration', 'assignment_statement', 'var_spec', 'const_spec', 'variable_declarator', 'assignment_expression'];
const NAMES = ['identifier', 'shorthand_property_identifier'];
const NOT_SETTINGS = new Set(['_', 'err', 'ctx', 'logger', 'log']);

export const STRINGS = ['interpreted_string_literal', 'raw_string_literal', 'string', 'template_string'];

export function stringOf(node: SyntaxNode | undefined): string | undefined {
  return node && STRINGS.includes(node.type) ? node.text.slice(1, -1) : undefined;
}

export function within(nodes: SyntaxNode[], ...types: string[]): SyntaxNode[] {
  const found = nodes.flatMap((node) => descendantsOf(node, ...types));
  return [...new Map(found.map((node) => [node.id, node])).values()].sort((a, b) => a.startIndex - b.startIndex);
}

const contains = (outer: SyntaxNode, inner: SyntaxNode): boolean =>
  outer.startIndex <= inner.startIndex && inner.endIndex <= outer.endIndex;

/** Whether `node` is in a branch that `call` is not in. */
export function isConditional(node: SyntaxNode, call: SyntaxNode): boolean {
  const branch = ancestorOf(node, 'if_statement', 'expression_case', 'switch_case', 'ternary_expression');
  const guard = ancestorOf(node, 'spread_element');
  return (branch !== undefined && !contains(branch, call)) || (guard?.text.includes('&&') ?? false);
}

/** The variable that a statement writes to or calls a method on: `opts` for `opts.TLSConfig = …` and `opts.SetTLSConfig(…)`. */
function subjectsOf(node: SyntaxNode): string[] {
  const target =
    node.type === 'expression_statement' ? fieldOf(childrenOf(node)[0], 'function') : (fieldOf(node, 'left') ?? fieldOf(node, 'name'));
  if (node.type === 'expression_statement' && !/\.(Set|Apply|With)\w*$/.test(target?.text ?? '')) return [];
  return target?.text.split(',').flatMap((part) => /[\w$]+/.exec(part)?.[0] ?? []) ?? [];
}

export class Settings {
  private readonly writes: { node: SyntaxNode; subjects: string[]; scope: SyntaxNode | undefined }[];
  private readonly functions: SyntaxNode[];

  constructor(root: SyntaxNode) {
    this.functions = childrenOf(root).filter(({ type }) => type === 'function_declaration');
    this.writes = descendantsOf(root, ...WRITES, 'expression_statement')
      .map((node) => ({ node, subjects: subjectsOf(node) }))
      .filter(({ subjects }) => subjects.length > 0)
      .map((write) => ({ ...write, scope: ancestorOf(write.node, ...FUNCTION_TYPES) }));
  }

  /** `seeds`, then the statements and the file's own functions that they draw on. */
  feeding(seeds: SyntaxNode[]): SyntaxNode[] {
    const found = new Map(seeds.map((seed) => [seed.id, seed]));
    let latest = seeds;
    for (let step = 0; step < MOST_STEPS; step++) {
      const names = within(latest, ...NAMES).filter(({ text }) => !NOT_SETTINGS.has(text));
      latest = names.flatMap((name) => this.sourcesOf(name)).filter((node) => !found.has(node.id) && found.set(node.id, node));
    }
    return [...found.values()];
  }

  private sourcesOf(name: SyntaxNode): SyntaxNode[] {
    const { text } = name;
    const visible = this.writes.filter(({ subjects, scope }) => subjects.includes(text) && (!scope || contains(scope, name)));
    const local = visible.filter(({ scope }) => scope);
    if (visible.length > 0) return (local.length > 0 ? local : visible).map(({ node }) => node);
    return this.functions.filter((node) => fieldOf(node, 'name')?.text === text && !contains(node, name));
  }
}
