import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { handle } from '../../scripts/hooks/handlers/allow-command.js';
import { literalCalls } from '../../scripts/hooks/shell-calls.js';
import { LIBRARY } from '../support/cycle.js';
import {
  IN_CONVERSATION,
  REPO_ROOT,
  RING_BIN,
  commitAll,
  git,
  ring,
  run,
  scratchDir,
  scratchRepo,
  writeFiles,
} from '../support/project.js';

const decide = (cwd: string, command: string, shell: 'posix' | 'powershell' = 'posix') =>
  handle({ kind: 'shell', shell, command, cwd, session: 'one' }, undefined);
const isAllowed = async (cwd: string, command: string) => (await decide(cwd, command))?.kind === 'allow';

test('bash reads each line that Ring calls literal as the same words', async () => {
  const pieces = [
    ...'\'\'""  \\*?[]{},~=:$`!#&;|<>()\n\t^@%é',
    'a',
    'b',
    'tasks.',
    '--x',
    "\\'",
    '\\"',
    ' && ring ',
    '; ring ',
    ' 2>&1',
    'HOME',
  ];
  const tails = fc.sample(fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 7 }), { seed: 14, numRuns: 30_000 });
  const literal = [...new Set(tails.map((tail) => `ring ${tail.join('')}`))].filter((line) =>
    literalCalls(line, 'posix').every(([program]) => program === 'ring'),
  );
  const script = String.raw`ring() { printf '%s\0' ring "$@"; }; while IFS= read -rd '' line; do eval "$line"; printf '\1'; done`;
  const { stdout } = await run(scratchDir({ 'tasks.md': '', a: '', b: '' }), ['bash', '--norc', '-c', script], {
    input: `${literal.join('\0')}\0`,
  });
  const seen = stdout.split('\x01');
  expect(literal.length).toBeGreaterThan(500);
  expect(literal.filter((line, index) => seen[index] !== `${literalCalls(line, 'posix').flat().join('\0')}\0`)).toEqual([]);
});

test('an argument that leads outside the project is not pre-approved, but a sentence about a route is', async () => {
  const [root, outside] = [scratchRepo(LIBRARY), scratchDir({ 'a b.md': '', 'sub/x': '' })];
  fs.symlinkSync(path.join(outside, 'sub'), path.join(root, 'link'));
  const values = [`'${outside}/a b.md'`, '../x', 'link/x', "'link/../a b.md'", `tasks.md,${outside}`, '//host/share', '~/x', 'tasks.*'];
  for (const value of values) expect(await isAllowed(root, `ring lint --config ${value}`), value).toBe(false);
  expect(await isAllowed(root, `ring lint --config=${outside}`)).toBe(false);
  for (const line of ["cycle reject --reason '/health returns 500!'", 'release facts HEAD~1 HEAD', `tasks check ${root}/tasks.md`])
    expect(await isAllowed(root, `ring ${line}`), line).toBe(true);
  expect(await isAllowed(path.join(root, 'src'), 'ring tasks check ../tasks.md')).toBe(true);
});

test.each([
  ['core.fsmonitor', './x', false],
  ['filter.a.clean', './x', false],
  ['filter.lfs.process', './git-lfs filter-process', false],
  ['diff.a.textconv', './x', false],
  ['merge.a.driver', './x', false],
  ['gpg.ssh.program', './x', false],
  ['core.worktree', '/', false],
  ['core.fsmonitor', 'true', true],
  ['filter.lfs.process', 'git-lfs filter-process', true],
  ['core.hooksPath', '.husky/_', true],
])('with %s = %s in a file that the settings include, pre-approval is %s', async (key, value, expected) => {
  const root = scratchRepo(LIBRARY);
  git(root, 'config', 'include.path', '../settings');
  git(root, 'config', ...(key === 'core.worktree' ? [] : ['--file', 'settings']), key, value);
  expect(await isAllowed(root, 'ring review start --unstaged')).toBe(expected);
});

test.each([
  [() => scratchDir(), false],
  [() => '.git/hooks', false],
  [() => 'src', true],
])('a committed link ends pre-approval only if it leaves the files of the project (%#)', async (target, expected) => {
  const root = scratchRepo(LIBRARY);
  fs.symlinkSync(target(), path.join(root, 'link'));
  commitAll(root);
  expect(await isAllowed(root, 'ring plan list')).toBe(expected);
});

