import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { readProject } from '../../scripts/project/model.js';
import { readCoverage } from '../../scripts/evidence/coverage-file.js';
import { runTests } from '../../scripts/evidence/run-tests.js';
import { REPO_ROOT, cleanEnv, readFile, scratchDir, scratchRepo, type Files } from '../support/project.js';

beforeAll(() => {
  for (const name of ['GOCACHE', 'GOPROXY', 'GOTOOLCHAIN']) vi.stubEnv(name, cleanEnv()[name]);
});

async function runIn(files: Files, config: object, measure?: string[], timeoutSeconds = 200) {
  const root = scratchRepo(files);
  fs.symlinkSync(path.join(REPO_ROOT, 'node_modules'), path.join(root, 'node_modules'), 'junction');
  const { packages } = readProject(root, config);
  return { root, plan: packages[0]?.tests, run: await runTests({ root, packages, dir: scratchDir(), timeoutSeconds, measure }) };
}

const JS_SOURCE = 'function sign(n) {\n  if (n < 0) {\n    return -1;\n  }\n  return 1;\n}\n';
const JS_TESTS = `describe('sign', () => {
  test('passes', () => assert.equal(sign(1), 1));
  test('fails', () => assert.equal(sign(1), 5, 'wanted five'));
  test.skip('waits', () => {});
});\n`;
const JS_CASES = ['sign.test.js > sign > passes: passed', 'sign.test.js > sign > fails: failed', 'sign.test.js > sign > waits: skipped'];
const esm = (runner: string, script: string): Files => ({
  'package.json': JSON.stringify({ type: 'module', scripts: { test: script } }),
  'sign.js': `export ${JS_SOURCE}`,
  'sign.test.js': `import assert from 'node:assert';\nimport { describe, test } from '${runner}';\nimport { sign } from './sign.js';\n${JS_TESTS}`,
  'broken.test.js': "import './absent.js';\n",
});
const PYTHON = {
  'pyproject.toml': '',
  'sign.py': 'def sign(n):\n    if n < 0:\n        return -1\n\n    return 1\n',
  'tests/test_sign.py': `import pytest\nfrom sign import sign\n
def test_passes():\n    assert sign(1) == 1\n
class TestGroup:\n    def test_fails(self):\n        assert sign(1) == 5, "wanted five"\n
@pytest.mark.skip\ndef test_waits():\n    pass\n
def test_lacks_a_fixture(absent):\n    pass\n`,
  'tests/test_broken.py': 'import absent\n',
};
const PYTHON_CASES = ['test_passes: passed', 'TestGroup > test_fails: failed', 'test_waits: skipped', 'test_lacks_a_fixture: broken'].map(
  (name) => `tests/test_sign.py > ${name}`,
);
const DEBIAN_PYTEST = '/usr/bin/python3 -m pytest';

const PROJECTS = [
  {
    runner: 'vitest',
    files: esm('vitest', 'eslint . && vitest --reporter dot'),
    source: 'sign.js',
    cases: JS_CASES,
    broken: 'broken.test.js',
  },
  {
    runner: 'node',
    files: esm('node:test', 'NODE_ENV=test node --test *.test.js'),
    source: 'sign.js',
    cases: JS_CASES,
    broken: 'broken.test.js',
  },
  {
    runner: 'jest',
    files: {
      'package.json': '{ "devDependencies": { "jest": "*" } }',
      'sign.js': `${JS_SOURCE}module.exports = sign;\n`,
      'sign.test.js': `const assert = require('node:assert');\nconst sign = require('./sign');\n${JS_TESTS}`,
      'broken.test.js': "require('./absent');\n",
    },
    source: 'sign.js',
    cases: JS_CASES,
    broken: 'broken.test.js',
  },
  {
    runner: 'pytest',
    files: PYTHON,
    config: { test_command: DEBIAN_PYTEST },
    source: 'sign.py',
    cases: PYTHON_CASES,
    broken: 'tests/test_broken.py',
  },
  {
    runner: 'junit',
    files: PYTHON,
    config: {
      test_command: `${DEBIAN_PYTEST} --continue-on-collection-errors -o junit_family=xunit1 --junitxml=out/tests/a.xml --cov=. --cov-report=xml:out/cobertura.xml`,
      junit_file: 'out/tests',
      coverage_file: 'out/cobertura.xml',
    },
    source: 'sign.py',
    cases: PYTHON_CASES,
    broken: 'tests/test_broken.py',
  },
  {
    runner: 'go',
    files: {
      'go.mod': 'module example.com/m\n\ngo 1.19\n',
      'sign/sign.go': 'package sign; func Sign(n int) int {\n\tif n < 0 {\n\t\treturn -1\n\t}\n\treturn 1\n}\n',
      'use/use_test.go': `package use\nimport ("testing"; "example.com/m/sign")
func TestPasses(t *testing.T) { sign.Sign(1) }
func TestFails(t *testing.T) { t.Run("a case", func(t *testing.T) { t.Fatal("wanted five") }) }
func TestWaits(t *testing.T) { t.Skip() }\n`,
      'broken/broken_test.go': 'package broken\nvar _ = absent\n',
    },
    source: 'sign/sign.go',
    cases: ['use > TestPasses: passed', 'use > TestFails: failed', 'use > TestFails/a_case: failed', 'use > TestWaits: skipped'],
    broken: 'broken',
  },
];

