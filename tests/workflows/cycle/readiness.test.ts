// Needs: pytest, git-lfs.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { changedFiles, readFromTree, snapshotTree } from '../../../scripts/git/tree.js';
import { formatFiles } from '../../../scripts/project/format-files.js';
import { readProject } from '../../../scripts/project/model.js';
import { BUGGY_LIBRARY, Player, QUICK_FIX, expectDone, nodeTest } from '../../support/cycle.js';
import { REPO_ROOT, git, readFile, ring, scratchDir, scratchRepo, writeFiles, type Files } from '../../support/project.js';

const quick = (root: string, ...flags: string[]) => ring(root, ['cycle', 'quick', '--prompt', QUICK_FIX.request, ...flags]);
const under = (dir: string, files: Files): Files =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${dir}/${name}`, text]));

describe('trouble shows at the start and in doctor', () => {
  test('packages that are not installed', async () => {
    const root = scratchRepo({ 'package.json': '{"scripts":{"test":"mocha"},"devDependencies":{"mocha":"11"}}', 'pnpm-lock.yaml': '' });
    const cure = /Its packages are not installed \(mocha\)\. Run `(npx )?pnpm install`/;
    expect(await quick(root)).toMatchObject({ code: 1, output: expect.stringMatching(cure) });
    expect((await ring(root, ['doctor'])).output).toMatch(cure);
  });

  test('the command finds none of the tests', async () => {
    const root = scratchRepo({ ...BUGGY_LIBRARY, 'package.json': '{"scripts":{"test":"node --test checks/*.js"}}', 'test/a.test.js': '' });
    const said = /found no test, though there are test files \(.*test\/a\.test\.js.*Set test_command/;
    expect((await ring(root, ['doctor'])).output).toContain('tests: not run. `ring doctor --tests`');
    expect((await ring(root, ['doctor', '--tests'])).output).toMatch(said);
    expect(expectDone(await quick(root)).output).toMatch(said);
  });

  test('a browser app has no browser', async () => {
    const root = scratchRepo({ 'package.json': '{"devDependencies":{"vite":"5"}}', 'index.html': '' });
    const { output } = await ring(root, ['doctor'], { env: { CHROMIUM_PATH: path.join(root, 'absent') } });
    expect(output).toMatch(/note browser: Ring cannot open a browser yet.*CHROMIUM_PATH/);
  });

  test('no test loads', async () => {
    const root = scratchRepo({
      '.ring/config.json': '{"test_command":"/usr/bin/python3 -m pytest"}',
      'requirements.txt': 'absent',
      'tests/conftest.py': 'import absent',
      'tests/test_a.py': 'def test_a(): pass',
    });
    const said = /No test loads\. tests\/conftest\.py: ModuleNotFoundError[^]*pip install -r requirements\.txt/;
    expect(await quick(root)).toMatchObject({ code: 1, output: expect.stringMatching(said) });
    expect((await ring(root, ['cycle', 'status'])).output).toContain('no cycle here');
    expect((await ring(root, ['doctor', '--tests'])).output).toMatch(said);
  });
});

test('a project with no tests is offered a runner, which becomes the first unit', async () => {
  const root = scratchRepo({ 'package.json': '{"dependencies":{"react":"18"},"devDependencies":{"vite":"5"}}', 'src/A.jsx': '' });
  expect(await quick(root)).toMatchObject({
    code: 1,
    output: expect.stringMatching(/vitest fits it.*@testing-library\/react.*user-event[^]*--set-up-tests/),
  });
  expectDone(await quick(root, '--set-up-tests'));
  expect(new Player(root).state.units.map(({ type }) => type)).toEqual(['chore', 'fix']);
});

test('a unit begun inside a package runs the tests of its dependents, and not of the others', async () => {
  const user = { 'package.json': '{"name":"b","type":"module","peerDependencies":{"a":"*"},"scripts":{"test":"node --test"}}' };
  const root = scratchRepo({
    ...under('a', { ...BUGGY_LIBRARY, 'package.json': '{"name":"a","type":"module","scripts":{"test":"node --test"}}' }),
    ...under('b', {
      ...user,
      'b.test.js': nodeTest('rounds down', 'assert.equal(half(3), 1);', "import { half } from '../a/src/half.js';"),
    }),
    'c/package.json': '{"name":"c","scripts":{"test":"no-such-runner"}}',
  });
  expect(expectDone(await quick(path.join(root, 'a'))).output).toContain('In c: no-such-runner is not installed');
  const player = new Player(root);
  expectDone(await player.work(under('a', QUICK_FIX.red)));
  const { output } = await player.work(under('a', QUICK_FIX.green), QUICK_FIX.claims);
  expect(output).toContain('b/b.test.js > rounds down');
  expect(output).not.toContain('no-such-runner');
});

test("a package's own linter must pass at gate 3", async () => {
  const scripts = { test: 'node --test', lint: 'node lint.cjs' };
  const lint = "process.exit(Number(require('fs').readFileSync('src/half.js', 'utf8').includes('+')));";
  const root = scratchRepo(under('a', { ...BUGGY_LIBRARY, 'package.json': JSON.stringify({ type: 'module', scripts }), 'lint.cjs': lint }));
  expectDone(await quick(root));
  const player = new Player(root);
  expectDone(await player.work(under('a', QUICK_FIX.red)));
  expect((await player.work(under('a', QUICK_FIX.green), QUICK_FIX.claims)).output).toContain('`npm run lint` fails in a');
});

describe('git as people have it', () => {
  test('a large untracked folder is never copied', async () => {
    const root = scratchRepo(BUGGY_LIBRARY);
    writeFiles(root, Object.fromEntries(Array.from({ length: 1001 }, (_, at) => [`data/raw/${at}.csv`, String(at)])));
    expect(expectDone(await quick(root)).output).toContain('as large and untracked: data.');
    expect(readFromTree(root, snapshotTree(root), 'data/raw/1.csv')).toBeUndefined();
  });

  test('a sparse partial clone has only what is checked out, and needs no remote', () => {
    const origin = scratchRepo({ 'a/go.mod': 'module a', 'b/go.mod': 'module b' });
    git(origin, 'config', 'uploadpack.allowFilter', 'true');
    const root = scratchDir();
    git(root, 'clone', '-q', '--filter=blob:none', '--sparse', `file://${origin}`, '.');
    git(root, 'sparse-checkout', 'set', 'a');
    fs.rmSync(origin, { recursive: true });
    writeFiles(root, { 'a/a.go': 'package a' });
    expect(readProject(root).packages.map(({ dir }) => dir)).toEqual(['a']);
    expect(changedFiles(root, 'HEAD', snapshotTree(root))).toEqual([{ path: 'a/a.go', status: 'added' }]);
  });

  test('a snapshot holds the pointer of a file in LFS', () => {
    const root = scratchRepo({ '.gitattributes': '*.bin filter=lfs -text\n' });
    git(root, 'lfs', 'install', '--local');
    writeFiles(root, { 'a.bin': 'data' });
    expect(String(readFromTree(root, snapshotTree(root), 'a.bin'))).toContain('oid sha256:');
  });
});

test('the formatter leaves alone a file that was not formatted before', async () => {
  const root = scratchRepo({ 'package.json': '{ "prettier": {} }', 'tidy.js': 'a();\n', 'untidy.js': 'a( )\n' });
  fs.symlinkSync(path.join(REPO_ROOT, 'node_modules'), path.join(root, 'node_modules'), 'junction');
  writeFiles(root, { 'tidy.js': 'a();\nb( )\n', 'untidy.js': 'a( )\nb( )\n' });
  const { changed } = await formatFiles({ root, packages: readProject(root).packages, files: ['tidy.js', 'untidy.js'], base: 'HEAD' });
  expect([changed, readFile(root, 'tidy.js')]).toEqual([['tidy.js'], 'a();\nb();\n']);
});
