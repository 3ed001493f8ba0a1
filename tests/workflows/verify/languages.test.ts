// Needs: go, pytest.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { REPO_ROOT, ring, writeFiles } from '../../support/project.js';
import { branch, changesOf } from './branch.js';

it('Go: a test of a new function proves the change, and a fault that does not compile counts for nothing', async () => {
  const root = branch(
    { 'go.mod': 'module example.test/shop\n\ngo 1.19\n', 'fee/fee.go': 'package fee\n' },
    {
      'fee/fee.go':
        'package fee\n\nfunc Label(total int, a, b string) string {\n\tif total >= 100 {\n\t\treturn a + b\n\t}\n\treturn ""\n}\n',
      'fee/fee_test.go':
        'package fee\n\nimport "testing"\n\nfunc TestLabel(t *testing.T) {\n\tif Label(200, "a", "b") != "ab" {\n\t\tt.Fatal("wrong")\n\t}\n}\n',
    },
  );
  const { json } = await ring(root, ['verify', '--json']);
  expect(json).toMatchObject({ verdict: 'pass', tests: { not_loaded: ['fee > TestLabel'] }, mutants: { killed: 2, untried: 0 } });
  expect(changesOf(json)).toEqual(['total >= 100 becomes total > 100', 'total >= 100 is always true']);
});

it('Python: the tests load the copy, though an editable install points at the project', async () => {
  const root = branch(
    { 'pyproject.toml': '[project]\nname = "shop"\nversion = "1"\n', 'src/shop/__init__.py': 'def fee(total):\n    return 5\n' },
    {
      'src/shop/__init__.py':
        '"""Fees."""\r\nfrom __future__ import annotations\r\ndef fee(total):\r\n    if total >= 100: return 0\r\n    return 5\r\n',
      'tests/test_fee.py': 'from shop import fee\n\ndef test_free():\n    assert [fee(1), fee(200)] == [5, 0]\n',
    },
  );
  execFileSync('/usr/bin/python3', ['-m', 'venv', '--without-pip', '--system-site-packages', '.venv'], { cwd: root });
  const [python] = fs.readdirSync(path.join(root, '.venv/lib'));
  writeFiles(root, { [`.venv/lib/${python}/site-packages/shop.pth`]: `${root}/src\n` });
  const { json } = await ring(root, ['verify', '--json']);
  expect(json).toMatchObject({ verdict: 'pass', coverage: { percent: 100 }, mutants: { killed: 4, untried: 0 } });
  expect(changesOf(json)).toEqual(['total >= 100 becomes total > 100']);
});

it("Jest: a package's tests catch faults in the workspace package that they import", async () => {
  const root = branch(
    {
      'package.json': '{"name":"all","private":true,"scripts":{"test":"jest"}}',
      'packages/core/package.json': '{"name":"core"}',
      'packages/core/index.js': 'exports.isFree = () => false;\n',
    },
    {
      'packages/core/index.js': 'exports.isFree = (total) => {\n  return total === 0;\n};\n',
      'test/free.test.js': "test('free', () => {\n  expect(require('core').isFree(0)).toBe(true);\n});\n",
    },
  );
  fs.mkdirSync(path.join(root, 'node_modules'));
  for (const name of ['.bin', 'jest']) fs.symlinkSync(path.join(REPO_ROOT, 'node_modules', name), path.join(root, 'node_modules', name));
  fs.symlinkSync('../packages/core', path.join(root, 'node_modules/core'));
  const { json } = await ring(root, ['verify', '--json']);
  expect([json.verdict, json.mutants?.killed, changesOf(json)]).toEqual(['pass', 1, ['total === 0 is always true']]);
});
