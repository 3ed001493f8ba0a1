import { expect, test } from 'vitest';
import { editedInSource, editedTestFiles } from '../../scripts/evidence/challenge/old-tests.js';
import { ownTests } from '../../scripts/evidence/own-tests.js';
import { uncommittableEdits } from '../../scripts/evidence/uncommittable.js';
import { snapshotTree } from '../../scripts/git/tree.js';
import { scratchRepo, writeFiles, type Files } from '../support/project.js';

const PYTHON = { 'tests/test_a.py': 'import a\ndef test_a():\n    pass\n', 'tests/test_b.py': 'def test_b():\n    pass\n', 'a.py': '' };
const GO = { 'a.go': '', 'a_test.go': 'func TestA() {}\n', 'common_test.go': 'func check() { fail() }\n' };
const rows = (body: string) => ({ 'a.test.js': `for (const n of [1])\n  test(\`row \${n}\`, () => {\n${body}    is(n);\n  });\n` });

test.each<[string, Files, Files, string[]]>([
  [
    'a new fixture for every test',
    PYTHON,
    { 'a.py': 'b = 1', 'conftest.py': '@fixture(autouse=True)\ndef f(): pass\n' },
    ['tests/test_a.py'],
  ],
  ['a new fixture that a test must ask for', PYTHON, { 'a.py': 'b = 1', 'conftest.py': '@fixture\ndef f(): pass\n' }, []],
  ['a change to a Go helper', GO, { 'a.go': 'b', 'common_test.go': 'func check() { log() }\n' }, ['a_test.go']],
  [
    "an edit to a Django app's tests",
    { 'shop/tests.py': 'def test_a():\n    b()\n' },
    { 'shop/tests.py': 'def test_a():\n    pass\n' },
    ['shop/tests.py'],
  ],
  [
    'an edit to a document whose examples are run',
    { 'docs/latest.rst': '>>> a()\n1\n' },
    { 'docs/latest.rst': '>>> a()\n2\n' },
    ['docs/latest.rst'],
  ],
  ['an early return in a test whose name is computed', rows(''), rows('    return;\n'), ['a.test.js']],
])('the old tests to run again after %s', (_, before, after, expected) => {
  const root = scratchRepo(before);
  writeFiles(root, after);
  const change = { root, base: 'HEAD', tree: snapshotTree(root) };
  const cases = Object.keys(before)
    .filter((file) => file.includes('test') && !file.startsWith('common'))
    .map((file) => ({ id: file, file, name: /test_\w/.exec(file)?.[0] ?? 'row 1', status: 'passed' as const }));
  const tests = Object.values(ownTests(change, cases, cases)).flat();
  const run = { cases, loadErrors: [], exitCode: 0, log: '' };
  expect(editedTestFiles({ ...change, run, tests, packages: [], exclude: [], deadline: 0 })).toEqual(expected);
});

test('an ignored fixture is noticed, though it is named like the output of a tool', () => {
  const root = scratchRepo({ '.gitignore': '*.log\n' });
  writeFiles(root, { 'test/fixtures/app.log': '', 'test/fixtures/a.txt': '', 'debug.log': '' });
  expect(uncommittableEdits(root, 0).ignored).toEqual(['test/fixtures/app.log']);
});

test('an edited doctest is named as not run, and a new one is not', () => {
  const source = (examples: string, body: number) => ({ 'a.py': `def a():\n    '''\n    ${examples}\n    '''\n    return ${body}\n` });
  const root = scratchRepo(source('>>> a()\n    1', 1));
  const run = { cases: [{ id: 'a', name: 'a', file: 'a.py', status: 'passed' as const }], loadErrors: [], exitCode: 0, log: '' };
  const after = (files: Files) => {
    writeFiles(root, files);
    return editedInSource({ root, base: 'HEAD', tree: snapshotTree(root), run, tests: [], packages: [], exclude: [], deadline: 0 });
  };
  expect(after(source('>>> a()\n    2', 2))).toContain('Tests inside a.py were edited');
  expect(after(source('>>> a()\n    1\n    >>> a() > 0\n    True', 1))).toBeUndefined();
});
