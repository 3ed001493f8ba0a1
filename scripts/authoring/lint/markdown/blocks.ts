import type { Markdown } from './document.js';
import type { Node } from './parse.js';

export function isListing({ type }: Node): boolean {
  return type === 'list' || type === 'table';
}

export function itemsOfListing(listing: Node): Node[] {
  return listing.type === 'table' ? listing.children.slice(1) : listing.children;
}

export function enclosing(node: Node | undefined, isWanted: (candidate: Node) => boolean): Node | undefined {
  return node === undefined || isWanted(node) ? node : enclosing(node.parent, isWanted);
}

const NOT_BLANK = /\S/g;

/** The next block in the same container, past any comments. */
export function blockAfter(markdown: Markdown, block: Node): Node | undefined {
  let next: Node | undefined = block;
  do {
    NOT_BLANK.lastIndex = next.end;
    // Top-level neighbours may have been parsed apart.
    const at: number | undefined = next.next || next.parent?.parent ? undefined : NOT_BLANK.exec(markdown.text)?.index;
    const following: Node | undefined = at === undefined ? next.next : enclosing(markdown.nodeAt(at), ({ parent }) => !parent?.parent);
    next = following && following.end > next.end ? following : undefined;
  } while (next?.type === 'html');
  return next;
}

/** The blocks from a heading to the next heading of any depth. */
export function blocksUnder(markdown: Markdown, heading: Node): Node[] {
  const blocks: Node[] = [];
  for (let block = blockAfter(markdown, heading); block && block.type !== 'heading'; block = blockAfter(markdown, block))
    blocks.push(block);
  return blocks;
}
