import type { List, ListItem, Table, TableRow } from 'mdast';
import type { Markdown } from './document.js';
import type { Placed } from './parse.js';

export type Listing = List | Table;

export function isListing(placed: Placed | undefined): placed is Placed<Listing> {
  return placed?.node.type === 'list' || placed?.node.type === 'table';
}

export function itemsOfListing(listing: Listing): (ListItem | TableRow)[] {
  return listing.type === 'table' ? listing.children.slice(1) : listing.children;
}

export function enclosing(placed: Placed | undefined, isWanted: (candidate: Placed) => boolean): Placed | undefined {
  return placed === undefined || isWanted(placed) ? placed : enclosing(placed.parent, isWanted);
}

const NOT_BLANK = /\S/g;

/** The next block in the same container, past any comments. */
export function blockAfter(markdown: Markdown, block: Placed): Placed | undefined {
  let next: Placed | undefined = block;
  do {
    NOT_BLANK.lastIndex = next.end;
    // Top-level neighbours may have been parsed apart.
    const at: number | undefined = next.next || next.parent?.parent ? undefined : NOT_BLANK.exec(markdown.text)?.index;
    const following: Placed | undefined = at === undefined ? next.next : enclosing(markdown.nodeAt(at), ({ parent }) => !parent?.parent);
    next = following && following.end > next.end ? following : undefined;
  } while (next?.node.type === 'html');
  return next;
}

/** The blocks from a heading to the next heading of any depth. */
export function blocksUnder(markdown: Markdown, heading: Placed): Placed[] {
  const blocks: Placed[] = [];
  for (let block = blockAfter(markdown, heading); block && block.node.type !== 'heading'; block = blockAfter(markdown, block))
    blocks.push(block);
  return blocks;
}
