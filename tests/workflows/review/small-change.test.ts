import { expect, test } from 'vitest';
import { signsLacking, smallEditOf } from '../../../scripts/workflows/review/small-change.js';
import { changedFiles, snapshotTree } from '../../../scripts/git/tree.js';
import { scratchRepo, writeFiles, type Files } from '../../support/project.js';

const source = (body: string) => `// Works for any n.\nexport function f(n) {\n  ${body}\n}\n`;

test.each<[string, Files, string[]]>([
  ['plain arithmetic', { 'a.js': source('return round(n) + 2;'), 'a.test.js': 'for (;;) {}' }, ['removal', 'cost']],
  ['a call that is dropped', { 'a.js': source('return n + 1;') }, ['cost']],
  ['a loop', { 'a.js': source('while (n) return round(n);') }, ['removal']],
  ['a long edit', { 'a.js': source(`${'n++;\n'.repeat(20)}return round(n);`) }, []],
  ['a new file', { 'b.js': source('return n;') }, []],
  ['a setting', { 'app.yaml': 'workers: 1\n' }, []],
])('%s', (_, edit, lacking) => {
  const root = scratchRepo({ 'a.js': source('return round(n) + 1;'), 'app.yaml': 'workers: 8\n' });
  writeFiles(root, edit);
  const trees = { base: 'HEAD', tree: snapshotTree(root) };
  const small = smallEditOf(root, trees, changedFiles(root, trees.base, trees.tree));
  expect(Object.keys(small ? signsLacking(small) : {})).toEqual(lacking);
});
