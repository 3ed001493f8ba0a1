// Generated from scripts/authoring/lint/counts/rosters.ts by `npm run compile`. Do not edit.
import { memoized, oncePer } from "../caches.js";
import { blockAfter, blocksUnder, enclosing, isListing, itemsOfListing } from "../markdown/blocks.js";
import { textOf } from "../markdown/parse.js";
import { lineAround } from "../model/source.js";
const singularOf = (noun) => noun.slice(0, -1);
const SAME_SUBJECT = /^(\W|\b(in|parallel|at|once|concurrently|simultaneously|together|below|are|run|available|as|follows|total|a|one|single|message|order|exist)\b)*$/i;
const INSTRUCTION = /^(use|wait|do|don't|never|always|each|all|if|when|then|one .* per|focus|give|pass|send|collect|merge|make|set|run|launch|model|prompt|input|output)\b/i;
function rosterFrom(doc, { node, start }) {
  const members = itemsOfListing(node).map((item) => item.children.map(textOf).join(" ")).filter((text) => !/^\W*totals?\b/i.test(text));
  const header = node.type === "table" ? (node.children[0]?.children ?? []).map(textOf) : [];
  const isWeighted = header.some((cell) => /count|how many|instances|qty/i.test(cell)) || members.some((text) => /[×x] ?\d\b|\b\d ?×|^(…|\.\.\.|etc)/.test(text));
  return isWeighted ? void 0 : { doc, at: start, form: node.type, members };
}
function isOfNoun({ node }, noun) {
  const names = new RegExp(`${singularOf(noun)}(?!s)`, "i");
  if (node.type === "table") {
    const [first = "", second = ""] = (node.children[0]?.children ?? []).map(textOf);
    return new RegExp(`^(\\w+ )?(sub-?)?${singularOf(noun)}( (name|type))?$`, "i").test(/^(#|no\.?|id)?$/i.test(first) ? second : first);
  }
  return node.children.every((item) => names.test(labelOf(item)));
}
function labelOf(item) {
  const [block] = item.children;
  const [first] = block && "children" in block ? block.children : [];
  if (first && ["strong", "inlineCode", "link"].includes(first.type)) return textOf(first);
  const [lead = ""] = (block ? textOf(block) : "").split(/: | [-–—] | \(/);
  return lead.split(" ").length <= 3 ? lead : "";
}
const searchesOf = oncePer((doc) => ({
  series: memoized((noun) => findSeries(doc, noun)),
  sole: memoized((noun) => findSoleRoster(doc, noun))
}));
function findSeries(doc, noun) {
  const runs = [];
  const pattern = new RegExp(`^(?:#{1,6} +\\W{0,4}|\\*\\*)(?:\\w+ )?${singularOf(noun)} #?(\\d+|[A-Z])\\b.*`, "gim");
  for (const { 0: line, 1: number = "", index: at } of doc.source.text.matchAll(pattern)) {
    if (doc.markdown.isFenced(at)) continue;
    if (/^[1a]$/i.test(number)) runs.push({ doc, at, form: "numbered series", members: [] });
    runs.at(-1)?.members.push(line);
  }
  return runs.filter(({ members }) => members.length > 1);
}
export function introducedBy(doc, claim, nextClaimAt) {
  const {
    markdown,
    source: { text }
  } = doc;
  const inline = inlineList(doc, claim);
  if (inline) return inline;
  const series = searchesOf(doc).series(claim.noun).find(({ at }) => at > claim.at);
  if (series && series.at < Math.min(nextClaimAt, claim.end + 400) && !/^#/m.test(text.slice(claim.end, series.at))) return series;
  if (!mayLeadToBlock(text, claim)) return void 0;
  const block = enclosing(markdown.nodeAt(claim.at), ({ node }) => node.type === "paragraph" || node.type === "heading");
  if (!block || nextClaimAt < block.end) return void 0;
  const next = blockAfter(markdown, block);
  const listing = block.node.type === "heading" && next?.node.type === "paragraph" && nextClaimAt > next.end ? blockAfter(markdown, next) : next;
  const rest = text.slice(claim.end, block.end);
  if (next?.node.type === "code") return /^[^.]*:\W*$/.test(rest) ? callsIn(doc, next.node.value, next.start) : void 0;
  if (!isListing(listing)) return void 0;
  if (isOfNoun(listing, claim.noun) || namesAgents(doc, listing)) return rosterFrom(doc, listing);
  if (listing !== next || rest.length > 200 || !SAME_SUBJECT.test(rest.replace(/\(.*?\)/g, ""))) return void 0;
  const items = listing.node.type === "list" ? listing.node.children : [];
  const pointsOn = /:\W*$|\bbelow\b/.test(rest) || /\b(these|following)\W*$/i.test(claim.before);
  const areMembers = !items.some((item) => INSTRUCTION.test(textOf(item))) && (pointsOn || items.every((item) => labelOf(item) !== ""));
  return areMembers ? rosterFrom(doc, listing) : void 0;
}
function mayLeadToBlock(text, { before, end }) {
  if (/^ *\|/.test(before)) return false;
  const [, paragraph = "", next = ""] = /^([^]*?)\n\n+(.*)/.exec(text.slice(end, end + 2e3)) ?? [];
  const endsAtBlankLine = !/\n[ \t>]*([-*+|<]|\d+[.)]|```|~~~)|\|/.test(paragraph);
  return before.startsWith("#") || !endsAtBlankLine || !/^([a-z#]|\*\*)[^|]*$/i.test(next);
}
function namesAgents({ plugin, marketplace }, { node }) {
  const agents = (marketplace?.plugins ?? (plugin ? [plugin] : [])).flatMap(({ components }) => components).filter(({ kind }) => kind === "agent");
  return itemsOfListing(node).every((item) => agents.some(({ names: [name] }) => name === labelOf(item).replace(/^[\w-]+:(?=.)|:$/g, "")));
}
function callsIn(doc, code, at) {
  const members = code.match(/subagent_type.*/g) ?? [];
  return members.length > 1 && !/^\W*(\.\.\.|…)|\b(repeat|and so on|for each)\b/im.test(code) ? { doc, at, form: "code block", members } : void 0;
}
function inlineList(doc, { end, amount }) {
  const [, bracketed, afterColon] = /^\** \(([^()]+)\)|^\**: ([^.;()|]+)(?:\.\s|\.?$)/.exec(lineAround(doc.source.text, end).after) ?? [];
  const list = bracketed ?? afterColon ?? "";
  const parts = list.split(/, (?:and )?/);
  const members = parts.length === amount || list.includes(", and ") ? parts : [...parts.slice(0, -1), ...parts.at(-1)?.split(" and ") ?? []];
  const isName = (member) => /^[`*]*[a-z][\w:/-]*( [\w/-]+){0,2}[`*]*$/i.test(member);
  const isOpen = /\b(etc|or|one|each|all|per|in|no|not|plus|with|like|including|parallel|optional|see|more|others)\b|\d/i.test(list);
  return list.includes(",") && members.every(isName) && !isOpen ? { doc, at: end, form: "list", members } : void 0;
}
export function soleRoster(doc, noun) {
  return searchesOf(doc).sole(noun);
}
function findSoleRoster(doc, noun) {
  const { markdown } = doc;
  const singular = singularOf(noun);
  const tables = markdown.nodesMatching(new RegExp(`\\|[^|\\n]{0,20}${singular}[^|\\n]{0,8}\\|`, "i")).filter(isListing);
  const titled = new RegExp(`^#+ +(the )?(\\w+ )?${noun}$`, "gim");
  const underTitles = [...markdown.text.matchAll(titled)].flatMap(({ index }) => {
    const heading = markdown.isFenced(index) ? void 0 : enclosing(markdown.nodeAt(index), ({ node }) => node.type === "heading");
    return heading ? blocksUnder(markdown, heading).filter(isListing).slice(0, 1) : [];
  });
  const listings = [...tables.filter((table) => table.node.type === "table" && isOfNoun(table, noun)), ...underTitles];
  const rosters = [...searchesOf(doc).series(noun), ...listings.flatMap((listing) => rosterFrom(doc, listing) ?? [])];
  return new Set(rosters.map(({ members }) => members.length)).size === 1 ? rosters[0] : void 0;
}
export function rosterUnder(doc, anchor) {
  const section = doc.markdown.sections().find(({ slug }) => slug === anchor.toLowerCase());
  const listing = section && blocksUnder(doc.markdown, section).find(isListing);
  return listing && rosterFrom(doc, listing);
}
export function agrees({ amount, qualifiers }, { members }) {
  const marked = (pattern) => members.filter((text) => pattern.test(text)).length;
  const subsets = qualifiers.map((word) => marked(new RegExp(`\\b${word}\\b`, "i")));
  return [members.length, members.length - marked(/\b(optional|conditional)/i), ...subsets].includes(amount);
}
export function agreesAcrossHeadings({ amount }, { doc, at, form, members }) {
  const { markdown, source } = doc;
  if (form === "numbered series") {
    const [last = "", next] = members.slice(amount - 1);
    const between = next === void 0 ? "" : source.text.slice(source.text.indexOf(last, at) + last.length, source.text.indexOf(next, at));
    return new RegExp(`^#{1,${/^#+/.exec(last)?.[0].length ?? 6}} `, "m").test(between);
  }
  let total = members.length;
  let block = total < amount ? enclosing(markdown.nodeAt(at), isListing) : void 0;
  const depth = block && markdown.sections().findLast(({ start }) => start < at)?.node.depth;
  let isUnderNewHeading = false;
  while (block && total < amount && (block = blockAfter(markdown, block))) {
    if (block.node.type === "heading" && block.node.depth < (depth ?? 0)) break;
    if (isUnderNewHeading && isListing(block)) total += itemsOfListing(block.node).length;
    isUnderNewHeading = block.node.type === "heading" || isUnderNewHeading && !isListing(block);
  }
  return total === amount;
}
