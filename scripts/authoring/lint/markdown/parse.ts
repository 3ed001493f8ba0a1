// A tree with offsets, from markdown-it's tokens. remark gives such a tree itself, and takes five times as long in a short run.
import type { MarkdownIt, Token } from 'markdown-it';
import { lineStartsOf } from '../offsets.js';
import { markdownItPackage } from '../packages.js';

const TYPES = {
  paragraph_open: 'paragraph',
  heading_open: 'heading',
  blockquote_open: 'blockquote',
  bullet_list_open: 'list',
  ordered_list_open: 'list',
  list_item_open: 'listItem',
  table_open: 'table',
  tr_open: 'tableRow',
  th_open: 'tableCell',
  td_open: 'tableCell',
  fence: 'code',
  code_block: 'code',
  hr: 'thematicBreak',
  reference_definition: 'definition',
  html_block: 'html',
  html_inline: 'html',
  code_inline: 'inlineCode',
  link_open: 'link',
  image: 'image',
  strong_open: 'strong',
  em_open: 'emphasis',
} as const;

export interface Node {
  type: (typeof TYPES)[keyof typeof TYPES] | 'root' | 'text';
  /** Offsets in the whole file. Plain text, emphasis and table cells have none: both are 0. */
  start: number;
  end: number;
  children: Node[];
  parent?: Node;
  next?: Node;
  /** The content of text, code or HTML. */
  value: string;
  /** A heading's level. */
  depth: number;
  /** A fence's language. */
  lang: string;
  /** Where the destination is written in the node itself. */
  url?: string;
}

/** markdown-it keeps only line numbers, so a rule that runs before all others notes the offsets. Inline ones are within their block. */
const starts = new WeakMap<Token, number>();
const ends = new WeakMap<Token, number>();
let parser: MarkdownIt | undefined;

function newParser(): MarkdownIt {
  const md = new (markdownItPackage())({ html: true }).disable(['strikethrough', 'strip_references']);
  Object.assign(md, { validateLink: () => true, normalizeLink: (url: string) => url, normalizeLinkText: (url: string) => url });
  let blockAt: number | undefined;
  md.block.ruler.before('table', 'start', ({ bMarks, tShift }, line) => {
    blockAt = (bMarks[line] ?? 0) + (tShift[line] ?? 0);
    return false;
  });
  md.block.State = class extends md.block.State {
    override push(...args: Parameters<InstanceType<MarkdownIt['block']['State']>['push']>): Token {
      const token = super.push(...args);
      if (blockAt !== undefined) starts.set(token, blockAt);
      blockAt = undefined;
      return token;
    }
  };
  const endLast = ({ tokens, pos }: { tokens: Token[]; pos: number }): void => {
    const last = tokens.at(-1);
    if (last && !ends.has(last)) ends.set(last, pos);
  };
  md.inline.ruler.before('text', 'end', (state, isLookingAhead) => {
    if (!isLookingAhead) endLast(state);
    return false;
  });
  md.inline.State = class extends md.inline.State {
    override push(...args: Parameters<InstanceType<MarkdownIt['inline']['State']>['push']>): Token {
      endLast(this);
      const token = super.push(...args);
      starts.set(token, token.type === 'link_open' && this.src[this.pos] !== '<' ? this.pos - 1 : this.pos);
      return token;
    }
  };
  return md;
}

/** The nodes that have offsets, in document order, from the root on. `offset` is where the text starts in its file. */
export function parseMarkdown(text: string, offset: number): Node[] {
  const md = (parser ??= newParser());
  const lineStarts = lineStartsOf(text);
  const root: Node = { type: 'root', start: offset, end: offset + text.length, children: [], value: '', depth: 0, lang: '' };
  const nodes = [root];
  let parent = root;
  const add = (token: Token): Node => {
    const type = (TYPES as Record<string, Node['type']>)[token.type] ?? 'text';
    const value = token.type === 'softbreak' ? '\n' : type === 'image' ? '' : token.content;
    const depth = type === 'heading' ? Number(token.tag[1]) : 0;
    const node: Node = { type, start: 0, end: 0, children: [], parent, value, depth, lang: /\S+/.exec(token.info)?.[0] ?? '' };
    const previous = parent.children.at(-1);
    if (previous) previous.next = node;
    parent.children.push(node);
    if (token.nesting === 1) parent = node;
    return node;
  };
  let cursor = 0;
  const addInline = ({ content, children }: Token): void => {
    // The content is the source without indents, quote marks and the escapes of a table, so its characters are found in order.
    const places = content.split('').map((character) => {
      const at = character <= ' ' ? -1 : text.indexOf(character, cursor);
      return offset + (at < 0 ? cursor : (cursor = at + 1) - 1);
    });
    const endOf = (token: Token): number => (places[(ends.get(token) ?? content.length) - 1] ?? 0) + 1;
    for (const token of children ?? []) {
      if (token.nesting === -1) {
        if (parent.type === 'link') parent.end = endOf(token);
        parent = parent.parent ?? root;
      } else if (token.type !== 'text' || token.content !== '') {
        const node = add(token);
        if (['text', 'strong', 'emphasis'].includes(node.type)) continue;
        const url = token.meta?.label === undefined ? (token.attrGet('href') ?? token.attrGet('src')) : undefined;
        nodes.push(Object.assign(node, { start: places[starts.get(token) ?? 0], end: endOf(token), url: url ?? undefined }));
      }
    }
  };
  for (const token of md.parse(text, {})) {
    if (token.tag === 'thead' || token.tag === 'tbody') continue;
    if (token.type === 'inline') addInline(token);
    else if (token.nesting === -1) parent = parent.parent ?? root;
    else if (!token.map) add(token);
    else {
      const from = lineStarts[token.map[0]] ?? 0;
      const lines = text.slice(from, lineStarts[token.map[1]]);
      // A list item or a row starts where its list or table does, or else after its line's indent.
      cursor = starts.get(token) ?? Math.max(parent.start - offset, from + lines.search(/[^ \t>]|$/));
      const node = Object.assign(add(token), { start: offset + cursor, end: offset + from + lines.trimEnd().length });
      if (node.type === 'definition') node.url = destinationOf(text.slice(cursor, node.end - offset), md);
      nodes.push(node);
    }
  }
  return nodes;
}

function destinationOf(definition: string, md: MarkdownIt): string {
  const [label = ''] = /^(?:\\[^]|[^\]])*\]:[ \t]*(?:\n[ \t>]*)?/.exec(definition) ?? [];
  return md.helpers.parseLinkDestination(definition, label.length, definition.length).str;
}

/** The text that a reader sees. */
export function textOf({ type, value, children }: Node): string {
  return type === 'html' ? '' : value + children.map(textOf).join('');
}

/** Text like this nests deeper than the parser follows, or takes it too long. */
export function isPathological(text: string): boolean {
  if (text.length < 2000) return false;
  if (text.length > 256 * 1024 || /^(?:[ \t]{0,3}(?:>|[-*+][ \t]|\d{1,9}[.)][ \t])){50}|^[ \t]{200,400}[-*+\d]/m.test(text)) return true;
  if (text.split('\n').length > 5000) return true;
  return text.split(/\n(?:[ \t]*\n|[-*+] |\|)/).some((paragraph) => paragraph.length - paragraph.replace(/[[\]*_~`<]/g, '').length > 2000);
}