test.each(PROJECTS)(
  'the real $runner: passes, failures, skips, a file that does not load, and coverage',
  async ({ runner, files, config = {}, source, cases, broken }) => {
    const { root, plan, run } = await runIn(files, config, [source]);
    expect([plan?.runner, plan?.setup, run.fault]).toEqual([runner, [], undefined]);
    expect(run.cases.map(({ id, status }) => `${id}: ${status}`)).toEqual(cases);
    expect(run.cases.findLast(({ status }) => status === 'failed')?.message).toContain('wanted five');
    expect(run.cases.every(({ file }) => file && fs.existsSync(path.join(root, file)))).toBe(true);
    expect(run.loadErrors).toMatchObject([{ where: broken, message: expect.stringContaining('absent') }]);
    const lines = (await readCoverage(root, run.coverageFile ?? '')).get(source);
    expect([lines?.get(3), lines?.get(5)]).toEqual([false, true]);
  },
);

describe('a run that gives no results', () => {
  test('is stopped with its children when it hangs', async () => {
    const child = "require('fs').writeFileSync('child.pid', String(process.pid)); setInterval(() => {}, 1000)";
    const hang = `require('child_process').spawn(process.execPath, ['-e', ${JSON.stringify(child)}], { detached: true }); setInterval(() => {}, 1000);`;
    const { root, run } = await runIn({ 'hang.test.js': hang }, { test_command: 'node --test' }, undefined, 6);
    expect(run.fault).toContain('hung: it was stopped after 6 s');
    const stat = `/proc/${readFile(root, 'child.pid')}/stat`;
    await expect.poll(() => !fs.existsSync(stat) || / Z /.test(fs.readFileSync(stat, 'utf8'))).toBe(true);
  });

  test('names a missing program, and takes no report left from before', async () => {
    const files = { 'junit.xml': '<testsuite><testcase name="old"/></testsuite>' };
    expect((await runIn(files, { test_command: 'no-such-tool', junit_file: 'junit.xml' })).run.fault).toContain(
      'no-such-tool is not installed',
    );
    expect((await runIn(files, { test_command: 'node -e 0', junit_file: 'junit.xml' })).run.fault).toContain('wrote no test results');
  });
});

test('under vitest, calling an export that does not exist is no failed assertion', async () => {
  const files = { ...esm('vitest', 'vitest'), 'sign.js': 'export {};', 'broken.test.js': '' };
  expect((await runIn(files, {})).run.cases.map(({ status }) => status)).toEqual(['broken', 'broken', 'skipped']);
});

test('a Go test that panics by itself has reached no assertion', async () => {
  const files = { 'go.mod': 'module m\n', 'a_test.go': 'package m\nimport "testing"\nfunc TestBoom(t *testing.T) { panic("boom") }\n' };
  expect((await runIn(files, {})).run.cases).toMatchObject([{ id: 'm > TestBoom', status: 'broken', file: 'a_test.go' }]);
});
