import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { BUGGY_LIBRARY, Player, QUICK_FIX, expectDone, nodeTest } from '../../support/cycle.js';
import { REPO_ROOT, commitAll, git, readFile, ring, run, scratchRepo, writeFiles } from '../../support/project.js';

const TEST = 'test/odd.test.js';

async function debugging(root: string) {
  const debug = (...args: string[]) => ring(root, ['debug', ...args]);
  const refused = async (...args: string[]) => {
    const { code, output } = await debug(...args);
    expect(code, output).toBe(1);
    return output;
  };
  const confirm = async () => {
    expectDone(await debug('hypothesis', '--claim', 'The shift drops the last bit', '--expect', '3 >> 1 is 1'));
    expectDone(await debug('result', 'confirmed', '--saw', 'It printed 1'));
  };
  expectDone(await debug('start', '--symptom', 'half(3) gives 1'));
  return { debug, refused, confirm };
}

test('a reproduction is bisected, outlives a compaction, and goes to a commit as the red test', async () => {
  const root = scratchRepo({ ...BUGGY_LIBRARY, ...QUICK_FIX.green });
  git(root, 'tag', 'v1');
  const history = {
    'Add notes': { 'a.txt': '' },
    'Break the syntax': { 'src/half.js': 'export function (' },
    'Repair the syntax': QUICK_FIX.green,
    'Simplify half': { 'src/half.js': BUGGY_LIBRARY['src/half.js'] },
    'Add more notes': { 'b.txt': '' },
  };
  for (const [subject, files] of Object.entries(history)) {
    writeFiles(root, files);
    commitAll(root, subject);
  }
  const reflog = git(root, 'reflog');
  const { debug, refused, confirm } = await debugging(root);
  expect(await refused('bisect', 'v1')).toContain('has not seen the failure');
  writeFiles(root, QUICK_FIX.red);
  expect(expectDone(await debug('reproduce', TEST)).stdout).toMatch(/2 of 2 runs.*\n.*half rounds up/);
  expect(await refused('bisect', 'HEAD~1')).toContain('fails at HEAD~1 too');
  expect(expectDone(await debug('bisect', 'v1')).stdout).toMatch(/first bad commit is \w+ Simplify half\nNext: Read what the bisect found/);
  expect([git(root, 'reflog'), git(root, 'status', '--porcelain')]).toEqual([reflog, `?? ${TEST}`]);

  expect(await refused('fix', '--prompt', QUICK_FIX.request)).toContain('No hypothesis is confirmed');
  expectDone(await debug('hypothesis', '--claim', 'The input is a string', '--expect', 'typeof says so'));
  expect(await refused('hypothesis', '--claim', 'Another', '--expect', 'x')).toContain('still open');
  expectDone(await debug('result', 'refuted', '--saw', 'number'));
  await confirm();
  const input = JSON.stringify({ hook_event_name: 'SessionStart', source: 'compact', session_id: 's', cwd: root });
  const hook = await run(root, [process.execPath, path.join(REPO_ROOT, 'default/dist/hooks/entry.cjs')], { input });
  expect(hook.stdout).toContain('ring debug status');
  expect((await debug('status')).stdout).toMatch(/Simplify half\n1\. \(refuted\).*Saw: number\n2\. \(confirmed\)/);

  writeFiles(root, { 'a.txt': 'an experiment' });
  expect(await refused('fix', '--prompt', QUICK_FIX.request)).toContain('changed while you debugged: a.txt');
  writeFiles(root, { 'a.txt': '' });
  // As a killed hand-over leaves it.
  fs.rmSync(path.join(root, TEST));
  expect(expectDone(await debug('fix', '--prompt', QUICK_FIX.request)).stdout).toContain('red: passed');
  const player = new Player(root);
  expect(player.briefText()).toContain('The shift drops the last bit');
  expectDone(await player.work(QUICK_FIX.green, QUICK_FIX.claims));
  expectDone(await player.review());
  expectDone(await player.run('approve'));
  expect(git(root, 'show', '--name-only', '--format=').split('\n')).toEqual(['src/half.js', TEST]);
  expect([readFile(root, TEST), (await debug('status', '--json')).json]).toEqual([QUICK_FIX.red[TEST], { status: 'none' }]);
});

test('a test that was failing already can be the red test', async () => {
  const root = scratchRepo({ ...BUGGY_LIBRARY, ...QUICK_FIX.red });
  const { debug, confirm } = await debugging(root);
  expectDone(await debug('reproduce', TEST, '--runs', '1'));
  await confirm();
  expectDone(await debug('fix', '--prompt', QUICK_FIX.request));
  const player = new Player(root);
  expect((await player.work({ 'src/half.js': 'export const half = (n) => n >> 1;\n' }, QUICK_FIX.claims)).output).toContain('still fail');
  expect(expectDone(await player.work(QUICK_FIX.green, QUICK_FIX.claims)).stdout).toContain('green: passed');
});

test('a test that passes, does not load or never asserts reproduces nothing', async () => {
  const root = scratchRepo(BUGGY_LIBRARY);
  const { debug, refused } = await debugging(root);
  expect(await refused('reproduce', 'test/half.test.js', '--runs', '1')).toContain('passed in all 1 runs');
  writeFiles(root, { [TEST]: "import '../src/absent.js';" });
  expect(await refused('reproduce', TEST)).toMatch(/did not load.*output\.log\.\s*$/);
  fs.mkdirSync(path.join(root, 'cases'));
  git(root, 'update-index', '--add', '--cacheinfo', `160000,${git(root, 'rev-parse', 'HEAD')},cases`);
  expect(await refused('reproduce', TEST)).toMatch(/not checked out: cases\..*git submodule update --init/);
  writeFiles(root, { [TEST]: nodeTest('typo', 'asert.ok(true);') });
  expect(await refused('reproduce', TEST)).toContain('did not get as far as an assertion');
  expect((await debug('reproduce', 'nowhere.js')).code).toBe(2);
  expect(await refused('fix', '--prompt', 'x')).toContain('has not seen the failure');
});
