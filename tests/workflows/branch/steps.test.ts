// Needs: go.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { command } from '../../../scripts/workflows/branch/command.js';
import type { Action } from '../../../scripts/shared/command.js';
import { saysGoAhead } from '../../../scripts/agents/confirm.js';
import { findProgram } from '../../../scripts/shared/process.js';
import { fingerprint } from '../release/fixtures.js';
import { git, readFile, scratchDir, scratchRepo, writeFiles } from '../../support/project.js';
import { CHECKED, addHook, commit, driver, team } from './scene.js';

describe('start', () => {
  test("branches from the remote's current tip, and moves nothing of the user's", async () => {
    const { root, colleague, ok } = team(CHECKED, 'trunk');
    const unpushed = commit(root, { 'mine.txt': '' });
    git(root, 'switch', '-qc', 'feat/other');
    git(root, 'remote', 'set-head', 'origin', '--delete');
    const tip = commit(colleague, { 'theirs.txt': '' });
    git(colleague, 'push', '-q', 'origin', 'trunk', 'trunk:main');
    expect((await ok('start', 'feat/new')).stdout).toMatch(/from origin\/trunk[^]*1 unpushed commit/);
    expect(git(root, 'rev-parse', 'HEAD', 'trunk')).toBe(`${tip}\n${unpushed}`);
    expect(git(root, 'status', '-sb')).toBe('## feat/new');
    await ok('start', 'fix/old', '--base', 'main');
    expect((await ok('facts', '--json')).json.base.ref).toBe('origin/main');
  });

  test('refuses a dirty tree, a taken or bad name, and a fetch while offline', async () => {
    const { root, colleague, branch, refused, ok } = team();
    git(colleague, 'push', '-q', 'origin', 'main:feat/taken');
    expect(await refused('start', 'feat/taken')).toContain('exists already');
    for (const name of ['a b', 'a..b', '-f']) expect((await branch('start', '--', name)).stderr).toContain('not a valid branch name');
    git(root, 'remote', 'set-url', 'origin', 'https://git.invalid/shop.git');
    expect(await refused('start', 'feat/x')).toMatch(/RING_OFFLINE=1[^]*--no-fetch/);
    await ok('start', 'feat/x', '--no-fetch');
    writeFiles(root, { 'check.js': 'mine' });
    expect(await refused('start', 'feat/y')).toContain('uncommitted changes: check.js');
    expect(readFile(root, 'check.js')).toBe('mine');
  });
});

describe('check', () => {
  test('exit 0 is not enough: tests must have run, on the content as it stays', async () => {
    const root = scratchRepo({
      'go.mod': 'module example.com/m\n\ngo 1.19\n',
      'm.go': 'package m\n',
      'format.js': "require('fs').appendFileSync('m.go', '//');",
    });
    const { ok, refused, branch } = driver(root);
    expect(await refused('check')).toMatch(/go vet .*: passed[^]*go test .*: ran no tests/);
    writeFiles(root, { 'sub/s_test.go': 'package s\n\nimport "testing"\n\nfunc TestS(t *testing.T) {}\n' });
    await ok('check');
    expect(await refused('check', '--command', 'node --test')).toContain('ran no tests');
    expect(await refused('check', '--command', 'no-such-tool')).toContain('not installed');
    expect(await refused('check', '--command', 'node format.js')).toContain('The checks changed m.go');
    expect((await branch('check', '--command', 'a && b')).stderr).toContain('with no shell');
    expect(await driver(scratchRepo()).refused('check')).toContain('Ask the user how this project is verified');
  });
});

