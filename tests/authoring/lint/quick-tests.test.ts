// Each quick test that spares the linter some work is held to the work that it spares.
import fc from 'fast-check';
import { CORE_SCHEMA, load } from 'js-yaml';
import { expect, test } from 'vitest';
import { nounPattern } from '../../../scripts/authoring/lint/counts/claims.js';
import { credentialsIn } from '../../../scripts/authoring/lint/credentials.js';
import { matcherFor } from '../../../scripts/authoring/lint/model/ignore.js';
import { readYaml } from '../../../scripts/authoring/lint/model/yaml.js';
import { scratchDir, writeFiles } from '../../support/project.js';

const joined = (parts, separator, maxLength) =>
  fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength }).map((some) => some.join(separator));

test('a name that is ruled out is one that its .gitignore does not hide', () => {
  const dir = scratchDir();
  const pattern = joined(['a', 'b', '.', '/', '/', '*', '*', '**', '?', '[ab]', '[!a]', '\\ ', ' ', '+', 'é'], '', 5);
  const paths = ['a', 'b', 'ab', 'a.b', '.a', 'a ', 'é', 'a+'].flatMap((name) => ['', 'a/', 'b/', 'a/b/'].map((folder) => folder + name));
  fc.assert(
    fc.property(pattern, (line) => {
      writeFiles(dir, { '.gitignore': `${line}\n` });
      const { patterns, mayMatch } = matcherFor(dir, '.gitignore');
      // The walk asks only about the entries of a folder that is not hidden.
      const hidden = paths
        .filter((file) => !(file.includes('/') && patterns().ignores(file.replace(/[^/]+$/, ''))))
        .filter((file) => patterns().ignores(file) || patterns().ignores(`${file}/`));
      expect(hidden.filter((file) => !mayMatch(`top/${file}`.split('/').slice(-2).join('/')))).toEqual([]);
    }),
    { seed: 7, numRuns: 1000 },
  );
});

test('a search for the ends of the nouns finds the nouns', () => {
  const plain = /(agent|sub|reviewer)(?:s|(?<=-(?:agent|sub|reviewer)))(?![\w/-]|\.\w)/gi;
  const found = (text, pattern) => Array.from(text.matchAll(pattern), ({ 0: whole, 1: noun, index }) => [noun, index + whole.length]);
  fc.assert(
    fc.property(joined(['agent', 'Agent', 'gent', 'reviewer', 'viewer', 'sub', 's', 's ', ' ', '-', '.'], '', 8), (text) => {
      expect(found(text, nounPattern(['agents', 'subs', 'reviewers']))).toEqual(found(text, plain));
    }),
    { seed: 7, numRuns: 1000 },
  );
});

test('a line of frontmatter that is read without the parser has the value that the parser gives', () => {
  const value = joined(['a', 'true', '1.0', '1.0.', '2', '"', '"', "'", ' ', ':', '#', '\\n', '-', '[', 'é'], '', 5);
  fc.assert(
    fc.property(
      fc.oneof(
        value,
        value.map((text) => `"${text}"`),
      ),
      (text) => {
        const result = readYaml(`key: ${text}\n`);
        if ('data' in result && !result.repaired) expect(result.data).toEqual(load(`key: ${text}\n`, { schema: CORE_SCHEMA }));
      },
    ),
    { seed: 7, numRuns: 2000 },
  );
});

test.each([
  ['AKIA', 16, /[^A-Z2-7]/g],
  ['ASIA', 16, /[^A-Z2-7]/g],
  ['AIza', 35],
  ['ghs_', 36],
  ['github_pat_', 82],
  ['glpat-', 20],
  ['sk-ant-api03-', 40],
  ['sk-proj-', 40],
  ['sk-', 48],
  ['xoxb-90817263545-', 24],
  ['rk_live_', 24],
  ['npm_', 36],
  ['PRIVATE KEY-----\n', 64],
])('a credential that starts with %j passes the first search', (start, length, unwanted = /_/g) => {
  const random = 'Qz7Rk2mVx9Lp4Zt8Wc3HnB5dG6jYsK'.repeat(4).replace(unwanted, '');
  expect(credentialsIn(`key ${start}${random.slice(0, length)} `)).toHaveLength(1);
});
