// Generated from scripts/authoring/lint/markdown/blocks.ts by `npm run compile`. Do not edit.
export function isListing(placed) {
  return placed?.node.type === "list" || placed?.node.type === "table";
}
export function itemsOfListing(listing) {
  return listing.type === "table" ? listing.children.slice(1) : listing.children;
}
export function enclosing(placed, isWanted) {
  return placed === void 0 || isWanted(placed) ? placed : enclosing(placed.parent, isWanted);
}
const NOT_BLANK = /\S/g;
export function blockAfter(markdown, block) {
  let next = block;
  do {
    NOT_BLANK.lastIndex = next.end;
    const at = next.next || next.parent?.parent ? void 0 : NOT_BLANK.exec(markdown.text)?.index;
    const following = at === void 0 ? next.next : enclosing(markdown.nodeAt(at), ({ parent }) => !parent?.parent);
    next = following && following.end > next.end ? following : void 0;
  } while (next?.node.type === "html");
  return next;
}
export function blocksUnder(markdown, heading) {
  const blocks = [];
  for (let block = blockAfter(markdown, heading); block && block.node.type !== "heading"; block = blockAfter(markdown, block))
    blocks.push(block);
  return blocks;
}