test('a missing package manager is marked, only what can run is suggested, and a given command names its log', async () => {
  const scripts = { lint: 'node -v', typecheck: 'no-such-compiler', test: 'pnpm lint && node check.js' };
  const root = scratchRepo({ 'package.json': JSON.stringify({ scripts }), 'pnpm-lock.yaml': '', 'check.js': '' });
  const programs = scratchDir();
  const gitProgram = path.join(git(root, '--exec-path'), process.platform === 'win32' ? 'git.exe' : 'git');
  for (const file of [gitProgram, ...['node', 'npm'].flatMap((name) => findProgram(name) ?? [])]) {
    fs.symlinkSync(file, path.join(programs, path.basename(file)));
  }
  const { ok, refused } = driver(root, { PATH: programs });
  expect((await ok('facts')).stdout).toContain('lint: pnpm run lint (cannot run: pnpm is not installed)');
  expect(await refused('check')).toContain('Cannot start pnpm');
  expect(readFile(root, '.ring/checks/1-lint.log')).toContain("for this one, --command 'npm run lint'.");
  expect(readFile(root, '.ring/checks/2-types.log')).not.toContain('--command');
  expect(readFile(root, '.ring/checks/3-test.log')).toContain("for this one, --command 'npm run lint' --command 'node check.js'.");
  expect((await driver(root).ok('check', '--command', 'npm run lint', '--command', 'node check.js')).stdout).toContain(
    'passed (.ring/checks/1-npm-run-lint.log)',
  );
  fs.rmSync(path.join(root, 'pnpm-lock.yaml'));
  expect((await ok('facts')).stdout).toMatch(/lint: npm run lint\n[^]*test: npm run test \(cannot run: pnpm is not/);
});

test('a test_command may start with variables, as it may in a cycle', async () => {
  const root = scratchRepo({
    '.ring/config.json': '{ "test_command": "MODE=a=b node check.js" }',
    'check.js': 'console.log(`3 passed in ${process.env.MODE}`);\n',
  });
  expect((await driver(root).ok('check')).stdout).toContain('3 passed in a=b');
});

describe('push', () => {
  test('waits for passing checks and for the word of the user on this very commit', async () => {
    const { root, bare, ok, refused, userSays, agreed } = team();
    await ok('start', 'feat/$(x)');
    expect(await refused('push')).toContain('nothing to push');
    commit(root, { 'check.js': 'process.exit(1)' });
    expect(await refused('push')).toContain('No checks have run');
    await refused('check');
    expect(await refused('push', '--unchecked')).toContain('The checks failed');
    commit(root, CHECKED);
    await ok('check');
    await ok('push');
    expect(await refused('push', '--confirm')).toContain('have not written');
    userSays('push');
    git(root, 'commit', '-q', '--allow-empty', '-m', 'Slipped in');
    expect(await refused('push', '--confirm')).toContain('has changed since');
    expect(git(bare, 'branch', '--format=%(refname:short)')).toBe('main');
    writeFiles(root, { 'notes.txt': '' });
    expect((await agreed('push')).code).toBe(0);
    expect(git(bare, 'rev-parse', 'feat/$(x)')).toBe(git(root, 'rev-parse', '@{upstream}'));
  });

  test("says which of the project's checks were replaced, and which of those had failed", async () => {
    const scripts = { lint: 'node missing.js', test: 'node check.js' };
    const { root, ok, refused } = team({ 'package.json': JSON.stringify({ scripts }), 'check.js': '' });
    await ok('start', 'feat/x');
    commit(root, { 'a.txt': '' });
    await ok('check', '--command', 'npm test');
    expect((await ok('push')).stdout).toContain("--command, and replaced the project's own checks.\nChecks not run here: npm run lint\n");
    await refused('check');
    expect(await refused('push')).toContain('narrow the checks with --command');
    await ok('check', '--command', 'npm test');
    expect((await ok('push')).stdout).toContain(
      'own checks.\nChecks that did not pass here and were then left out: npm run lint (failed)\nNothing',
    );
  });

  test('of the base is a warning, unless it is the merge that was made here', async () => {
    const { root, ok, agreed } = team();
    git(root, 'config', 'ring.forge', 'plain');
    await ok('start', 'feat/x');
    expect((await ok('facts')).stdout).toContain('Base: origin/main (recorded by `ring branch start`)');
    commit(root, { 'a.txt': '' }, 'feat: add a');
    commit(root, { 'a.md': '' }, 'docs: describe a');
    const squash = ['--unchecked', '--method', 'squash'];
    expect((await ok('merge', ...squash)).stdout).not.toContain('covers only');
    commit(root, { 'b.txt': '' }, 'feat: add b');
    expect((await ok('merge', ...squash)).stdout).toMatch(/covers only one of 2 changes.*--message:\n {2}feat: add a\n {2}feat: add b\n/);
    expect((await ok('merge', ...squash, '--message', 'feat: add a and b')).stdout).not.toContain('covers only');
    await agreed('merge', ...squash, '--message', 'feat: add a and b');
    expect((await ok('push', '--unchecked')).stdout).toContain('to origin/main, which publishes the merge made here:');
    commit(root, { 'c.txt': '' });
    expect((await ok('push', '--unchecked')).stdout).toContain('THE BASE BRANCH ITSELF');
  });

  test('runs hooks and never forces', async () => {
    const { root, bare, colleague, ok, agreed } = team();
    await ok('start', 'feat/x');
    commit(root, { 'a.txt': '' });
    const removeHook = addHook(root, 'pre-push', 'echo "secrets found"; exit 1');
    expect((await agreed('push', '--unchecked')).stderr).toContain('secrets found');
    removeHook();
    const theirs = commit(colleague, { 'b.txt': '' });
    git(colleague, 'push', '-q', 'origin', 'main:feat/x');
    git(root, 'config', 'remote.origin.push', '+refs/heads/*:refs/heads/*');
    expect((await agreed('push', '--unchecked')).stderr).toContain('The remote has commits that you lack');
    expect(git(bare, 'rev-parse', 'feat/x')).toBe(theirs);
  });
});

describe('merge and tag, with a bare remote', () => {
  const RELEASING = { ...CHECKED, 'package.json': '{"version":"1.0.0"}', 'CHANGELOG.md': '## 1.0.0\n' };

  test('each waits for its own word', async () => {
    const { root, bare, colleague, ok, refused, userSays, agreed } = team(RELEASING);
    git(colleague, 'tag', '-a', 'v1.0.0', '-m', 'v1.0.0');
    await ok('start', 'feat/x');
    commit(root, { 'package.json': '{"version":"1.1.0"}' });
    commit(colleague, { 'theirs.txt': '' });
    git(colleague, 'push', '-q', '--tags', 'origin', 'main');
    expect(await refused('merge')).toContain('origin/main has commits that feat/x lacks');
    git(root, 'merge', '-q', '--no-edit', 'origin/main');
    await ok('check');
    expect(await refused('merge')).toContain('--no-ci');
    expect((await ok('merge', '--no-ci')).stdout).toMatch(/NO RESULT[^]*`ring branch merge --no-ci --confirm`/);
    userSays('push');
    expect(await refused('merge', '--no-ci', '--confirm')).toContain('did not state it clearly');
    const removeHook = addHook(root, 'pre-merge-commit', 'echo refused >&2; exit 1');
    expect((await agreed('merge', '--no-ci')).stderr).toMatch(/on feat\/x again:\nrefused/);
    removeHook();
    expect((await agreed('merge', '--no-ci')).code).toBe(0);
    expect(await refused('tag', 'v1.1.0', '--no-ci')).toContain('package.json says 1.0.0');
    expect((await agreed('push')).code).toBe(0);

    expect(await refused('tag', 'v1.0.0', '--no-ci')).toContain('exists already');
    expect(await refused('tag', '1.1.0', '--no-ci')).toContain('Use v1.1.0');
    expect(await refused('tag', 'v0.9.0', '--no-ci')).toContain('not above v1.0.0');
    git(root, 'tag', '-a', 'private', '-m', 'private');
    git(root, 'config', 'push.followTags', 'true');
    const removeGuard = addHook(root, 'pre-push', 'exit 1');
    expect([(await agreed('tag', 'v1.1.0', '--no-ci')).code, git(root, 'tag', '-l', 'v1.1.0')]).toEqual([1, '']);
    removeGuard();
    await ok('tag', 'v1.1.0', '--no-ci', '--confirm');
    expect([git(bare, 'tag'), git(bare, 'cat-file', '-t', 'v1.1.0')]).toEqual(['v1.0.0\nv1.1.0', 'tag']);
    expect(git(bare, 'log', '-1', '--format=%H %s', 'v1.1.0')).toBe(`${git(root, 'rev-parse', 'main')} Merge branch 'feat/x'`);
  });

  test('a plain server is named once, and a history of squashes gets a squash', async () => {
    const { root, bare, colleague, ok, refused, agreed } = team(RELEASING);
    const before = commit(colleague, { 'theirs.txt': '' }, 'fix: theirs (#12)');
    git(colleague, 'tag', 'v1.0.0');
    git(colleague, 'push', '-q', '--tags', 'origin', 'main');
    await ok('start', 'feat/x');
    commit(root, { 'package.json': '{"version":"1.1.0"}' }, 'chore: raise the version');
    const head = commit(root, { 'a.txt': 'a' }, 'feat: add a\n\nBREAKING CHANGE: b is gone');
    await ok('check');
    expect(await refused('ci')).toContain('`git config ring.forge plain`');
    git(root, 'config', 'ring.forge', 'plain');
    expect((await ok('ci', '--json')).json.state).toBe('not_used');
    expect((await ok('merge')).stdout).toMatch(/by squash. One new commit: "feat: add a"[^]*NO RESULT/);
    const removeHook = addHook(root, 'commit-msg', 'echo refused >&2; exit 1');
    expect((await agreed('merge')).stderr).toMatch(/on feat\/x again:\nrefused/);
    expect([git(root, 'status', '-sb'), git(root, 'rev-parse', 'main')]).toEqual(['## feat/x', before]);
    removeHook();
    expect(await refused('merge', '--message', 'Unseen', '--confirm')).toContain('has not seen this');
    expect((await agreed('merge', '--message', 'feat!: a')).code).toBe(0);
    expect((await agreed('push')).code).toBe(0);
    expect((await agreed('tag', 'v1.1.0')).code).toBe(0);
    expect(git(bare, 'log', '-1', '--format=%P %T %s', 'v1.1.0')).toBe(`${before} ${git(root, 'rev-parse', `${head}^{tree}`)} feat!: a`);
    expect(git(bare, 'log', '-1', '--format=%b', 'v1.1.0')).toContain('\nBREAKING CHANGE: b is gone');
  });

  test('a local base that has diverged from the remote is refused before anything moves', async () => {
    const { root, colleague, refused } = team();
    commit(root, { 'mine.txt': '' });
    git(root, 'switch', '-qc', 'feat/x');
    commit(colleague, { 'theirs.txt': '' });
    git(colleague, 'push', '-q', 'origin', 'main');
    git(root, 'pull', '-q', '--no-rebase', '--no-edit', 'origin', 'main');
    expect(await refused('merge', '--unchecked', '--no-ci')).toContain('The local main and origin/main have diverged');
  });

  test('a linear history stays linear', async () => {
    const root = scratchRepo(CHECKED);
    const { refused, agreed } = driver(root);
    for (let index = 0; index < 10; index++) git(root, 'commit', '-q', '--allow-empty', '-m', `Change ${index}`);
    git(root, 'branch', 'feat/late');
    git(root, 'switch', '-qc', 'feat/x');
    const head = commit(root, { 'a.txt': '' });
    expect((await agreed('merge', '--unchecked')).code).toBe(0);
    expect(git(root, 'rev-parse', 'main')).toBe(head);
    git(root, 'switch', '-q', 'feat/late');
    commit(root, { 'b.txt': '' });
    git(root, 'merge', '-q', '--no-edit', 'main');
    expect(await refused('merge', '--unchecked')).toContain('contains a merge commit');
    expect((await agreed('merge', '--unchecked', '--method', 'squash')).code).toBe(0);
    expect(git(root, 'log', '-1', '--format=%P', 'main')).toBe(head);
  });

  test('no tag on one sign, or where a tool makes them', async () => {
    const { root, refused } = team(RELEASING);
    expect(await refused('tag', 'v1.0.0', '--no-ci')).toMatch(/two independent signs.*Found: changelog/);
    writeFiles(root, { '.releaserc.json': '{}' });
    expect(await refused('tag', 'v1.0.0', '--no-ci')).toContain('semantic-release makes');
  });

  test('with no remote there is no push, and the merge is local', async () => {
    const root = scratchRepo(CHECKED);
    const { ok, refused, agreed } = driver(root);
    await ok('start', 'fix/y');
    const head = commit(root, { 'a.txt': '' });
    await ok('check');
    expect(await refused('push')).toContain('no remote');
    expect((await ok('merge')).stdout).toContain('none to wait for: this repository has no remote');
    expect((await agreed('merge', '--method', 'rebase')).code).toBe(0);
    expect(git(root, 'rev-parse', 'main')).toBe(head);
  });
});

test("the user's word is a yes or an order, not a mention", () => {
  const yes = ['merge', 'Merge it.', 'yes', 'OK, go ahead!', 'Looks good, merge it please', 'push and merge', '"merge"', 'merge this'];
  const no = [
    "don't merge",
    'no',
    'merge?',
    'I will merge it myself',
    'merge after CI',
    'the merge looks wrong',
    'merge conflicts again',
    'push',
    'yes but wait',
    '',
  ];
  expect([...yes, ...no].filter((message) => saysGoAhead(message, 'merge'))).toEqual(yes);
});

test('a yes may come with praise or thanks, which are no yes themselves', () => {
  const yes = [
    'Looks good, go ahead',
    'Great work! Yes please.',
    'Thanks, that looks fine to me — do it',
    'LGTM, yes 👍',
    'ok thanks',
    'The replies read well. Go ahead, thank you!',
  ];
  const no = [
    'Looks good',
    'looks ok',
    'Great, thanks!',
    'good to go',
    'Looks good, go ahead?',
    "Looks good, don't go ahead",
    'Not good, go ahead',
    'Looks good, go ahead if CI passes',
    'Nice, go ahead tomorrow',
    'Great, go ahead and reword it',
    'ok, thanks for nothing',
  ];
  expect([...yes, ...no].filter((message) => saysGoAhead(message, 'post'))).toEqual(yes);
});

test('a step is pre-approved only while it is shown, and only where showing it needs no remote', () => {
  const calls = ['push', 'merge', 'tag v1.0.0'].flatMap((call) => [call, `${call} --confirm`]);
  const approvedIn = (root: string) =>
    calls.filter((call) => {
      const [step = '', ...args] = call.split(' ');
      return (command.subcommands[step] as Action).isPreApproved(args, root);
    });
  expect(approvedIn(team().root)).toEqual(['push']);
  expect(approvedIn(scratchRepo())).toEqual(['push', 'merge', 'tag v1.0.0']);
});

test('showing a step runs no git hook and leaves .git as it is', async () => {
  const root = scratchRepo({ ...CHECKED, 'package.json': '{"version":"1.0.0","files":[]}', 'CHANGELOG.md': '## 1.0.0\n' });
  const { ok } = driver(root);
  await ok('start', 'feat/x');
  commit(root, { 'a.txt': '' });
  await ok('check');
  for (const hook of ['post-index-change', 'reference-transaction', 'post-checkout', 'pre-push']) addHook(root, hook, 'touch .git/ran');
  const showsOnly = async (...args: string[]) => {
    const before = fingerprint(path.join(root, '.git'));
    await ok(...args);
    expect(fingerprint(path.join(root, '.git'))).toEqual(before);
  };
  await showsOnly('merge');
  await showsOnly('tag', 'v1.0.0');
  git(root, 'remote', 'add', 'origin', 'https://git.invalid/shop.git');
  await showsOnly('push');
});
