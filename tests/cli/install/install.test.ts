import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { offlineNpmEnv, publishCheckout } from '../../support/claude.js';
import { LIBRARY, expectDone, startLibrary } from '../../support/cycle.js';
import { REPO_ROOT, readFile, ring, run, scratchDir, writeFiles } from '../../support/project.js';

const env = offlineNpmEnv();
const SKILL = { '.claude/skills/a/SKILL.md': '---\nname: a\ndescription: Use for a.\n---\nSee [b](missing.md).\n' };

describe('outside the checkout, ring installs and runs', () => {
  async function packed() {
    const dir = scratchDir();
    const { stdout } = expectDone(await run(REPO_ROOT, ['npm', 'pack', '--silent', '--pack-destination', dir], { env }));
    return path.join(dir, stdout.trim());
  }

  test.each([
    ['from npm pack', packed],
    ['from a git URL', async () => `git+${pathToFileURL(publishCheckout()).href}`],
  ])('%s', async (_, source) => {
    const dir = scratchDir({ ...SKILL, 'package.json': '{}', 'tasks.md': LIBRARY['tasks.md'] });
    expectDone(await run(dir, ['npm', 'install', await source()], { env }));
    const installed = (...args: string[]) => run(dir, [path.join(dir, 'node_modules', '.bin', 'ring'), ...args]);
    expect((await installed('doctor', '--json')).json.ok).toBe(true);
    expect((await installed('tasks', 'check', 'tasks.md')).stdout).toContain('T-001');
    expect((await installed('lint', '.claude')).stdout).toContain('missing.md');
  });
});

test('a plugin whose packages failed to install still reports the status of a cycle, and repairs itself', async () => {
  const plugin = path.join(scratchDir(), 'ring');
  fs.cpSync(path.join(REPO_ROOT, 'default'), plugin, { recursive: true });
  const { root } = await startLibrary(SKILL);
  const bare = (...args: string[]) => run(root, [process.execPath, path.join(plugin, 'bin', 'ring'), ...args], { env });
  for (const args of [['cycle', 'status'], ['cycle', 'next'], ['--help']]) expectDone(await bare(...args));
  const input = JSON.stringify({ hook_event_name: 'SessionStart', session_id: 'one', cwd: root });
  expect((await run(root, [process.execPath, path.join(plugin, 'dist/hooks/entry.cjs')], { input })).stdout).toContain(
    'A Ring cycle is open',
  );
  expect(await bare('lint', '.claude')).toMatchObject({ code: 2, stderr: expect.stringContaining('ring doctor --install') });
  expect(await bare('doctor')).toMatchObject({ code: 1, stdout: expect.stringContaining('ring doctor --install') });

  expectDone(await bare('doctor', '--install'));
  expect((await bare('lint', '.claude')).stdout).toContain('missing.md');
});

test('ring sync copies shared patterns into the plugins, and --check fails while one is stale', async () => {
  const skill = 'dev-team/skills/a/SKILL.md';
  const root = scratchDir({
    '.claude-plugin/marketplace.json': '{}',
    'shared-patterns/short.md': 'Say $1 once.\n',
    'shared-patterns/long.md': 'A long text.\n',
    'default/shared-patterns/unused.md': 'Left behind.\n',
    [skill]: '<!-- ring:begin short -->\nold\n<!-- ring:end short -->\nRead ${CLAUDE_PLUGIN_ROOT}/shared-patterns/long.md\n',
  });
  const sync = (...args: string[]) => ring(root, ['sync', '--only', 'tasks', ...args]);
  expect((await sync('--check')).code).toBe(1);
  expectDone(await sync());
  expect(readFile(root, skill)).toContain('-->\nSay $1 once.\n<!--');
  expect(readFile(root, 'dev-team/shared-patterns/long.md')).toContain('A long text.');
  expect(fs.readdirSync(path.join(root, 'default/shared-patterns'))).toEqual([]);
  expectDone(await sync('--check'));
  writeFiles(root, { 'shared-patterns/long.md': 'Changed.\n' });
  expect((await sync('--check', '--json')).json.stale).toEqual(['dev-team/shared-patterns/long.md']);
});
