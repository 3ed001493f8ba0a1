// Needs: ps.
import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { classify } from '../../../scripts/workflows/release/commits.js';
import { versionOfTag } from '../../../scripts/workflows/release/naming.js';
import { RING_BIN, cleanEnv, commitAll, git, ring, scratchDir, scratchRepo, writeFiles } from '../../support/project.js';
import { serve } from '../../support/serve.js';
import { factsOf, fingerprint, releasedService } from './fixtures.js';

const { dir: service } = releasedService();

function cloneOf(remote: string, ...flags: string[]) {
  const dir = scratchDir();
  git(dir, 'clone', '-q', ...flags, pathToFileURL(remote).href, '.');
  return dir;
}

test('annotated tags resolve to their commits, from any folder', async () => {
  const { json } = await ring(path.join(service, 'src'), ['release', 'facts', 'v1.0.0', 'v1.1.0', '--json']);
  expect(json).toMatchObject({
    base_sha: git(service, 'rev-parse', 'HEAD~2'),
    target_sha: git(service, 'rev-parse', 'HEAD'),
    version: '1.1.0',
    commits: [
      { subject: 'fix: drop notes', category: 'fix', breaking: false },
      { category: 'feature', scope: 'api', breaking: true },
    ],
  });
});

test('versions', () => {
  const tags = {
    'v1.2.0': '1.2.0',
    'version-2.0.0': '2.0.0',
    'release-v1.2.0': '1.2.0',
    '1.0.0-rc.1': '1.0.0-rc.1',
    's3-2/V3.1': '3.1',
    'a@1.0.0': '1.0.0',
    v7: '7',
    stable: null,
  };
  expect(Object.keys(tags).map(versionOfTag)).toEqual(Object.values(tags));
});

test.each([
  ['feat!: x', '', 'feature', true],
  ['Fix(db)!: x', '', 'fix', true],
  [':sparkles: feat(a): x', '', 'feature', false],
  ['[AB-1] perf: x', '', 'performance', false],
  ['chore: x', 'Why.\n\nBREAKING-CHANGE: gone', 'infrastructure', true],
  ['docs: explain BREAKING CHANGE: footers', 'This is no BREAKING CHANGE: really', 'documentation', false],
  ['breaking: x', '', 'breaking', true],
  ['Revert "feat: x"', '', 'revert', false],
  ['Feature flags! Now: more', '', 'other', false],
])('classifies %s', (subject, body, category, breaking) => {
  expect(classify(subject, body)).toMatchObject({ category, breaking });
});

test('a revert cancels its commit, a second revert restores it, and reverting a shipped break is a break', async () => {
  const dir = scratchRepo();
  const change = (name: string) => (writeFiles(dir, { [name]: name }), commitAll(dir, `feat!: ${name}`));
  const revert = (sha: string) => (git(dir, 'revert', '--no-edit', sha), git(dir, 'rev-parse', 'HEAD'));
  const shipped = change('shipped');
  revert(change('cancelled'));
  revert(revert(change('restored')));
  revert(shipped);
  const { commits } = await factsOf(dir, shipped, 'HEAD');
  expect(commits.filter((commit) => commit.breaking && !commit.cancelled_by).map(({ subject }) => subject)).toEqual([
    'Revert "feat!: shipped"',
    'feat!: restored',
  ]);
});

test("a diverged base adds nothing to the range, and a branch's name makes a safe file name", async () => {
  const remote = scratchRepo();
  git(remote, 'switch', '-qc', 'feature/a.b/ç');
  writeFiles(remote, { 'mine.txt': 'x' });
  commitAll(remote, 'feat: mine');
  git(remote, 'switch', '-q', 'main');
  writeFiles(remote, { 'hotfix.txt': 'y' });
  commitAll(remote, 'fix: hotfix');
  writeFiles(remote, { 'ported.txt': 'z' });
  commitAll(remote, 'fix: ported');
  git(remote, 'switch', '-qc', 'ported', 'main~2');
  git(remote, 'cherry-pick', 'main');
  git(remote, 'switch', '-q', 'main');
  expect((await factsOf(remote, 'main', 'ported')).warnings).toEqual([expect.stringMatching(/2 commits .* loses: \w+ fix: hotfix\.$/)]);
  const facts = await factsOf(cloneOf(remote), 'main', 'feature/a.b/ç');
  expect(facts).toMatchObject({
    version: null,
    commits: [{ subject: 'feat: mine' }],
    files: [{ file: 'mine.txt' }],
    warnings: [expect.stringContaining('main has 2 commits')],
  });
  expect(facts.guide_files['pt-br']).toMatch(/^notes\/releases\/\d{4}-\d\d-\d\d_ring-\w+-main-to-feature-a\.b-c_pt-br\.md$/);
});

