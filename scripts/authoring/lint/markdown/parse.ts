import type { Nodes, Root } from 'mdast';
import { fromMarkdown, type Handle } from 'mdast-util-from-markdown';
import { gfmTable } from 'micromark-extension-gfm-table';

// remark's own parser. Of GitHub's extensions only tables bear on a finding, and loading the rest doubles the start-up.
const WITH_TABLES = { extensions: [gfmTable()], mdastExtensions: [tableNodes()] };

/** Turns the table tokens into nodes. The package for this also loads a Markdown writer, of some fifty files. */
function tableNodes(): Record<'enter' | 'exit', Record<string, Handle>> {
  const types = { table: 'table', tableRow: 'tableRow', tableHeader: 'tableCell', tableData: 'tableCell' } as const;
  const handlers: ReturnType<typeof tableNodes> = { enter: {}, exit: {} };
  for (const [name, type] of Object.entries(types)) {
    handlers.enter[name] = function (token) {
      this.enter({ type, children: [] }, token);
    };
    handlers.exit[name] = function (token) {
      this.exit(token);
    };
  }
  return handlers;
}

/** A node with its offsets in the whole file. */
export interface Placed<Node extends Nodes = Nodes> {
  node: Node;
  start: number;
  end: number;
  parent?: Placed;
  next?: Placed;
}

/** Looking for tables slows the parser on every line, and each table has a row of dashes. */
export function parseMarkdown(text: string): Root {
  return fromMarkdown(text, /[|:] *-|- *[|:]/.test(text.replaceAll('\t', ' ')) ? WITH_TABLES : undefined);
}

/** Every node in document order. `offset` is where the parsed text starts in its file. */
export function flatten(root: Root, offset: number): Placed[] {
  const all: Placed[] = [];
  const visit = (node: Nodes, parent?: Placed): Placed => {
    const start = node.position ? offset + (node.position.start.offset ?? 0) : (parent?.start ?? offset);
    const placed: Placed = { node, start, end: node.position ? offset + (node.position.end.offset ?? 0) : start, parent };
    all.push(placed);
    let previous: Placed | undefined;
    for (const child of 'children' in node ? node.children : []) {
      const current = visit(child, placed);
      if (previous) previous.next = current;
      previous = current;
    }
    return placed;
  };
  visit(root);
  return all;
}

/** The text that a reader sees. */
export function textOf(node: Nodes): string {
  if (node.type === 'html') return '';
  if ('value' in node) return node.value;
  return 'children' in node ? node.children.map(textOf).join('') : '';
}

/** The parser takes quadratic time, or overflows its stack, on text like this. */
export function isPathological(text: string): boolean {
  if (text.length < 2000) return false;
  if (text.length > 256 * 1024 || /^(?:[ \t]{0,3}(?:>|[-*+][ \t]|\d{1,9}[.)][ \t])){50}|^[ \t]{200,400}[-*+\d]/m.test(text)) return true;
  if (text.split('\n').length > 5000) return true;
  return text.split(/\n(?:[ \t]*\n|[-*+] |\|)/).some((paragraph) => paragraph.length - paragraph.replace(/[[\]*_~`<]/g, '').length > 2000);
}
