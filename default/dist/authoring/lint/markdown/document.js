// Generated from scripts/authoring/lint/markdown/document.ts by `npm run compile`. Do not edit.
import GithubSlugger, { slug } from "github-slugger";
import { append } from "../../../shared/group-by.js";
import { memoized } from "../caches.js";
import { floorIndex } from "../floor-index.js";
import { outline } from "./outline.js";
import { flatten, isPathological, parseMarkdown, textOf } from "./parse.js";
const DESTINATION = /\](?:\(|:)(?:[ \t]*([^\s()<>\\&]+)(?=[ \t\n)]|$))?/g;
const HTML_URL = /<(?:a|img|source)\b[^<>]{0,1000}?\s(?:href|src)\s*=\s*["']([^"'<>]*)["']/gi;
const HTML_ANCHOR = /<[a-z][^<>]{0,1000}?\s(?:id|name)\s*=\s*["']?([^"'\s<>]+)/gi;
const COMMENT = /<!--[^]*?(-->|$)/g;
const PARSE_BUDGET = 6e5;
const COST_OF_A_CALL = 150;
const MAX_MATCHES = 5e3;
const withoutComments = (html) => html.replace(COMMENT, (comment) => " ".repeat(comment.length));
export class Markdown {
  constructor(text, bodyAt) {
    this.text = text;
    this.bodyAt = bodyAt;
  }
  text;
  bodyAt;
  /** Where checking stopped short, because the text was too tangled or too much to finish in reasonable time. */
  tangledAt;
  parsedSoFar = 0;
  scanned;
  cache = {};
  /** The links whose URL is suspect. Nothing is parsed unless the scan is unsure of one. */
  links(isSuspect) {
    return [...this.destinations()].flatMap(([segment, all]) => {
      const suspects = all.filter(({ url }) => url === void 0 || isSuspect(url));
      const certain = suspects.flatMap((destination) => this.plainLink(destination) ?? []);
      return certain.length === suspects.length ? certain : this.nodesOf(segment).flatMap((placed) => this.linksOf(placed));
    }).filter(({ url }) => isSuspect(url));
  }
  /** The pattern's matches in the whole file, up to a bound. */
  find(pattern) {
    const matches = [];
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
  hasAnchor(anchor) {
    const isPlain = (heading) => !/[[<&_\\\t]|` .* `|#\s*$|[^\S ]/.test(heading);
    this.cache.plain ??= new Set(
      this.outline().headings.filter(isPlain).map((heading) => slug(heading.trim()))
    );
    return this.cache.plain.has(anchor) || this.anchors().has(anchor);
  }
  anchors() {
    const inHtml = ({ node }) => node.type === "html" ? Array.from(withoutComments(node.value).matchAll(HTML_ANCHOR), ([, id = ""]) => id.toLowerCase()) : [];
    const ofSection = ({ slug: own, title }) => [own, .../\{#([\w-]+)\}$/.exec(title.toLowerCase())?.slice(1) ?? []];
    this.cache.anchors ??= /* @__PURE__ */ new Set([...this.sections().flatMap(ofSection), ...this.nodesMatching(HTML_ANCHOR).flatMap(inHtml)]);
    return this.cache.anchors;
  }
  sections() {
    const slugger = new GithubSlugger();
    this.cache.sections ??= this.nodesMatching(/#|[=-][ \t]*$/m).flatMap(
      ({ node, ...place }) => node.type === "heading" ? [{ ...place, node, title: textOf(node), slug: slugger.slug(textOf(node)) }] : []
    );
    return this.cache.sections;
  }
  settingAt(offset) {
    if (offset < this.bodyAt) return "frontmatter";
    if (this.isFenced(offset)) return "code-block";
    if (this.isPlainProse(offset)) return "prose";
    const { node, start = 0 } = this.nodeAt(offset) ?? {};
    if (node === void 0 || node.type === "code") return "code-block";
    if (node.type === "inlineCode") return "inline-code";
    const opened = node.type === "html" ? this.text.slice(start, offset) : "";
    return opened.lastIndexOf("<!--") > opened.lastIndexOf("-->") ? "comment" : "prose";
  }
  /** True only where the scan alone is sure. */
  isFenced(offset) {
    return this.segmentAt(offset)?.type === "fence";
  }
  /** The fenced block at this offset, where the scan alone is sure of it. */
  fenceAt(offset) {
    const { type, start = 0 } = this.segmentAt(offset) ?? {};
    return type === "fence" ? { start, language: /^[`~]+ *(\S*)/.exec(this.text.slice(start, start + 40))?.[1]?.toLowerCase() ?? "" } : void 0;
  }
  /** The innermost node. */
  nodeAt(offset) {
    const segment = this.segmentAt(offset);
    const nodes = segment ? this.nodesOf(segment) : [];
    let placed = nodes[floorIndex(this.startsOf(nodes), offset)];
    while (placed?.parent && placed.end <= offset) placed = placed.parent;
    return placed;
  }
  /** The nodes of each piece outside code fences in which the pattern occurs. */
  nodesMatching(pattern) {
    return this.outline().segments.filter(({ type, start, end }) => type === "text" && this.text.slice(start, end).search(pattern) >= 0).flatMap((segment) => this.nodesOf(segment));
  }
  isPlainProse(offset) {
    return !/[`~<\s]/.test(this.text.charAt(offset)) && this.paragraphBefore(offset) !== void 0;
  }
  /**
   * The paragraph up to the offset, with its code spans blanked. Undefined unless it is certain that nothing in the piece has left
   * code or a comment open, and that the line is not indented as code.
   */
  paragraphBefore(offset) {
    const { start = 0 } = this.segmentAt(offset) ?? {};
    const before = offset - start > 5e3 ? "<!--" : this.text.slice(start, offset);
    if (/```|~~~|<!--/.test(before) || /\t| {4}/.test(before.slice(before.lastIndexOf("\n") + 1))) return void 0;
    const paragraph = before.slice(before.lastIndexOf("\n\n") + 1);
    if (!paragraph.includes("`")) return paragraph;
    const blanked = paragraph.replace(/`[^`|\n]+`/g, (span) => "x".repeat(span.length));
    return /``|\\/.test(paragraph) || /[`<]|\]:|\]\([^()\n]*(\(|\n|$)/.test(blanked) || /\]\([^)]*`/.test(paragraph) ? void 0 : blanked;
  }
  /** `[text](url)`, where nothing around it could make it anything else. */
  plainLink({ url, index }) {
    if (url === void 0 || /[|`]/.test(url) || !this.text.startsWith(`](${url})`, index)) return void 0;
    const paragraph = this.paragraphBefore(index);
    const [label] = /(?<![\]!])!?\[[^[\]|\n]*$/.exec(paragraph ?? "") ?? [];
    if (paragraph === void 0 || label === void 0) return void 0;
    const lead = paragraph.slice(0, -label.length).replace(/\[[^[\]]*\]\([^\s()]*\)|\[[ x]\] /g, "");
    const isInDoubt = /[[\]]/.test(lead) || paragraph.includes("\\") || this.text.slice(this.segmentAt(index)?.start, index).includes("<");
    return isInDoubt ? void 0 : { url, at: index + 2, start: index - label.length };
  }
  outline() {
    if (this.scanned) return this.scanned;
    const scanned = outline(this.text, this.bodyAt);
    return this.scanned = { ...scanned, starts: scanned.segments.map(({ start }) => start) };
  }
  segmentAt(offset) {
    const { segments, starts } = this.outline();
    return offset < this.bodyAt ? void 0 : segments[floorIndex(starts, offset)];
  }
  startsOf = memoized((nodes) => nodes.map(({ start }) => start));
  nodesOf = memoized(({ start, end }) => {
    const text = this.text.slice(start, end);
    if (this.parsedSoFar < PARSE_BUDGET && !isPathological(text)) {
      this.parsedSoFar += text.length + COST_OF_A_CALL;
      return flatten(parseMarkdown(text), start);
    }
    this.tangledAt ??= start;
    return [];
  });
  destinations() {
    if (this.cache.destinations) return this.cache.destinations;
    const found = /* @__PURE__ */ new Map();
    for (const { 1: url, index } of [...this.find(DESTINATION), .../<(a|img|source)\s/i.test(this.text) ? this.find(HTML_URL) : []]) {
      const segment = this.segmentAt(index);
      if (segment?.type !== "text") continue;
      append(found, segment, { url, index });
    }
    return this.cache.destinations = new Map([...found].sort(([a], [b]) => a.start - b.start));
  }
  linksOf({ node, start, end }) {
    const written = () => this.text.slice(start, end);
    if (node.type === "html") {
      return Array.from(withoutComments(written()).matchAll(HTML_URL), ({ 0: tag, 1: url = "", index }) => ({
        url,
        at: start + index + tag.length - url.length - 1,
        start: start + index
      }));
    }
    const isFootnote = node.type === "definition" && node.identifier.startsWith("^");
    if (!("url" in node) || isFootnote || !/^!?\[/.test(written())) return [];
    const opening = node.type === "definition" ? written().indexOf("]:") : written().lastIndexOf("](");
    const inside = written().indexOf(node.url, opening);
    return [{ url: node.url, at: start + (inside < 0 ? opening + 2 : inside), start }];
  }
}
