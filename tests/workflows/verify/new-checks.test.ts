import { expect, it } from 'vitest';
import { addsChecks } from '../../../scripts/workflows/verify/new-checks.js';
import { branch } from './branch.js';

const OLD = {
  'a.test.js': "const { f } = require('./f');\nit('works', () => {\n  let seen = false;\n  expect(f(1, [A])).toBe('a');\n});\n",
  'a_test.go': 'package a\nfunc TestF(t *testing.T) {\n\tfor _, c := range []C{{A, B}} {\n\t\tif !F(c) { t.Errorf("bad") }\n\t}\n}\n',
  'test_a.py': 'def test_f():\n    assert f(1, "in oldName") == x\n',
  'testdata/rows.txt': 'a\nb\n',
};

it.each([
  ['a.test.js', 'let seen = false', 'let seen', false],
  ['a.test.js', "'./f'", "'./lib/f'", false],
  ['a.test.js', "'works'", "'gives a'", false],
  ['a.test.js', "'a'", '"a"', false],
  ['a_test.go', '"bad") }', '"wrong: %v", c) }; t.Helper()', false],
  ['test_a.py', '():', '() -> None:\n    """Why."""', false],
  ['test_a.py', 'oldName', 'newName', false],
  ['testdata/rows.txt', 'b\n', '', false],
  ['a.test.js', 'f(1,', 'f(2,', true],
  ['a.test.js', '[A]', '[A, B]', true],
  ['a.test.js', '});', "});\nit('runs', () => f());", true],
  ['a_test.go', '{A, B}', '{A, B}, {B, A}', true],
  ['test_a.py', '== x', '== x\n    assert f(x)', true],
  ['test_a.py', '== x', '== x\ndef test_g():\n    g()', true],
  ['test_a.py', 'oldName', 'otherName', true],
  ['testdata/rows.txt', 'b', 'c', true],
])('%s, from %j to %j, adds a check: %s', async (file, from, to, expected) => {
  const root = branch({ [file]: OLD[file], 'f.js': 'oldName()' }, { [file]: OLD[file].replace(from, to), 'f.js': 'newName()' });
  expect(await addsChecks({ root, base: 'main', tree: 'HEAD' }, ['f.js'])).toBe(expected);
});
