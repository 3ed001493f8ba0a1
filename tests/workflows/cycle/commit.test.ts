import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { LIBRARY, Player, expectDone, feature, playUnit, startLibrary } from '../../support/cycle.js';
import { commitAll, git, readFile, scratchDir, scratchRepo, writeFiles } from '../../support/project.js';

const { red, green, claims } = feature();
const committedFiles = (root: string) => git(root, 'show', '--name-only', '--format=').split('\n');
const UNIT_FILES = ['src/double.js', 'test/double.test.js'];
const NOTES = 'one\ntwo\nthree\nfour\nfive\nsix\n';

function setHook(root: string, name: string, script: string) {
  fs.writeFileSync(path.join(root, '.git', 'hooks', name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
}

async function withOwnEdits(mine: string, units: string) {
  const player = new Player(scratchRepo({ ...LIBRARY, 'notes.txt': NOTES, 'staged.txt': 'old\n' }));
  writeFiles(player.root, { 'notes.txt': mine, 'staged.txt': 'new\n', 'my ideas é.txt': 'untracked\n' });
  git(player.root, 'add', 'staged.txt');
  expectDone(await player.run('start', 'tasks.md'));
  writeFiles(player.root, { 'notes.txt': units });
  await playUnit(player);
  return player;
}

test("the user's earlier edits stay uncommitted and intact, even in a file that the unit changed", async () => {
  const mine = NOTES.replace('one', 'MINE');
  const player = await withOwnEdits(mine, mine.replace('six', 'UNIT'));
  expectDone(await player.run('approve'));
  expect(committedFiles(player.root)).toEqual(['notes.txt', ...UNIT_FILES]);
  expect(git(player.root, 'show', 'HEAD:notes.txt')).toBe(NOTES.replace('six', 'UNIT').trim());
  expect(readFile(player.root, 'notes.txt')).toBe(mine.replace('six', 'UNIT'));
  expect(git(player.root, '-c', 'core.quotePath=false', 'status', '--short').split('\n')).toEqual([
    ' M notes.txt',
    'M  staged.txt',
    '?? docs/dev-cycle/',
    '?? "my ideas é.txt"',
  ]);
  git(player.root, 'fsck', '--full');
});

test("a change on top of the user's uncommitted line waits for their decision", async () => {
  const player = await withOwnEdits(NOTES.replace('one', 'MINE'), NOTES.replace('one', 'MINE AND UNIT'));
  expect((await player.run('approve')).stdout).toContain('notes.txt builds on edits that were uncommitted');
  expect(git(player.root, 'rev-list', '--count', 'HEAD')).toBe('1');
  expectDone(await player.run('resume', '--whole-files'));
  expectDone(await player.check());
  expect(git(player.root, 'show', 'HEAD:notes.txt')).toContain('MINE AND UNIT');
});

test('an unrelated edit made during the unit can be left out', async () => {
  const player = await startLibrary();
  expectDone(await player.work(red));
  writeFiles(player.root, { 'src/my-sketch.js': 'export const unfinished = 1;\n' });
  expect((await player.run('leave-out', 'src/half.js')).code).toBe(2);
  expectDone(await player.run('leave-out', 'src/my-sketch.js'));
  expectDone(await player.work(green, claims));
  expectDone(await player.review());
  expectDone(await player.run('approve'));
  expect(committedFiles(player.root)).toEqual(UNIT_FILES);
  expect(readFile(player.root, 'src/my-sketch.js')).toContain('unfinished');
});

test('a hook that fails blocks the commit, loses nothing, and can be met with another subject', async () => {
  const player = await startLibrary();
  setHook(player.root, 'commit-msg', 'grep -q "^JIRA-" "$1" || { echo "name the ticket" >&2; exit 1; }');
  await playUnit(player);
  const refused = await player.run('approve');
  expect([refused.code, refused.stdout]).toEqual([1, expect.stringContaining('git commit failed: name the ticket')]);
  expect(git(player.root, 'diff', '--cached', '--name-only')).toBe('');
  expectDone(await player.run('check', '--message', 'JIRA-1 Add double'));
  expect(git(player.root, 'log', '-1', '--format=%s')).toBe('JIRA-1 Add double');
});

test('a hook that rewrites files makes the evidence stale', async () => {
  const player = await startLibrary();
  setHook(
    player.root,
    'pre-commit',
    `node -e "fs.writeFileSync(f='src/double.js', fs.readFileSync(f,'utf8').replace('n * 2', '2 * n'))" && git add src/double.js`,
  );
  await playUnit(player);
  expect((await player.run('approve')).stdout).toMatch(/A commit hook rewrote src\/double.js[^]*gate 4 review/);
  expect(git(player.root, 'rev-list', '--count', 'HEAD')).toBe('1');
  expectDone(await player.review());
  expectDone(await player.run('approve'));
  expect(git(player.root, 'show', 'HEAD:src/double.js')).toContain('2 * n');
});

test('nothing is checked or committed on another branch', async () => {
  const player = await startLibrary();
  await playUnit(player);
  git(player.root, 'switch', '-q', '-c', 'other');
  expect((await player.run('approve')).stderr).toContain('The cycle began on main, and this is other');
  git(player.root, 'switch', '-q', 'main');
  expectDone(await player.check());
  expect([git(player.root, 'rev-list', '--count', 'main'), git(player.root, 'rev-list', '--count', 'other')]).toEqual(['2', '1']);
});

test('one service of a monorepo, in a worktree with spaces in its path, started from a subfolder', async () => {
  const service = Object.entries({ ...LIBRARY, '.ring/config.json': '{}' }).map(([file, content]) => [`services/é math/${file}`, content]);
  const worktree = path.join(scratchDir(), 'my tree');
  git(scratchRepo({ ...Object.fromEntries(service), 'other/file.txt': '' }), 'worktree', 'add', '-q', '-b', 'work', worktree);
  const player = new Player(path.join(worktree, 'services', 'é math'));
  expectDone(await new Player(path.join(player.root, 'src')).run('start', '../tasks.md'));
  writeFiles(worktree, { 'other/file.txt': 'Another team is at work.' });
  await playUnit(player);
  expectDone(await player.run('approve'));
  expect(git(worktree, '-c', 'core.quotePath=false', 'show', '--name-only', '--format=').split('\n')).toEqual(
    UNIT_FILES.map((file) => `services/é math/${file}`),
  );
  expect(git(worktree, 'status', '--short', '-uno')).toBe(' M other/file.txt');
});

test('a repository with no commit yet gets its first', async () => {
  const player = new Player(scratchDir(LIBRARY));
  git(player.root, 'init', '-q');
  expectDone(await player.run('start', 'tasks.md'));
  await playUnit(player);
  expectDone(await player.run('approve'));
  expect(committedFiles(player.root)).toEqual(UNIT_FILES);
});

test('a one-line fix follows the style of the history, and needs no specialist', async () => {
  const tasks = '## Task: T-001 - Round halves down\nType: fix\n\nOdd counts gave fractions.\n\n- [ ] half(5) is 2\n';
  const player = new Player(scratchRepo({ ...LIBRARY, 'tasks.md': tasks }));
  for (let commit = 0; commit < 5; commit++) commitAll(player.root, 'Say it plainly');
  expectDone(await player.run('start', 'tasks.md'));
  expectDone(await player.work({ 'test/half.test.js': String(LIBRARY['test/half.test.js']).replace('half(4)', 'half(5)') }));
  const fix = { 'src/half.js': String(LIBRARY['src/half.js']).replace('n / 2', 'Math.floor(n / 2)') };
  expectDone(await player.work(fix, { criteria: { AC1: ['half halves'] } }));
  expect(player.briefs.map(({ agent }) => agent)).toHaveLength(5);
  expect((await player.review()).stdout).toMatch(
    /Existing tests changed to fail first: test\/half.test.js[^]*Commit subject.*: Round halves down/,
  );
  expect((await player.run('approve')).stdout).toContain(
    'Left for the user to commit or have git ignore: docs/dev-cycle/current-cycle.json.',
  );
  expect(git(player.root, 'log', '-1', '--format=%B')).toMatch(/^Round halves down\n\nOdd counts gave fractions.\n\n- half\(5\) is 2\n/);
});
