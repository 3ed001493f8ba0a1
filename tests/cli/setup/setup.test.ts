import fs from 'node:fs';
import path from 'node:path';
import { PassThrough } from 'node:stream';
import { expect, test } from 'vitest';
import { setUp } from '../../../scripts/cli/setup/set-up.js';
import { readFile, ring, scratchDir, scratchRepo, writeFiles } from '../../support/project.js';

const SETTINGS = { '.codex/config.toml': '\uFEFF# Mine\r\nsandbox_mode = "read-only"', '.codex/agents/ring-mine.toml': 'name = "mine"\n' };
const filesIn = (dir: string) =>
  Object.fromEntries(
    fs
      .readdirSync(dir, { recursive: true, encoding: 'utf8' })
      .filter((file) => fs.statSync(path.join(dir, file)).isFile())
      .map((file) => [file, readFile(dir, file)]),
  );

test("shows, writes, repeats, updates and removes its files, and leaves the user's as they were", async () => {
  const home = scratchDir(SETTINGS);
  const call = async (...args: string[]) => (await ring(home, args, { env: { HOME: home } })).output;
  expect(await call('setup', 'codex', '--dry-run')).toMatch(/^Would write .*ring-code-reviewer\.toml$/m);
  expect(filesIn(home)).toEqual(SETTINGS);

  expect(await call('setup', 'codex')).toMatch(/Updated [^]*Left to you:[^]*\/hooks[^]*network_access/);
  const written = filesIn(home);
  expect(written).toMatchObject(SETTINGS);
  expect(await call('setup', 'codex')).toContain('are current');

  const older = readFile(home, '.codex/agents/ring-sre.toml').replace('ring:sre', 'ring:gone');
  writeFiles(home, { '.codex/agents/ring-gone.toml': older, '.codex/agents/ring-sre.toml': older });
  expect(await call('doctor')).toContain('codex: out of date. Run `ring setup codex`.');
  await call('setup', 'codex');
  expect(filesIn(home)).toEqual(written);

  await call('setup', 'codex', '--remove');
  expect(filesIn(home)).toEqual(SETTINGS);
});

test("refuses to replace a file of the user's, and does not remove it", async () => {
  const root = scratchRepo({ '.opencode/plugins/ring.js': '// Mine\n' });
  expect(await ring(root, ['setup', 'opencode', '--project'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('was not written by Ring'),
  });
  expect((await ring(root, ['setup', 'opencode', '--project', '--remove'])).code).toBe(0);
  expect(readFile(root, '.opencode/plugins/ring.js')).toBe('// Mine\n');
});

test('names the clients when given another', async () => {
  expect(await ring(scratchDir(), ['setup', 'constructor'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('copilot, opencode, codex'),
  });
});

test.each([
  ['\n', true],
  ['n\n', false],
  ['', false],
])('at a terminal it lists the files and asks first: after %j, they are written: %s', async (reply, isWritten) => {
  const root = scratchRepo();
  const file = path.join(root, '.opencode/plugins/ring.js');
  const [input, output] = [0, 1].map(() => Object.assign(new PassThrough(), { isTTY: true }));
  const done = setUp('opencode', { project: true }, root, { input, output }).catch((error) => ({ text: error.message }));
  expect([String(output.read()), fs.existsSync(file)]).toEqual([`Will write ${file}\nGo on? [Y/n] `, false]);
  input.end(reply);
  expect((await done).text).toContain(isWritten ? 'Restart OpenCode' : 'Nothing was changed');
  expect(fs.existsSync(file)).toBe(isWritten);
});
