// The scan decides what is never parsed. Here its answers are compared with one parse of the whole text.
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import GithubSlugger from 'github-slugger';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { expect, test } from 'vitest';
import { Markdown } from '../../../scripts/authoring/lint/markdown/document.js';
import { REPO_ROOT } from '../../support/project.js';

const parser = unified().use(remarkParse).use(remarkGfm);
const descendants = (node) => [node, ...(node.children ?? []).flatMap(descendants)];
const visibleText = (node) =>
  descendants(node)
    .filter(({ type }) => type === 'text' || type === 'inlineCode')
    .map(({ value }) => value)
    .join('');

function expectSameAsWholeParse(text) {
  const nodes = descendants(parser.parse(text));
  const isBracketed = (node) => 'url' in node && node.position && /^!?\[/.test(text.slice(node.position.start.offset));
  const urls = nodes.filter(isBracketed).map(({ url }) => url);
  const fresh = () => new Markdown(text, 0);
  const linksOf = (isSuspect) =>
    fresh()
      .links(isSuspect)
      .filter(({ start }) => text[start] !== '<')
      .map(({ url }) => url);
  expect(linksOf(() => true)).toEqual(urls);
  for (const url of new Set(urls)) expect(linksOf((candidate) => candidate === url)).toEqual(urls.filter((candidate) => candidate === url));

  const slugger = new GithubSlugger();
  const slugs = nodes.filter(({ type }) => type === 'heading').map((heading) => slugger.slug(visibleText(heading)));
  expect(
    fresh()
      .sections()
      .map(({ slug }) => slug),
  ).toEqual(slugs);
  for (const slug of ['one', 'one-1', 'two-words', 'a_b', 'code-x', 'closed-']) expect(fresh().hasAnchor(slug)).toBe(slugs.includes(slug));

  const markdown = fresh();
  for (const { index } of text.matchAll(/MARK/g)) {
    const around = nodes.filter(({ position }) => position?.start.offset <= index && index < position?.end.offset).map(({ type }) => type);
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

test('the scan loses no link, anchor or code span of generated Markdown', () => {
  const numRuns = Number(process.env.RING_FUZZ_RUNS ?? 1000);
  fc.assert(
    fc.property(fc.array(line, { maxLength: 14, size: 'max' }), (lines) => expectSameAsWholeParse(lines.join('\n'))),
    { seed: 7, numRuns },
  );
});

test('nor of the rules page, with its fences in fences', () => {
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
