// The lists, tables and numbered headings that a stated count can describe.
import { memoized, oncePer } from '../caches.js';
import { blockAfter, blocksUnder, enclosing, isListing, itemsOfListing } from '../markdown/blocks.js';
import { textOf, type Node } from '../markdown/parse.js';
import { lineAround } from '../model/source.js';
import type { Doc } from '../model/types.js';
import type { Claim } from './claims.js';

export interface Roster {
  doc: Doc;
  at: number;
  form: 'list' | 'table' | 'numbered series' | 'code block';
  /** The text of each member. */
  members: string[];
}

const singularOf = (noun: string): string => noun.slice(0, -1);
/** What may stand between a count and its list without changing the subject. */
const SAME_SUBJECT =
  /^(\W|\b(in|parallel|at|once|concurrently|simultaneously|together|below|are|run|available|as|follows|total|a|one|single|message|order|exist)\b)*$/i;

/** How the items of a list of steps or settings start. */
const INSTRUCTION =
  /^(use|wait|do|don't|never|always|each|all|if|when|then|one .* per|focus|give|pass|send|collect|merge|make|set|run|launch|model|prompt|input|output)\b/i;

function rosterFrom(doc: Doc, node: Node): Roster | undefined {
  const members = itemsOfListing(node)
    .map((item) => item.children.map(textOf).join(' '))
    .filter((text) => !/^\W*totals?\b/i.test(text));
  const header = node.type === 'table' ? (node.children[0]?.children ?? []).map(textOf) : [];
  // One row may then stand for several members.
  const isWeighted =
    header.some((cell) => /count|how many|instances|qty/i.test(cell)) ||
    members.some((text) => /[×x] ?\d\b|\b\d ?×|^(…|\.\.\.|etc)/.test(text));
  return isWeighted ? undefined : { doc, at: node.start, form: node.type === 'table' ? 'table' : 'list', members };
}

/** Whether the block itself says that its items are of this noun. */
function isOfNoun(node: Node, noun: string): boolean {
  const names = new RegExp(`${singularOf(noun)}(?!s)`, 'i');
  if (node.type === 'table') {
    const [first = '', second = ''] = (node.children[0]?.children ?? []).map(textOf);
    return new RegExp(`^(\\w+ )?(sub-?)?${singularOf(noun)}( (name|type))?$`, 'i').test(/^(#|no\.?|id)?$/i.test(first) ? second : first);
  }
  return node.children.every((item) => names.test(labelOf(item)));
}

/** The bold, code or linked words that an item starts with, or all of a short item. */
function labelOf(item: Node): string {
  const [block] = item.children;
  const [first] = block?.children ?? [];
  if (first && ['strong', 'inlineCode', 'link'].includes(first.type)) return textOf(first);
  const [lead = ''] = (block ? textOf(block) : '').split(/: | [-–—] | \(/);
  return lead.split(' ').length <= 3 ? lead : '';
}

/** A file may state the same count many times, and is searched once for each noun. */
const searchesOf = oncePer((doc: Doc) => ({
  series: memoized((noun: string) => findSeries(doc, noun)),
  sole: memoized((noun: string) => findSoleRoster(doc, noun)),
}));

/** Runs such as "### Angle 1" to "### Angle 7". */
function findSeries(doc: Doc, noun: string): Roster[] {
  const runs: Roster[] = [];
  const pattern = new RegExp(`^(?:#{1,6} +\\W{0,4}|\\*\\*)(?:\\w+ )?${singularOf(noun)} #?(\\d+|[A-Z])\\b.*`, 'gim');
  for (const { 0: line, 1: number = '', index: at } of doc.source.text.matchAll(pattern)) {
    if (doc.markdown.isFenced(at)) continue;
    if (/^[1a]$/i.test(number)) runs.push({ doc, at, form: 'numbered series', members: [] });
    runs.at(-1)?.members.push(line);
  }
  return runs.filter(({ members }) => members.length > 1);
}

/** The roster that the claim's own sentence, paragraph or heading introduces. */
export function introducedBy(doc: Doc, claim: Claim, nextClaimAt: number): Roster | undefined {
  const {
    markdown,
    source: { text },
  } = doc;
  const inline = inlineList(doc, claim);
  if (inline) return inline;
  const series = searchesOf(doc)
    .series(claim.noun)
    .find(({ at }) => at > claim.at);
  if (series && series.at < Math.min(nextClaimAt, claim.end + 400) && !/^#/m.test(text.slice(claim.end, series.at))) return series;
  if (!mayLeadToBlock(text, claim)) return undefined;
  const block = enclosing(markdown.nodeAt(claim.at), ({ type }) => type === 'paragraph' || type === 'heading');
  if (!block || nextClaimAt < block.end) return undefined;
  const next = blockAfter(markdown, block);
  const listing = block.type === 'heading' && next?.type === 'paragraph' && nextClaimAt > next.end ? blockAfter(markdown, next) : next;
  const rest = text.slice(claim.end, block.end);
  if (next?.type === 'code') return /^[^.]*:\W*$/.test(rest) ? callsIn(doc, next.value, next.start) : undefined;
  if (!listing || !isListing(listing)) return undefined;
  if (isOfNoun(listing, claim.noun) || namesAgents(doc, listing)) return rosterFrom(doc, listing);
  if (listing !== next || rest.length > 200 || !SAME_SUBJECT.test(rest.replace(/\(.*?\)/g, ''))) return undefined;
  const items = listing.type === 'list' ? listing.children : [];
  const pointsOn = /:\W*$|\bbelow\b/.test(rest) || /\b(these|following)\W*$/i.test(claim.before);
  const areMembers = !items.some((item) => INSTRUCTION.test(textOf(item))) && (pointsOn || items.every((item) => labelOf(item) !== ''));
  return areMembers ? rosterFrom(doc, listing) : undefined;
}

/** Spares the parser a count in a table row, or one whose paragraph is followed by another or by a heading. */
function mayLeadToBlock(text: string, { before, end }: Claim): boolean {
  if (/^ *\|/.test(before)) return false;
  const [, paragraph = '', next = ''] = /^([^]*?)\n\n+(.*)/.exec(text.slice(end, end + 2000)) ?? [];
  const endsAtBlankLine = !/\n[ \t>]*([-*+|<]|\d+[.)]|```|~~~)|\|/.test(paragraph);
  return before.startsWith('#') || !endsAtBlankLine || !/^([a-z#]|\*\*)[^|]*$/i.test(next);
}

/** Whether each item starts with the name of an agent. */
function namesAgents({ plugin, marketplace }: Doc, node: Node): boolean {
  const agents = (marketplace?.plugins ?? (plugin ? [plugin] : []))
    .flatMap(({ components }) => components)
    .filter(({ kind }) => kind === 'agent');
  return itemsOfListing(node).every((item) => agents.some(({ names: [name] }) => name === labelOf(item).replace(/^[\w-]+:(?=.)|:$/g, '')));
}

/** A code block that spells out every call. */
function callsIn(doc: Doc, code: string, at: number): Roster | undefined {
  const members = code.match(/subagent_type.*/g) ?? [];
  return members.length > 1 && !/^\W*(\.\.\.|…)|\b(repeat|and so on|for each)\b/im.test(code)
    ? { doc, at, form: 'code block', members }
    : undefined;
}

/** "3 reviewers (code, logic, security)" or "three reviewers: code, logic and security." */
function inlineList(doc: Doc, { end, amount }: Claim): Roster | undefined {
  const [, bracketed, afterColon] = /^\** \(([^()]+)\)|^\**: ([^.;()|]+)(?:\.\s|\.?$)/.exec(lineAround(doc.source.text, end).after) ?? [];
  const list = bracketed ?? afterColon ?? '';
  const parts = list.split(/, (?:and )?/);
  // Without a comma before it, the last "and" may join two members or be part of one.
  const members =
    parts.length === amount || list.includes(', and ') ? parts : [...parts.slice(0, -1), ...(parts.at(-1)?.split(' and ') ?? [])];
  const isName = (member: string): boolean => /^[`*]*[a-z][\w:/-]*( [\w/-]+){0,2}[`*]*$/i.test(member);
  const isOpen = /\b(etc|or|one|each|all|per|in|no|not|plus|with|like|including|parallel|optional|see|more|others)\b|\d/i.test(list);
  return list.includes(',') && members.every(isName) && !isOpen ? { doc, at: end, form: 'list', members } : undefined;
}

/** The file's roster of this noun, if it has just one, or several of one size. */
export function soleRoster(doc: Doc, noun: string): Roster | undefined {
  return searchesOf(doc).sole(noun);
}

function findSoleRoster(doc: Doc, noun: string): Roster | undefined {
  const { markdown } = doc;
  const singular = singularOf(noun);
  const tables = markdown.nodesMatching(new RegExp(`\\|[^|\\n]{0,20}${singular}[^|\\n]{0,8}\\|`, 'i')).filter(isListing);
  const titled = new RegExp(`^#+ +(the )?(\\w+ )?${noun}$`, 'gim');
  const underTitles = [...markdown.text.matchAll(titled)].flatMap(({ index }) => {
    const heading = markdown.isFenced(index) ? undefined : enclosing(markdown.nodeAt(index), ({ type }) => type === 'heading');
    return heading ? blocksUnder(markdown, heading).filter(isListing).slice(0, 1) : [];
  });
  const listings = [...tables.filter((table) => table.type === 'table' && isOfNoun(table, noun)), ...underTitles];
  const rosters = [...searchesOf(doc).series(noun), ...listings.flatMap((listing) => rosterFrom(doc, listing) ?? [])];
  return new Set(rosters.map(({ members }) => members.length)).size === 1 ? rosters[0] : undefined;
}

/** The first list or table under the heading with this anchor. */
export function rosterUnder(doc: Doc, anchor: string): Roster | undefined {
  const section = doc.markdown.sections().find(({ slug }) => slug === anchor.toLowerCase());
  const listing = section && blocksUnder(doc.markdown, section).find(isListing);
  return listing && rosterFrom(doc, listing);
}

/** A count may leave out the members that run only sometimes, or count only those that its qualifier marks. */
export function agrees({ amount, qualifiers }: Claim, { members }: Roster): boolean {
  const marked = (pattern: RegExp): number => members.filter((text) => pattern.test(text)).length;
  const subsets = qualifiers.map((word) => marked(new RegExp(`\\b${word}\\b`, 'i')));
  return [members.length, members.length - marked(/\b(optional|conditional)/i), ...subsets].includes(amount);
}

/** A count may be of a numbered series only as far as the next heading, or of a list with its sequels under the next headings. */
export function agreesAcrossHeadings({ amount }: Claim, { doc, at, form, members }: Roster): boolean {
  const { markdown, source } = doc;
  if (form === 'numbered series') {
    const [last = '', next] = members.slice(amount - 1);
    const between = next === undefined ? '' : source.text.slice(source.text.indexOf(last, at) + last.length, source.text.indexOf(next, at));
    return new RegExp(`^#{1,${/^#+/.exec(last)?.[0].length ?? 6}} `, 'm').test(between);
  }
  let total = members.length;
  let block = total < amount ? enclosing(markdown.nodeAt(at), isListing) : undefined;
  const depth = block && markdown.sections().findLast(({ start }) => start < at)?.depth;
  let isUnderNewHeading = false;
  while (block && total < amount && (block = blockAfter(markdown, block))) {
    if (block.type === 'heading' && block.depth < (depth ?? 0)) break;
    if (isUnderNewHeading && isListing(block)) total += itemsOfListing(block).length;
    isUnderNewHeading = block.type === 'heading' || (isUnderNewHeading && !isListing(block));
  }
  return total === amount;
}