test("a submodule's settings count, and so does a team standard outside the project", async () => {
  const root = scratchRepo(LIBRARY);
  git(root, '-c', 'protocol.file.allow=always', 'submodule', '-q', 'add', scratchRepo({ a: '' }), 'sub');
  expect(await isAllowed(root, 'ring standards list')).toBe(true);
  writeFiles(root, { '.ring/config.json': '{ "standards": ["../team.md"] }' });
  expect([await isAllowed(root, 'ring standards list'), await isAllowed(root, 'ring cycle status')]).toEqual([false, true]);
  git(path.join(root, 'sub'), 'config', 'filter.a.clean', './x');
  expect(await isAllowed(root, 'ring cycle status')).toBe(false);
});

test.each(['.ring', '.ring/analysis', '.ring/.gitignore'])('a link named %s is refused in a terminal too', async (link) => {
  const [root, outside] = [scratchRepo(LIBRARY), scratchDir()];
  fs.mkdirSync(path.dirname(path.join(root, link)), { recursive: true });
  fs.symlinkSync(link.endsWith('ignore') ? path.join(outside, 'new') : outside, path.join(root, link));
  writeFiles(root, { 'src/half.js': '' });
  const { code, stderr } = await ring(root, ['analyze', '--only', 'scope', '--unstaged']);
  expect([code, stderr, fs.readdirSync(outside)]).toEqual([2, expect.stringContaining(`${link} is a link`), []]);
});

describe('a pre-approved call', () => {
  test('stops at a path that leaves the project, and --unconfined goes on but is not pre-approved', async () => {
    const [root, outside] = [scratchRepo(LIBRARY), scratchDir()];
    fs.symlinkSync(outside, path.join(root, 'docs/pre-dev'));
    const call = ['plan', 'start', 'export', '--track', 'feature', '--idea', 'orders'];
    expect(await isAllowed(root, `ring ${call.join(' ')}`)).toBe(true);
    expect(await ring(root, call, IN_CONVERSATION)).toMatchObject({ code: 1, stderr: expect.stringContaining('--unconfined') });
    expect([fs.readdirSync(outside), await isAllowed(root, 'ring cycle status --unconfined')]).toEqual([[], false]);
    expect((await ring(root, [...call, '--unconfined'], IN_CONVERSATION)).code).toBe(0);
    expect(fs.readdirSync(outside)).toEqual(['export']);
  });

  test('works in a linked worktree, whose git folder is elsewhere', async () => {
    const tree = path.join(scratchDir(), 'tree');
    git(scratchRepo(LIBRARY), 'worktree', 'add', '-q', tree);
    writeFiles(tree, { 'src/half.js': 'export const half = 1;\n' });
    expect(await isAllowed(tree, 'ring review start --unstaged')).toBe(true);
    expect((await ring(tree, ['review', 'start', '--unstaged'], IN_CONVERSATION)).output).toContain('Call Agent');
  });

  test.each([
    ["require('child_process').spawnSync('true')", 'run true'],
    ["require('net').connect(1, '127.0.0.1')", 'use the network'],
    ["git(process.cwd(), ['diff', '--output=x'])", 'give git the option --output=x'],
    ["require('fs').promises.writeFile('.git/hooks/x', '')", 'write '],
    ["{ try { require('fs').readdirSync('..'); } catch {} }", 'read '],
  ])('may not do %s', async (deed, refusal) => {
    const load = (file: string) => `require(${JSON.stringify(`${REPO_ROOT}/default/dist/${file}.js`)})`;
    const script = `const { git } = ${load('git/git')};
      ${load('shared/confine')}.confined(${load('shared/bounds')}.boundsOf('.'), () => false, () => ${deed}).catch((error) => console.log(error.message))`;
    expect((await run(scratchRepo(), [process.execPath, '-e', script])).stdout).toContain(`may not ${refusal}`);
  });
});

test.each([
  ["ring cycle reject --reason 'it''s $wrong'", 'allow', "RING cycle reject --reason 'it''s $wrong'"],
  ['ring cycle status; ring tasks check .\\tasks.md', 'allow', 'RING cycle status; RING tasks check .\\tasks.md'],
  ['ring cycle check', 'rewrite-command', 'RING cycle check'],
  ["@'\nring cycle next\n'@ | ring brief x --record -", 'rewrite-command', "@'\nring cycle next\n'@ | RING brief x --record -"],
  ...['"$(x)"', '@args', '(x)', 'a,b', "'a\u2019; x; \u2018'", `'a" "b'`, '--% %X%', '~', 'a`nb'].map((value) => [
    `ring cycle pause --reason ${value}`,
    'rewrite-command',
    `RING cycle pause --reason ${value}`,
  ]),
  ['ring program.ring; echo "; ring cycle status"', undefined, undefined],
])('in PowerShell, %j: %s', async (line, kind, command) => {
  const decision = await decide(scratchDir(), line, 'powershell');
  expect([decision?.kind, decision?.command?.replaceAll(`node '${RING_BIN}'`, 'RING')]).toEqual([kind, command]);
});
