// The scan decides what is never parsed. Here its answers are compared with one parse of the whole text, and that with remark's.
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import GithubSlugger from 'github-slugger';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { expect, test } from 'vitest';
import { Markdown } from '../../../scripts/authoring/lint/markdown/document.js';
import { parseMarkdown, textOf } from '../../../scripts/authoring/lint/markdown/parse.js';
import { REPO_ROOT } from '../../support/project.js';

const parser = unified().use(remarkParse).use(remarkGfm);
const descendants = (node) => [node, ...(node.children ?? []).flatMap(descendants)];

function expectSameAsWholeParse(text) {
  const nodes = parseMarkdown(text, 0);
  const urls = nodes.filter(({ url, start }) => url !== undefined && text[start] !== '<').map(({ url }) => url);
  const fresh = () => new Markdown(text, 0);
  const linksOf = (isSuspect) =>
    fresh()
      .links(isSuspect)
      .filter(({ start }) => text[start] !== '<')
      .map(({ url }) => url);
  expect(linksOf(() => true)).toEqual(urls);
  for (const url of new Set(urls)) expect(linksOf((candidate) => candidate === url)).toEqual(urls.filter((candidate) => candidate === url));

  const slugger = new GithubSlugger();
  const slugs = nodes.filter(({ type }) => type === 'heading').map((heading) => slugger.slug(textOf(heading)));
  expect(
    fresh()
      .sections()
      .map(({ slug }) => slug),
  ).toEqual(slugs);
  for (const slug of ['one', 'one-1', 'two-words', 'a_b', 'code-x', 'closed-']) expect(fresh().hasAnchor(slug)).toBe(slugs.includes(slug));

  const markdown = fresh();
  for (const { index } of text.matchAll(/MARK/g)) {
    const around = nodes.filter(({ start, end }) => start <= index && index < end).map(({ type }) => type);
    expect(markdown.settingAt(index) === 'code-block').toBe(around.includes('code'));
    expect(markdown.settingAt(index) === 'inline-code').toBe(around.includes('inlineCode'));
  }
}

const PREFIXES = ['', '', '', '', '', '', ' ', '  ', '   ', '    ', '\t', '> ', '- ', '1. ', '  - ', '>'];
const LINES = [
  ...['', '', '', '', '```', '```', '```', '````', '~~~', '```js', '``` a ` b', '```  ', '~~~ `', '---', '===', '| a | b |', '|---|---|'],
  ...[
    '# One',
    '## One',
    '## Two words',
    '# a_b',
    '# *code* `x`',
    '# Closed #',
    '#One',
    'One',
    '#',
    'text MARK',
    '**MARK**',
    '`MARK',
    'MARK`',
    '`MARK`',
  ],
  ...[
    '[a](x.md)',
    '![a](y.png "t")',
    '[a](<s p.md>)',
    '[a](p(1).md)',
    '[a](e\\_.md)',
    '[a](q&amp;.md)',
    '[a](',
    'z.md)',
    '[a',
    'b](w.md)',
    '`[a](c.md)`',
    '`a` MARK [`b`](d.md) and [c](e.md)',
    '[![a](f.png)](g.md)',
    '[a `](h.md)` MARK',
    '[a](i.md "[b](j.md)")',
    '| `a | MARK` | [b](k.md) |',
    '[d][a](l.md)',
  ],
  ...[
    '[d]: def.md',
    '[d]:',
    'late.md',
    '[d]: odd)',
    '\\[a](no.md)',
    '[a]()',
    '<div>',
    '</div>',
    '<!--',
    '-->',
    '<!-- c -->',
    '<pre>',
    '</pre>',
    '<b>x</b>',
    '<?',
    '?>',
  ],
];
const line = fc.tuple(fc.constantFrom(...PREFIXES), fc.constantFrom(...LINES)).map((parts) => parts.join(''));

const numRuns = Number(process.env.RING_FUZZ_RUNS ?? 1000);

test('the scan loses no link, anchor or code span of generated Markdown', () => {
  fc.assert(
    fc.property(fc.array(line, { maxLength: 14, size: 'max' }), (lines) => expectSameAsWholeParse(lines.join('\n'))),
    { seed: 7, numRuns },
  );
});

const WITH_OFFSETS = /^(paragraph|heading|blockquote|list|listItem|table|tableRow|code|definition|html|inlineCode)$/;

test('each node has the type, destination and offsets that remark gives it', () => {
  const summary = (text, { type, url, start, end }) => {
    const from = start + text.slice(start).search(/\S|$/);
    return [type, url, from, /^(link|image|inlineCode|heading|paragraph)$/.test(type) ? text.slice(from, end).trimEnd() : ''];
  };
  // The two parsers differ on whether a line that has lost its indent, or follows a definition, goes on with the paragraph.
  const block = fc.tuple(fc.constantFrom(...PREFIXES), fc.array(fc.constantFrom(...LINES), { minLength: 1, maxLength: 3 }));
  const written = ([prefix, lines]) => lines.map((each, index) => (index > 0 ? prefix.replace(/[^>\t]/g, ' ') : prefix) + each).join('\n');
  const table = '| a | `b\\|` [c](d.md) |\n|---|---|\n| [c](d.md) | `e` |';
  fc.assert(
    fc.property(fc.array(block, { maxLength: 4 }), (blocks) => {
      const text = [table, ...blocks.map(written)].join('\n\nText\n\n');
      const theirs = descendants(parser.parse(text)).map(({ type, url, position }) => ({
        type,
        url,
        start: position.start.offset,
        end: position.end.offset,
      }));
      const [ours, expected] = [parseMarkdown(text, 0), theirs].map((nodes) =>
        nodes.filter(({ type, url }) => WITH_OFFSETS.test(type) || url !== undefined).map((node) => summary(text, node)),
      );
      expect(ours).toEqual(expected);
    }),
    { seed: 7, numRuns: numRuns / 4 },
  );
});

test('the scan loses nothing of the rules page, with its fences in fences', () => {
  expectSameAsWholeParse(
    fs.readFileSync(path.join(REPO_ROOT, 'docs/lint-rules.md'), 'utf8').split('\n').toSpliced(10, 40).slice(0, 400).join('\n'),
  );
});

test('text with no suspect link is never parsed', () => {
  const tangled = `${'['.repeat(5000)}\n\n# Title\n\n[a](fine.md)\n\n\`\`\`\n[b](gone.md)\n\`\`\`\n`;
  const markdown = new Markdown(tangled, 0);
  expect([markdown.links((url) => url === 'gone.md'), markdown.hasAnchor('title'), markdown.tangledAt]).toEqual([[], true, undefined]);
  markdown.nodeAt(0);
  expect(markdown.tangledAt).toBe(0);
});
