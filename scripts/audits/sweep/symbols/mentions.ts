// What a skill or a library file says about Go symbols.
import { childrenOf, descendantsOf, fieldOf, lineOf } from '../../../code/syntax/nodes.js';
import type { SourceParser, SyntaxNode } from '../../../code/syntax/parser.js';
import { membersOf, receiverOf, signatureOf, type Signature } from './go-api.js';

export interface Mention {
  line: number;
  /** Undefined for a bare name, which may be any symbol or member of the library. */
  qualifier?: string;
  name: string;
  member?: string;
  signature?: Signature;
  /** Of a call in an example. */
  arguments?: number;
  /** The methods called in turn on that call's result. */
  chain?: { name: string; arguments: number }[];
  /** From `<!-- symbols: REPOSITORY TAG -->`, which applies up to the next heading. */
  release?: { repository: string; tag: string };
}

/** A Go block is declarations or statements. Gives the form of it that parses, if either does. */
function parseExample<T>(parser: SourceParser, code: string, use: (root: SyntaxNode) => T): T | undefined {
  for (const source of [`${code}\n`, `func _() { ${code}\n}\n`]) {
    const result = parser.parse(source, (root) => (root.hasError ? undefined : use(root)));
    if (result !== undefined) return result;
  }
  return undefined;
}

/** A block that opens with `package NAME` lists that package's declarations, functions with no body. */
function declaredIn(root: SyntaxNode): Mention[] {
  const qualifier = childrenOf(root).find(({ type }) => type === 'package_clause')?.firstNamedChild?.text;
  return childrenOf(qualifier === undefined ? undefined : root).flatMap((node): Mention[] => {
    const [line, name = ''] = [lineOf(node), fieldOf(node, 'name')?.text];
    if (node.type === 'function_declaration') return [{ line, qualifier, name, signature: signatureOf(node) }];
    if (node.type === 'method_declaration')
      return [{ line, qualifier, name: receiverOf(node), member: name, signature: signatureOf(node) }];
    return descendantsOf(node, 'type_spec').flatMap((spec) => {
      const type = { line: lineOf(spec), qualifier, name: fieldOf(spec, 'name')?.text ?? '' };
      const members = membersOf(fieldOf(spec, 'type')).filter((member) => member.name);
      return [type, ...members.map((member) => ({ ...type, line: lineOf(member.node), member: member.name, signature: member.signature }))];
    });
  });
}

const argumentCount = (call: SyntaxNode): number => childrenOf(fieldOf(call, 'arguments')).length;

function chainAfter({ parent: selector }: SyntaxNode): NonNullable<Mention['chain']> {
  const call = selector?.parent;
  if (selector?.type !== 'selector_expression' || call?.type !== 'call_expression') return [];
  return [{ name: fieldOf(selector, 'field')?.text ?? '', arguments: argumentCount(call) }, ...chainAfter(call)];
}

function usedIn(root: SyntaxNode): Mention[] {
  return descendantsOf(root, 'selector_expression', 'qualified_type').flatMap((node) => {
    const [qualifier, name = ''] = childrenOf(node).map(({ text }) => text);
    const mention = { line: lineOf(node), qualifier, name };
    const user = node.parent?.startIndex === node.startIndex ? node.parent : undefined;
    if (user?.type === 'call_expression') return [{ ...mention, arguments: argumentCount(user), chain: chainAfter(user) }];
    const fields =
      user?.type === 'composite_literal' ? childrenOf(fieldOf(user, 'body')).filter(({ type }) => type === 'keyed_element') : [];
    return [mention, ...fields.map((field) => ({ ...mention, line: lineOf(field), member: field.firstNamedChild?.text }))];
  });
}

function inProse(text: string, line: number): Mention[] {
  return [...text.matchAll(/`([^`]+)`/g)].flatMap(([, span = '']): Mention[] => {
    const bare = /^\*?([A-Z]\w*[a-z]\w*)(?:\.([A-Z]\w*))?(?:\(.*\))?$/.exec(span)?.slice(1).filter(Boolean) ?? [];
    const qualified = [...span.matchAll(/(?<![\w./])([a-z]\w*)\.([A-Z]\w*)(?:\.([A-Z]\w*))?/g)];
    return [
      ...bare.map((name) => ({ line, name })),
      ...qualified.map(([, qualifier, name = '', member]) => ({ line, qualifier, name, member })),
    ];
  });
}

export interface Reading {
  mentions: Mention[];
  /** The first lines of Go blocks that do not parse. */
  broken: number[];
}

export function readMentions(parser: SourceParser, markdown: string): Reading {
  const reading: Reading = { mentions: [], broken: [] };
  let release: Mention['release'];
  let block: { language: string; start: number; lines: string[] } | undefined;
  const add = (mentions: Mention[], offset = 0): void => {
    reading.mentions.push(...mentions.map((mention) => ({ ...mention, line: mention.line + offset, release })));
  };
  // Shared text is about Ring, not about a library. Its line ends stay, so that line numbers stay right.
  const own = markdown.replace(/<!-- ring:begin (\S+) -->[^]*?<!-- ring:end \1 -->/g, (region) => region.replace(/.+/g, ''));
  for (const [index, text] of own.split('\n').entries()) {
    const fence = /^\s*```(\w*)\s*$/.exec(text);
    if (block && fence) {
      const mentions =
        block.language === 'go' ? parseExample(parser, block.lines.join('\n'), (root) => [...declaredIn(root), ...usedIn(root)]) : [];
      if (mentions) add(mentions, block.start);
      else reading.broken.push(block.start);
      block = undefined;
    } else if (block) block.lines.push(text);
    else if (fence) block = { language: fence[1] ?? '', start: index + 1, lines: [] };
    else {
      const [, repository, tag] = /^<!-- symbols: (\S+) (v\S+) -->$/.exec(text) ?? [];
      if (repository && tag) release = { repository, tag };
      else if (text.startsWith('#')) release = undefined;
      add(inProse(text, index + 1));
    }
  }
  return reading;
}
