import { expect, test } from 'vitest';
import { seatsFor } from '../../../scripts/workflows/review/seating.js';
import { changedFiles, snapshotTree } from '../../../scripts/git/tree.js';
import { scratchRepo, writeFiles } from '../../support/project.js';

const source = (body: string) => `// Works for any n.\nexport function f(n) {\n  ${body}\n}\n`;

test.each<[string, string, string, string, string[]]>([
  ['plain arithmetic', 'a.js', source('return n + 1;'), source('return n * 2;'), []],
  ['a throw', 'a.js', source('return n;'), source('throw n;'), ['code']],
  ['a check of a password', 'a.js', source('return n.password > 1;'), source('return n.password > 2;'), ['security']],
  ['any edit in a folder about access', 'auth/a.js', source('return n > 1;'), source('return n > 2;'), ['security']],
  ['an index', 'a.js', source('return n[1];'), source('return n[2];'), ['nil-safety']],
  ['a new parameter', 'a.js', source('return n;'), source('return n;').replace('f(n)', 'f(n, m)'), ['consequences']],
  ['an exported constant', 'a.js', 'export const MOST = 1;\n', 'export const MOST = 2;\n', ['consequences']],
  ['a table of its own', 'a.go', 'var ends = map[string][]int{"a": {1}}\n', 'var ends = map[string][]int{"a": {2}}\n', []],
  ['a call that is dropped', 'a.js', source('return round(n);'), source('return n;'), ['dead-code']],
  ['a change inside a loop', 'a.js', source('while (n) return 1;'), source('while (n) return 2;'), []],
  ['a loop', 'a.js', source('return n;'), source('while (n) return n;'), ['performance']],
])('in a quick fix, %s seats only whom it concerns', (_, file, before, after, concerned) => {
  const root = scratchRepo({ [file]: before });
  writeFiles(root, { [file]: after });
  const tree = snapshotTree(root);
  const round = { base: 'HEAD', tree, files: [file], pool: 'auto', seats: [], carried: { findings: [], questions: [] } };
  const sitting = (quick: boolean) =>
    seatsFor(root, { round, quick } as never, changedFiles(root, 'HEAD', tree))
      .filter((seat) => !seat.not_applicable)
      .map(({ name }) => name.replace('-reviewer', ''));
  expect(sitting(true).sort()).toEqual(['business-logic', 'test', ...concerned].sort());
  expect(sitting(false)).toEqual(expect.arrayContaining(['code', 'security', 'nil-safety', 'consequences']));
});
