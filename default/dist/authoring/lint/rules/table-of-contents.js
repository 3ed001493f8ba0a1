// Generated from scripts/authoring/lint/rules/table-of-contents.ts by `npm run compile`. Do not edit.
import { skillBody } from "../examples.js";
import { blocksUnder, isListing, itemsOfListing } from "../markdown/blocks.js";
import { textOf } from "../markdown/parse.js";
import { decoded } from "../model/paths.js";
import { quoted } from "../rule.js";
const CONTENTS = /^\W*(table of contents|contents|toc)\W*$/i;
const MAX_SECTIONS = 200;
const standard = (contents) => `# Go

## Contents

${contents}

## Errors

## Logging

## Tests
`;
export const rule = {
  id: "table-of-contents",
  severity: "error",
  description: "A standard (a file in a `standards` folder) whose table of contents leaves out a section, lists one that is gone, or has another order. An agent that works through the table misses that section. In other prompts this is a note.",
  given: skillBody("Follow `${CLAUDE_PLUGIN_ROOT}/standards/go.md`."),
  bad: { "standards/go.md": standard("- [Errors](#errors)\n- [Tests](#tests)") },
  good: { "standards/go.md": standard("- [Errors](#errors)\n- [Logging](#logging)\n- [Tests](#tests)") },
  *check({ docs, label }) {
    for (const doc of docs) {
      const isStandard = /(^|\/)standards\//i.test(label(doc.file));
      if (!(isStandard || doc.isPrompt) || !/#(?<=^#).{0,20}\b(contents|toc)\b/im.test(doc.source.text)) continue;
      for (const problem of compare(doc)) yield { ...problem, cause: doc.file, severity: isStandard ? problem.severity : "info" };
    }
  }
};
const plainTitle = (title) => title.toLowerCase().replace(/^[\W\d]+|\(.*?\)|[^\p{L}\p{N}]/gu, "");
const stemsOf = (title) => (title.toLowerCase().match(new RegExp("\\p{L}{2,}", "gu")) ?? []).map((word) => word.replace(/s$/, "").slice(0, 6));
function wordedAlike(entry, sections) {
  const words = stemsOf(entry);
  const scored = sections.map((section) => {
    const others = stemsOf(section.title);
    const shared = words.filter((word) => others.includes(word)).length;
    return { section, score: shared * 2 > Math.min(words.length, others.length) ? shared / (words.length + others.length) : 0 };
  });
  return scored.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score || a.section.node.depth - b.section.node.depth)[0]?.section;
}
function anchorsIn(node) {
  if (node.type === "link") return node.url.startsWith("#") ? [decoded(node.url.slice(1)).toLowerCase()] : [];
  return "children" in node ? node.children.flatMap(anchorsIn) : [];
}
function* compare({ file, markdown }) {
  const contents = markdown.sections().find(({ title }) => CONTENTS.test(title));
  if (!contents) return;
  const sections = markdown.sections().filter(({ start }) => start > contents.start);
  const blocks = blocksUnder(markdown, contents);
  const [listing] = blocks.filter(isListing);
  const bySlug = new Map(sections.map((section) => [section.slug, section]));
  const deepestFirst = sections.toSorted((a, b) => b.node.depth - a.node.depth);
  const byTitle = new Map(deepestFirst.map((section) => [plainTitle(section.title) || section.slug, section]));
  const anchors = blocks.flatMap(({ node }) => anchorsIn(node));
  const items = listing ? itemsOfListing(listing.node) : [];
  const named = (item) => {
    if (anchors.length > 0) return bySlug.get(anchorsIn(item)[0] ?? "");
    const titles = item.children.filter(({ type }) => type !== "list").map((part) => textOf(part).split(/ [-–—] /)[0] ?? "");
    return titles.map((title) => byTitle.get(plainTitle(title))).find(Boolean) ?? wordedAlike(titles.join(" "), sections.slice(0, MAX_SECTIONS));
  };
  const inOrder = items.map(named);
  const found = inOrder.filter((section) => section !== void 0);
  if (!listing || found.length === 0 || found.length * 2 < items.length) return;
  const startOf = (item) => listing.start + (item?.position?.start.offset ?? 0) - (listing.node.position?.start.offset ?? 0);
  for (const item of anchors.length > 0 ? [] : items.filter((_, index) => !inOrder[index])) {
    yield {
      file,
      at: startOf(item),
      message: `The table of contents lists ${quoted(textOf(item))}, and there is no such section.`,
      fix: "Remove or rename the entry."
    };
  }
  const depth = Math.min(...found.map(({ node }) => node.depth));
  const mentioned = plainTitle(
    blocks.filter((block) => block !== listing).map(({ node }) => textOf(node)).join(" ")
  );
  for (const section of sections.filter(({ node }) => node.depth === depth)) {
    if (found.includes(section) || anchors.includes(section.slug) || mentioned.includes(plainTitle(section.title) || "\0")) continue;
    const isMisled = found.some(({ title }) => title === section.title);
    const message = `The table of contents ${isMisled ? "leads to an earlier heading named" : "leaves out"} ${quoted(section.title)}.`;
    yield { file, at: section.start, message, fix: isMisled ? `Link to "#${section.slug}".` : "Add it there." };
  }
  const main = found.filter(({ node }) => node.depth === depth);
  const misplaced = main.find((section, index) => section.start < (main[index - 1]?.start ?? 0));
  if (misplaced)
    yield {
      file,
      at: startOf(items[inOrder.indexOf(misplaced)]),
      severity: "warning",
      message: `The table of contents has ${quoted(misplaced.title)} out of order.`,
      fix: "Follow the headings."
    };
}
