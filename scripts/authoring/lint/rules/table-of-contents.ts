import type { Nodes } from 'mdast';
import { blocksUnder, isListing, itemsOfListing } from '../markdown/blocks.js';
import type { Section } from '../markdown/document.js';
import { textOf } from '../markdown/parse.js';
import type { Doc } from '../model/types.js';
import { decoded } from '../refs/targets.js';
import { quoted, type Problem, type Rule } from '../rule.js';

const CONTENTS = /^\W*(table of contents|contents|toc)\W*$/i;
const standard = (contents: string): string => `# Go\n\n## Contents\n\n${contents}\n\n## Errors\n\n## Logging\n\n## Tests\n`;

export const rule: Rule = {
  id: 'table-of-contents',
  severity: 'error',
  description:
    'A standard (a file with "standard" in its path) whose table of contents leaves out a section, lists one that is gone, or has ' +
    'another order. An agent that works through the table misses that section. In other prompts this is a warning.',
  bad: { 'standards/go.md': standard('- [Errors](#errors)\n- [Tests](#tests)') },
  good: { 'standards/go.md': standard('- [Errors](#errors)\n- [Logging](#logging)\n- [Tests](#tests)') },
  *check({ docs, label }) {
    for (const doc of docs.filter(({ source }) => /^#.{0,20}\b(contents|toc)\b/im.test(source.text))) {
      const isStandard = /standard/i.test(label(doc.file));
      if (isStandard || doc.isPrompt)
        for (const problem of compare(doc)) yield { ...problem, severity: isStandard ? problem.severity : 'warning' };
    }
  },
};

const plainTitle = (title: string): string => title.toLowerCase().replace(/^[\W\d]+|\(.*?\)|[^\p{L}\p{N}]/gu, '');

function anchorsIn(node: Nodes): string[] {
  if (node.type === 'link') return node.url.startsWith('#') ? [decoded(node.url.slice(1)).toLowerCase()] : [];
  return 'children' in node ? node.children.flatMap(anchorsIn) : [];
}

function* compare({ file, markdown }: Doc): Iterable<Problem> {
  const contents = markdown.sections().find(({ title }) => CONTENTS.test(title));
  if (!contents) return;
  const sections = markdown.sections().filter(({ start }) => start > contents.start);
  const blocks = blocksUnder(markdown, contents);
  const [listing] = blocks.filter(isListing);
  const bySlug = new Map(sections.map((section) => [section.slug, section]));
  // Of two headings with one title, the higher one is meant.
  const deepestFirst = sections.toSorted((a, b) => b.node.depth - a.node.depth);
  const byTitle = new Map(deepestFirst.map((section) => [plainTitle(section.title) || section.slug, section]));
  const anchors = blocks.flatMap(({ node }) => anchorsIn(node));
  const items = listing ? itemsOfListing(listing.node) : [];
  const named = (item: (typeof items)[number]): Section | undefined => {
    const titles = item.children.filter(({ type }) => type !== 'list').map((part) => plainTitle(textOf(part).split(/ [-–—] /)[0] ?? ''));
    return anchors.length > 0 ? bySlug.get(anchorsIn(item)[0] ?? '') : titles.map((title) => byTitle.get(title)).find(Boolean);
  };
  const inOrder = items.map(named);
  const found = inOrder.filter((section) => section !== undefined);
  // A list that names few of the headings is a summary, or an index of other files.
  if (!listing || found.length === 0 || found.length * 2 < items.length) return;
  const at = listing.start;
  // A dead link in it is link-anchor's to report.
  for (const item of anchors.length > 0 ? [] : items.filter((_, index) => !inOrder[index])) {
    yield {
      file,
      at,
      message: `The table of contents lists ${quoted(textOf(item))}, and there is no such section.`,
      mend: 'Remove or rename the entry.',
    };
  }
  const depth = Math.min(...found.map(({ node }) => node.depth));
  const mentioned = plainTitle(
    blocks
      .filter((block) => block !== listing)
      .map(({ node }) => textOf(node))
      .join(' '),
  );
  for (const section of sections.filter(({ node }) => node.depth === depth)) {
    if (found.includes(section) || anchors.includes(section.slug) || mentioned.includes(plainTitle(section.title) || '\0')) continue;
    const isMisled = found.some(({ title }) => title === section.title);
    const message = `The table of contents ${isMisled ? 'leads to an earlier heading named' : 'leaves out'} ${quoted(section.title)}.`;
    yield { file, at: section.start, message, mend: isMisled ? `Link to "#${section.slug}".` : 'Add it there.' };
  }
  const main = found.filter(({ node }) => node.depth === depth);
  const misplaced = main.find((section, index) => section.start < (main[index - 1]?.start ?? 0));
  if (misplaced)
    yield {
      file,
      at,
      severity: 'warning',
      message: `The table of contents has ${quoted(misplaced.title)} out of order.`,
      mend: 'Follow the headings.',
    };
}
