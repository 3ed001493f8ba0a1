// Needs: go, pytest, ps.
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
  return { root, run: await runTests({ root, packages, dir: scratchDir(), timeoutSeconds, measure }) };
}

const JS_SOURCE = 'function sign(n) {\n  if (n < 0) {\n    return -1;\n  }\n  return 1;\n}\n';
const JS_TESTS = `describe('sign', () => {
  test('passes', () => assert.equal(sign(1), 1));
  test('fails', () => assert.equal(sign(1), 5, 'wanted five'));
  test.skip('waits', () => {});
});\n`;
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

test('any command that writes JUnit XML and a coverage file is read', async () => {
  const reports = '-o junit_family=xunit1 --junitxml=out/tests/a.xml --cov=. --cov-report=xml:out/cobertura.xml';
  const test_command = `/usr/bin/python3 -m pytest --continue-on-collection-errors ${reports}`;
  const { root, run } = await runIn(PYTHON, { test_command, junit_file: 'out/tests', coverage_file: 'out/cobertura.xml' }, ['sign.py']);
  expect(run.cases.map(({ id, status }) => `${id}: ${status}`)).toEqual(PYTHON_CASES);
  expect(run.loadErrors).toMatchObject([{ where: 'tests/test_broken.py', message: expect.stringContaining('absent') }]);
  const lines = (await readCoverage(root, run.coverageFile ?? '')).get('sign.py');
  expect([lines?.get(3), lines?.get(5)]).toEqual([false, true]);
});

test('any other command is one test, and has no coverage', async () => {
  const { run } = await runIn({ 'check.js': "require('assert').equal(1, 2);" }, { test_command: 'node check.js' }, ['a.js']);
  expect(run).toMatchObject({ exitCodeOnly: true, cases: [{ id: 'node check.js', status: 'failed' }], coverageFault: expect.any(String) });
});

test.each([
  ['node:test', 'node --test'],
  ['vitest', 'vitest'],
])('under %s, an error outside any test is a crash', async (runner, script) => {
  const late = `import { test } from '${runner}';\ntest('a', () => { setTimeout(() => { throw new Error('too late'); }); });
    test('b', () => new Promise((done) => setTimeout(done, 50)));`;
  const { run } = await runIn({ 'package.json': JSON.stringify({ scripts: { test: script } }), 'a.test.mjs': late }, {});
  expect(run.crashes?.[0]?.message).toContain('too late');
});

test('vitest is measured also where tests are transformed as for a browser', async () => {
  const files = {
    ...esm('vitest', 'vitest --environment=./web.js'),
    'web.js': "export default { name: 'web', viteEnvironment: 'client', setup: () => ({ teardown() {} }) };",
  };
  const { root, run } = await runIn(files, {}, ['sign.js']);
  expect([run.crashes, (await readCoverage(root, run.coverageFile ?? '')).get('sign.js')?.get(5)]).toEqual([[], true]);
});

test('TypeScript under a loader is measured by its own lines', async () => {
  const files = {
    'sign.ts': 'type N = number;\n\ninterface Unused {\n  a: N;\n}\n' + `export ${JS_SOURCE.replace('(n)', '(n: N)')}`,
    'sign.test.ts': "import { test } from 'node:test';\nimport { sign } from './sign.js';\ntest('a', () => void sign(1));",
  };
  const { root, run } = await runIn(files, { test_command: 'node --import tsx --test sign.test.ts' }, ['sign.ts']);
  const lines = (await readCoverage(root, run.coverageFile ?? '')).get('sign.ts');
  expect([lines?.get(4), lines?.get(8), lines?.get(10)]).toEqual([undefined, false, true]);
});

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

test('a test that meets a locked object has failed, and one with a typo has not', async () => {
  const files = {
    'options.js': 'exports.options = () => Object.freeze({ size: 1 });',
    'a.test.js': `'use strict'; const { test } = require('node:test'), { options } = require('./options.js');
      test('locked', () => { options().size = 2; });
      test('typo', () => { options.sise(); });`,
  };
  expect((await runIn(files, { test_command: 'node --test' })).run.cases.map(({ status }) => status)).toEqual(['failed', 'broken']);
});

test("tests that import the package's own build get a new one, and measure its sources", async () => {
  const build = 'esbuild src/index.js --bundle --format=esm --outfile=dist/index.js';
  const files = {
    '.gitignore': 'dist',
    'package.json': JSON.stringify({ name: 'sign', type: 'module', exports: './dist/index.js', scripts: { build, test: 'vitest' } }),
    'src/index.js': "export * from './one.js';\nexport * from './sign.js';",
    'src/one.js': 'export const one = 1;',
    'src/sign.js': `export ${JS_SOURCE}`,
    'a.test.js': "import { test } from 'vitest';\nimport { one, sign } from 'sign';\ntest('a', () => void sign(one));",
  };
  const { root, run } = await runIn(files, {}, ['src/sign.js']);
  const lines = (await readCoverage(root, run.coverageFile ?? '')).get('src/sign.js');
  expect([run.cases[0]?.status, lines?.get(3), lines?.get(5)]).toEqual(['passed', false, true]);
});