test.each([
  [['v1.0.0', 'v9'], 2, /Unknown ref "v9".*--clone/],
  [['--output=x', 'v1.1.0'], 2, /cannot start with "-"/],
  [['--', 'v1.0.0', '-p'], 2, /"-p" is not a ref/],
  [['v1.1.0', 'HEAD'], 1, /range is empty.*same commit.*use `v1.0.0 v1.1.0`/],
  [['v1.1.0', 'v1.0.0'], 1, /range is empty.*Did you mean `v1.0.0 v1.1.0`/],
  [['v1.0.0', 'v1.1.0', '--clone'], 2, /has none/],
])('%j gets a clear message', async (args, code, message) => {
  expect(await ring(service, ['release', 'facts', ...args])).toMatchObject({ code, stderr: expect.stringMatching(message) });
});

test('the default mode leaves every byte, .git included, and adds only its own ignored folder', async () => {
  const dir = cloneOf(service);
  writeFiles(dir, { 'src/util.js': 'export {};\n', 'src/server.js': 'edited', 'new.txt': 'untracked' });
  const before = fingerprint(dir);
  const env = { TMPDIR: scratchDir() };
  const refs = ['v1.0.0', 'v1.1.0'];
  const { json } = await ring(dir, ['release', 'draft', ...refs, '--json'], { env });
  const runs = await Promise.all(
    [
      ['facts', ...refs],
      ['diff', ...refs],
      ['check', json.drafts[0]],
      ['facts', 'v1.0.0', 'v9'],
    ].map((args) => ring(dir, ['release', ...args])),
  );
  expect(runs.map(({ code }) => code)).toEqual([0, 0, 1, 2]);
  expect(fingerprint(dir).filter(([name]) => !String(name).startsWith('.ring'))).toEqual(before);
  expect(git(dir, 'status', '--porcelain', '--untracked-files=all')).not.toContain('.ring');
});

test.each([
  ['shallow', ['--depth=1']],
  ['partial', ['--filter=blob:none']],
])('a %s clone is refused untouched, and works with --clone', async (kind, flags) => {
  git(service, 'config', 'uploadpack.allowFilter', 'true');
  const dir = cloneOf(service, ...flags);
  const before = fingerprint(dir);
  const args = ['release', 'facts', 'v1.0.0', 'v1.1.0', '--json'];
  expect(await ring(dir, args)).toMatchObject({ code: 2, stderr: expect.stringMatching(new RegExp(`${kind}.*--clone`)) });
  expect((await ring(dir, [...args, '--clone'])).json.variables).toHaveLength(2);
  expect(fingerprint(dir)).toEqual(before);
});

test('the clone mode sees fresh refs and removes its clone, also when it fails', async () => {
  const { dir: remote } = releasedService();
  const dir = cloneOf(remote);
  git(remote, 'tag', 'v1.2.0', commitAll(remote, 'feat: later'));
  const before = fingerprint(dir);
  const env = { TMPDIR: scratchDir() };
  const facts = (target: string) => ring(dir, ['release', 'facts', 'v1.1.0', target, '--clone', '--json'], { env });
  expect((await facts('v1.2.0')).json).toMatchObject({
    mode: 'TEMP_CLONE_FOR_FRESH_REFS',
    version: '1.2.0',
    commits: [{ subject: 'feat: later' }],
  });
  expect((await facts('v9')).stderr).toContain('The remote has no "v9"');
  fs.rmSync(remote, { recursive: true });
  expect((await facts('v1.2.0')).stderr).toContain('Cannot clone');
  expect(fs.readdirSync(env.TMPDIR)).toEqual([]);
  expect(fingerprint(dir)).toEqual(before);
});

test('the clone mode is off under RING_OFFLINE, and removes its clone when interrupted', async () => {
  const client = new EventEmitter();
  const silent = await serve(() => client.emit('request'));
  const dir = scratchRepo();
  git(dir, 'remote', 'add', 'origin', `${silent.url}/x.git`);
  const args = ['release', 'facts', 'a', 'b', '--clone'];
  expect(await ring(dir, args)).toMatchObject({ code: 1, stderr: expect.stringContaining('RING_OFFLINE') });
  const TMPDIR = scratchDir();
  const child = spawn(process.execPath, [RING_BIN, ...args], { cwd: dir, env: cleanEnv({ TMPDIR, RING_OFFLINE: '' }) });
  await once(client, 'request');
  expect(fs.readdirSync(TMPDIR)).toHaveLength(1);
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
  expect(fs.readdirSync(TMPDIR)).toEqual([]);
});
