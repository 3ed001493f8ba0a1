import GithubSlugger, { slug } from 'github-slugger';
import { groupBy } from '../../../shared/group-by.js';
import { floorIndex, matchesAtMark } from '../offsets.js';
import { outline, type Outline, type Segment } from './outline.js';
import { isPathological, parseMarkdown, textOf, type Node } from './parse.js';

export interface Link {
  url: string;
  /** Where the URL is written. */
  at: number;
  /** Where the link starts. */
  start: number;
}

export interface Section extends Node {
  title: string;
  slug: string;
}

export type Setting = 'frontmatter' | 'prose' | 'inline-code' | 'code-block' | 'comment';

interface Destination {
  url?: string;
  /** Where the match of the scan starts. */
  index: number;
}

/** All that may be a destination, but for web addresses. The first group is set where the destination is so plain that it needs no parser. */
const DESTINATION = /\](?:\(|:(?<=^[ \t>*+\d.)-]*\[(?:[^[\]]|\\[[\]]){0,999}\]:))(?!https?:)(?:[ \t]*([^\s()<>\\&]+)(?=[ \t\n)]|$))?/gm;
const HTML_URL = /<(?:a|img|source)\b[^<>]{0,1000}?\s(?:href|src)\s*=\s*["']([^"'<>]*)["']/gi;
const HTML_ANCHOR = /<[a-z][^<>]{0,1000}?\s(?:id|name)\s*=\s*["']?([^"'\s<>]+)/gi;
const COMMENT = /<!--[^]*?(-->|$)/g;

/** In characters. These bound the work on one file, at several times what a long real document needs. */
const PARSE_BUDGET = 600_000;
const COST_OF_A_CALL = 150;
const MAX_MATCHES = 5000;

const withoutComments = (html: string): string => html.replace(COMMENT, (comment) => ' '.repeat(comment.length));

/** A Markdown body that is parsed piece by piece, and only where a cheap scan cannot rule a finding out. */
export class Markdown {
  /** Where checking stopped short, because the text was too tangled or too much to finish in reasonable time. */
  tangledAt?: number;
  private parsedSoFar = 0;
  private readonly pieces = new Map<Segment, { nodes: Node[]; starts: number[] }>();
  private scanned?: Outline & { starts: number[] };
  private cache: { destinations?: Destination[]; sections?: Section[]; plain?: Set<string>; anchors?: Set<string> } = {};

  constructor(
    readonly text: string,
    readonly bodyAt: number,
  ) {}

  /** The links whose URL is suspect, which a web address never is. Nothing is parsed unless the scan is unsure of one. */
  links(isSuspect: (url: string) => boolean): Link[] {
    const found = this.destinations();
    // An anchor is judged only once it is known to be outside a fence, because that takes a parse.
    if (found.every(({ url }) => url !== undefined && !url.includes('#') && !isSuspect(url))) return [];
    return [...groupBy(found, ({ index }) => this.segmentAt(index))]
      .flatMap(([segment, all]) => {
        if (segment?.type !== 'text') return [];
        const suspects = all.filter(({ url }) => url === undefined || isSuspect(url));
        const certain = suspects.flatMap((destination) => this.plainLink(destination) ?? []);
        return certain.length === suspects.length ? certain : this.parsed(segment).nodes.flatMap((node) => this.linksOf(node));
      })
      .filter(({ url }) => isSuspect(url));
  }

  /** The pattern's matches in the whole file, up to a bound. */
  find(pattern: RegExp): RegExpExecArray[] {
    const matches: RegExpExecArray[] = [];
    // `matchAll` would copy the pattern for each file.
    pattern.lastIndex = 0;
    for (let match = pattern.exec(this.text); match; match = pattern.exec(this.text)) {
      if (matches.push(match) < MAX_MATCHES) continue;
      this.tangledAt ??= match.index;
      pattern.lastIndex = 0;
      break;
    }
    return matches;
  }

  /** Whether GitHub gives the page this anchor. */
  hasAnchor(anchor: string): boolean {
    const isPlain = (heading: string): boolean => !/[[<&_\\\t]|` .* `|#\s*$|[^\S ]/.test(heading);
    this.cache.plain ??= new Set(
      this.outline()
        .headings.filter(isPlain)
        .map((heading) => slug(heading.trim())),
    );
    return this.cache.plain.has(anchor) || this.anchors().has(anchor);
  }

  anchors(): Set<string> {
    const inHtml = ({ type, value }: Node): string[] =>
      type === 'html' ? Array.from(withoutComments(value).matchAll(HTML_ANCHOR), ([, id = '']) => id.toLowerCase()) : [];
    // Many renderers take `{#name}` after a heading for its anchor, and a model finds it there too.
    const ofSection = ({ slug: own, title }: Section): string[] => [own, ...(/\{#([\w-]+)\}$/.exec(title.toLowerCase())?.slice(1) ?? [])];
    this.cache.anchors ??= new Set([...this.sections().flatMap(ofSection), ...this.nodesMatching(HTML_ANCHOR).flatMap(inHtml)]);
    return this.cache.anchors;
  }

  sections(): Section[] {
    const slugger = new GithubSlugger();
    this.cache.sections ??= this.nodesMatching(/#|[=-][ \t]*$/m).flatMap((node) =>
      node.type === 'heading' ? [{ ...node, title: textOf(node), slug: slugger.slug(textOf(node)) }] : [],
    );
    return this.cache.sections;
  }

  settingAt(offset: number): Setting {
    if (offset < this.bodyAt) return 'frontmatter';
    if (this.isFenced(offset)) return 'code-block';
    if (this.isPlainProse(offset)) return 'prose';
    const node = this.nodeAt(offset);
    if (node === undefined || node.type === 'code') return 'code-block';
    if (node.type === 'inlineCode') return 'inline-code';
    const opened = node.type === 'html' ? this.text.slice(node.start, offset) : '';
    return opened.lastIndexOf('<!--') > opened.lastIndexOf('-->') ? 'comment' : 'prose';
  }

  /** True only where the scan alone is sure. */
  isFenced(offset: number): boolean {
    return this.segmentAt(offset)?.type === 'fence';
  }

  /** The fenced block at this offset, where the scan alone is sure of it. */
  fenceAt(offset: number): { start: number; language: string } | undefined {
    const { type, start = 0 } = this.segmentAt(offset) ?? {};
    return type === 'fence'
      ? { start, language: /^[`~]+ *(\S*)/.exec(this.text.slice(start, start + 40))?.[1]?.toLowerCase() ?? '' }
      : undefined;
  }

  /** The innermost node. */
  nodeAt(offset: number): Node | undefined {
    const segment = this.segmentAt(offset);
    const { nodes = [], starts = [] } = segment ? this.parsed(segment) : {};
    let node = nodes[floorIndex(starts, offset)];
    while (node?.parent && node.end <= offset) node = node.parent;
    return node;
  }

  /** The nodes of each piece outside code fences in which the pattern occurs. */
  nodesMatching(pattern: RegExp): Node[] {
    return this.outline()
      .segments.filter(({ type, start, end }) => type === 'text' && this.text.slice(start, end).search(pattern) >= 0)
      .flatMap((segment) => this.parsed(segment).nodes);
  }

  private isPlainProse(offset: number): boolean {
    return !/[`~<\s]/.test(this.text.charAt(offset)) && this.paragraphBefore(offset) !== undefined;
  }

  /**
   * The paragraph up to the offset, with its code spans blanked. Undefined unless it is certain that nothing in the piece has left
   * code or a comment open, and that the line is not indented as code.
   */
  private paragraphBefore(offset: number): string | undefined {
    const { start = 0 } = this.segmentAt(offset) ?? {};
    const before = offset - start > 5000 ? '<!--' : this.text.slice(start, offset);
    if (/```|~~~|<!--/.test(before) || /\t| {4}/.test(before.slice(before.lastIndexOf('\n') + 1))) return undefined;
    const paragraph = before.slice(before.lastIndexOf('\n\n') + 1);
    if (!paragraph.includes('`')) return paragraph;
    const blanked = paragraph.replace(/`[^`|\n]+`/g, (span) => 'x'.repeat(span.length));
    // A backtick means something else after a backslash, in a tag, or in a link's destination or title.
    return /``|\\/.test(paragraph) || /[`<]|\]:|\]\([^()\n]*(\(|\n|$)/.test(blanked) || /\]\([^)]*`/.test(paragraph) ? undefined : blanked;
  }

  /** `[text](url)`, where nothing around it could make it anything else. */
  private plainLink({ url, index }: Destination): Link | undefined {
    if (url === undefined || /[|`]/.test(url) || !this.text.startsWith(`](${url})`, index)) return undefined;
    const paragraph = this.paragraphBefore(index);
    const [label] = /(?<![\]!])!?\[[^[\]|\n]*$/.exec(paragraph ?? '') ?? [];
    if (paragraph === undefined || label === undefined) return undefined;
    const lead = paragraph.slice(0, -label.length).replace(/\[[^[\]]*\]\([^\s()]*\)|\[[ x]\] /g, '');
    const isInDoubt = /[[\]]/.test(lead) || paragraph.includes('\\') || this.text.slice(this.segmentAt(index)?.start, index).includes('<');
    return isInDoubt ? undefined : { url, at: index + 2, start: index - label.length };
  }

  private outline(): Outline & { starts: number[] } {
    if (this.scanned) return this.scanned;
    const scanned = outline(this.text, this.bodyAt);
    return (this.scanned = { ...scanned, starts: scanned.segments.map(({ start }) => start) });
  }

  private segmentAt(offset: number): Segment | undefined {
    const { segments, starts } = this.outline();
    return offset < this.bodyAt ? undefined : segments[floorIndex(starts, offset)];
  }

  private parsed(segment: Segment): { nodes: Node[]; starts: number[] } {
    const known = this.pieces.get(segment);
    if (known) return known;
    const text = this.text.slice(segment.start, segment.end);
    const isAffordable = this.parsedSoFar < PARSE_BUDGET && !isPathological(text);
    if (isAffordable) this.parsedSoFar += text.length + COST_OF_A_CALL;
    else this.tangledAt ??= segment.start;
    const nodes = isAffordable ? parseMarkdown(text, segment.start) : [];
    const piece = { nodes, starts: nodes.map(({ start }) => start) };
    this.pieces.set(segment, piece);
    return piece;
  }

  private destinations(): Destination[] {
    return (this.cache.destinations ??= [
      ...this.find(DESTINATION),
      ...(matchesAtMark(this.text, '<', /<(?:a|img|source)\s/iy) ? this.find(HTML_URL) : []),
    ]
      .map(({ 1: url, index }) => ({ url, index }))
      .sort((a, b) => a.index - b.index));
  }

  private linksOf({ type, url, start, end }: Node): Link[] {
    const written = (): string => this.text.slice(start, end);
    if (type === 'html') {
      return Array.from(withoutComments(written()).matchAll(HTML_URL), ({ 0: tag, 1: value = '', index }) => ({
        url: value,
        at: start + index + tag.length - value.length - 1,
        start: start + index,
      }));
    }
    const isFootnote = type === 'definition' && written().startsWith('[^');
    if (url === undefined || isFootnote || !/^!?\[/.test(written())) return [];
    const opening = type === 'definition' ? written().indexOf(']:') : written().lastIndexOf('](');
    const inside = written().indexOf(url, opening);
    return [{ url, at: start + (inside < 0 ? opening + 2 : inside), start }];
  }
}
