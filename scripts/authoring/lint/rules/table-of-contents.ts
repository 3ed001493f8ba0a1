import { skillBody } from '../examples.js';
import { blocksUnder, isListing, itemsOfListing } from '../markdown/blocks.js';
import type { Section } from '../markdown/document.js';
import { textOf, type Node } from '../markdown/parse.js';
import { decoded } from '../model/paths.js';
import type { Doc } from '../model/types.js';
import { matchesAtMark } from '../offsets.js';
import { quoted, type Problem, type Rule } from '../rule.js';

const CONTENTS = /^\W*(table of contents|contents|toc)\W*$/i;
const MAY_HAVE_CONTENTS = /# (?:<[^<>\n]{0,80}>|[^\w\n<]){0,20}(?:table of |contents|toc\b)/iy;
/** Each entry is compared with each of these. */
const MAX_SECTIONS = 200;
const standard = (contents: string): string => `# Go\n\n## Contents\n\n${contents}\n\n## Errors\n\n## Logging\n\n## Tests\n`;

export const rule: Rule = {
  id: 'table-of-contents',
  severity: 'warning',
  description:
    'A standard (a file in a `standards` folder) whose table of contents leaves out a section, lists one that is gone, or has ' +
    'another order. An agent that works through the table misses that section. In other prompts this is a note.',
  given: skillBody('Follow `${CLAUDE_PLUGIN_ROOT}/standards/go.md`.'),
  bad: { 'standards/go.md': standard('- [Errors](#errors)\n- [Tests](#tests)') },
  good: { 'standards/go.md': standard('- [Errors](#errors)\n- [Logging](#logging)\n- [Tests](#tests)') },
  *check({ docs, label }) {
    for (const doc of docs) {
      const isStandard = /(^|\/)standards\//i.test(label(doc.file));
      if (!(isStandard || doc.isPrompt) || !matchesAtMark(doc.source.text, '# ', MAY_HAVE_CONTENTS)) continue;
      for (const problem of compare(doc)) yield { ...problem, cause: doc.file, severity: isStandard ? 'warning' : 'info' };
    }
  },
};

const plainTitle = (title: string): string => title.toLowerCase().replace(/^[\W\d]+|\(.*?\)|[^\p{L}\p{N}]/gu, '');

const stemsOf = (title: string): string[] =>
  (title.toLowerCase().match(/\p{L}{2,}/gu) ?? []).map((word) => word.replace(/s$/, '').slice(0, 6));

/** The section whose title has the most words in common with the entry, if that is most of the shorter of the two. */
function wordedAlike(entry: string, sections: Section[]): Section | undefined {
  const words = stemsOf(entry);
  const scored = sections.map((section) => {
    const others = stemsOf(section.title);
    const shared = words.filter((word) => others.includes(word)).length;
    return { section, score: shared * 2 > Math.min(words.length, others.length) ? shared / (words.length + others.length) : 0 };
  });
  return scored.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score || a.section.depth - b.section.depth)[0]?.section;
}

function anchorsIn(node: Node): string[] {
  if (node.type === 'link') return node.url?.startsWith('#') ? [decoded(node.url.slice(1)).toLowerCase()] : [];
  return node.children.flatMap(anchorsIn);
}

function* compare({ file, markdown }: Doc): Iterable<Problem> {
  const contents = markdown.sections().find(({ title }) => CONTENTS.test(title));
  if (!contents) return;
  const sections = markdown.sections().filter(({ start }) => start > contents.start);
  const blocks = blocksUnder(markdown, contents);
  const [listing] = blocks.filter(isListing);
  const bySlug = new Map(sections.map((section) => [section.slug, section]));
  // Of two headings with one title, the higher one is meant.
  const deepestFirst = sections.toSorted((a, b) => b.depth - a.depth);
  const byTitle = new Map(deepestFirst.map((section) => [plainTitle(section.title) || section.slug, section]));
  const anchors = blocks.flatMap(anchorsIn);
  const items = listing ? itemsOfListing(listing) : [];
  const named = (item: Node): Section | undefined => {
    if (anchors.length > 0) return bySlug.get(anchorsIn(item)[0] ?? '');
    const titles = item.children.filter(({ type }) => type !== 'list').map((part) => textOf(part).split(/ [-–—] /)[0] ?? '');
    return (
      titles.map((title) => byTitle.get(plainTitle(title))).find(Boolean) ?? wordedAlike(titles.join(' '), sections.slice(0, MAX_SECTIONS))
    );
  };
  const inOrder = items.map(named);
  const found = inOrder.filter((section) => section !== undefined);
  // A list that names few of the headings is a summary, or an index of other files.
  if (!listing || found.length === 0 || found.length * 2 < items.length) return;
  // A dead link in it is link-anchor's to report.
  for (const item of anchors.length > 0 ? [] : items.filter((_, index) => !inOrder[index])) {
    yield {
      file,
      at: item.start,
      message: `The table of contents lists ${quoted(textOf(item))}, and there is no such section.`,
      fix: 'Remove or rename the entry.',
    };
  }
  const depth = Math.min(...found.map((heading) => heading.depth));
  const mentioned = plainTitle(
    blocks
      .filter((block) => block !== listing)
      .map(textOf)
      .join(' '),
  );
  for (const section of sections.filter((heading) => heading.depth === depth)) {
    if (found.includes(section) || anchors.includes(section.slug) || mentioned.includes(plainTitle(section.title) || '\0')) continue;
    const isMisled = found.some(({ title }) => title === section.title);
    const message = `The table of contents ${isMisled ? 'leads to an earlier heading named' : 'leaves out'} ${quoted(section.title)}.`;
    yield { file, at: section.start, message, fix: isMisled ? `Link to "#${section.slug}".` : 'Add it there.' };
  }
  const main = found.filter((heading) => heading.depth === depth);
  const misplaced = main.find((section, index) => section.start < (main[index - 1]?.start ?? 0));
  if (misplaced)
    yield {
      file,
      at: items[inOrder.indexOf(misplaced)]?.start,
      message: `The table of contents has ${quoted(misplaced.title)} out of order.`,
      fix: 'Follow the headings.',
    };
}
