import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { LIBRARY, Player, expectDone, feature, nodeTest, startLibrary, taskFor } from '../../support/cycle.js';
import { ring, scratchRepo, writeFiles, type Files } from '../../support/project.js';

const { red, green, claims } = feature();
const HALF = "import { half } from '../src/half.js';";
const OLD_FAILURE = { 'test/old.test.js': nodeTest('old', "assert.fail('broken long ago');") };

describe('red is refused for', () => {
  test.each<[string, Files, Files, RegExp]>([
    ['no change', {}, {}, /No test was added or changed/],
    ['code with no test', {}, green, /No new or changed test ran/],
    ['a test that passes', {}, { ...red, ...green }, /pass already \(test\/double.test.js > double works\)/],
    ['a skipped test', {}, { 'test/new.test.js': nodeTest('new', 'assert.fail();').replace('test(', 'test.skip(') }, /are skipped/],
    ['a file that does not load', {}, { 'test/double.test.js': red['test/double.test.js'] }, /did not compile or load.*Add a stub/],
    ['a missing module inside a test', {}, { 'test/new.test.js': nodeTest('new', "return import('../src/absent.js');") }, /Add a stub/],
    [
      'a failure that was there before',
      OLD_FAILURE,
      { 'test/old.test.js': `${OLD_FAILURE['test/old.test.js']}// Touched.\n` },
      /failed before this unit began/,
    ],
    [
      'an old failure under a new name',
      OLD_FAILURE,
      { 'test/old.test.js': nodeTest('fresh', "assert.fail('broken long ago');") },
      /failed before this unit began/,
    ],
    [
      'breaking the code under an old test',
      {},
      { 'src/half.js': 'export const half = () => 0;\n', 'test/half.test.js': `${LIBRARY['test/half.test.js']}// Touched.\n` },
      /not new or changed/,
    ],
  ])('%s', async (_, before, work, reason) => {
    const player = await startLibrary(before);
    const { code, stdout } = await player.work(work);
    expect(stdout).toMatch(reason);
    expect([code, stdout.includes(player.root)]).toEqual([1, false]);
    expect((await player.run('status', '--json')).json).toMatchObject({
      status: 'in_progress',
      unit: 'T-001',
      gate: 0,
      phase: 'red',
      failed_attempts: 1,
    });
    expect(player.briefText()).toMatch(reason);
  });

  test('a test script that was swapped after the start', async () => {
    const player = await startLibrary();
    expect((await player.work({ 'package.json': '{ "type": "module", "scripts": { "test": "exit 1" } }' })).code).toBe(1);
    expect(player.state.settings.tests?.command).toEqual(['node', '--test']);
  });
});

describe('red opens on', () => {
  test('a changed test, beside a new stub and an old failure', async () => {
    const player = await startLibrary(OLD_FAILURE);
    expectDone(
      await player.work({
        'src/half.js': `${LIBRARY['src/half.js']}export const stub = 0;\n`,
        'test/half.test.js': nodeTest('half halves', 'assert.equal(half(5), 2);', HALF),
      }),
    );
    expect(player.unit.red_tests?.map(({ id }) => id)).toEqual(['test/half.test.js > half halves']);
    expect((await player.run('status', '--json')).json).toMatchObject({ gate: 0, phase: 'green' });
  });
});

describe('green is refused for', () => {
  const doubleTest = String(red['test/double.test.js']);
  test.each<[string, Files, object, RegExp]>([
    ['red tests that still fail', { 'README.md': 'Done!' }, {}, /The red tests still fail/],
    [
      'a deleted red test',
      { ...green, 'test/double.test.js': '' },
      { removed_tests: [{ test: 'double works', reason: 'In the way.' }] },
      /Red tests were deleted/,
    ],
    ['a skipped red test', { ...green, 'test/double.test.js': doubleTest.replace('test(', 'test.skip(') }, {}, /Red tests are now skipped/],
    [
      'a test that passed before and fails',
      { ...green, 'src/half.js': 'export const half = () => 0;\n' },
      {},
      /1 test fails: test\/half.test.js > half halves/,
    ],
    ['a test that vanished', { ...green, 'test/half.test.js': '' }, {}, /vanished or got skipped: test\/half.test.js > half halves/],
    ['a file that no longer loads', { ...green, 'src/half.js': 'export {' }, {}, /test\/half.test.js did not compile or load/],
  ])('%s', async (_, work, answer, reason) => {
    const player = await startLibrary();
    expectDone(await player.work(red));
    const { code, stdout } = await player.work(work, answer);
    expect(stdout).toMatch(reason);
    expect([code, player.state.step]).toEqual([1, 'green']);
  });

  test('a standards table that is missing, partial or admits a gap', async () => {
    const player = await startLibrary();
    expectDone(await player.work(red));
    writeFiles(player.root, green);
    expect((await player.check()).stdout).toContain('standards table is missing: no answer yet');
    expect(player.unit.steps.green?.strikes).toBe(0);

    const record = (standards: object) =>
      ring(player.root, ['brief', player.briefs[0].id, '--record', '-'], {
        input: JSON.stringify({ summary: 'Done.', standards, ...claims }),
      });
    const sections = (): string[] => Object.keys(JSON.parse(/^\{"brief".*/m.exec(player.briefText())?.[0] ?? '').standards);
    const table = (names: string[], verdict: string) => Object.fromEntries(names.map((name) => [name, verdict]));
    const [first, ...rest] = sections();
    expect((await record(table(rest, 'met'))).stderr).toContain(`standards.${first} is missing`);
    expect((await player.check()).stdout).toContain('its answer was malformed');

    expectDone(await record({ ...table(rest, 'met'), [first]: 'not met: no time' }));
    expect((await player.check()).stdout).toContain(`Standards section ${first} is not met: no time`);

    expectDone(await record(table(sections(), 'n/a: nothing of the kind')));
    expectDone(await player.check());
    expect((await player.review()).stdout).toContain('Answers relayed, not seen by Ring: backend-engineer-typescript');
  });
});

test('the reviewers are shown a red test that was edited, and a test removed with a reason', async () => {
  const player = await startLibrary();
  expectDone(await player.work(red));
  const weakened = String(red['test/double.test.js']).replace('assert.equal(double(2), 4)', 'assert.ok(double(2))');
  const removed_tests = [{ test: 'half halves', reason: 'half is retired' }];
  expectDone(await player.work({ ...green, 'test/double.test.js': weakened, 'test/half.test.js': '' }, { ...claims, removed_tests }));
  expect(player.state.step).toBe('review');
  expect(player.briefText()).toMatch(/edited after they were seen to fail[^]*-\s+assert.equal\(double\(2\), 4\)/);
  expect(player.briefText()).toContain('test/half.test.js > half halves: half is retired');
});

describe('a refactoring task', () => {
  const tasks = { 'docs/refactor/tidy/tasks.md': taskFor('R-1', 'half') };

  test('has no red, needs the tests to pass afterwards, and keeps its state apart', async () => {
    const player = new Player(scratchRepo({ ...LIBRARY, ...tasks }));
    expect(expectDone(await player.run('start', 'docs/refactor/tidy')).stdout).toContain('gate 0 red: not applicable');
    expect(fs.existsSync(path.join(player.root, 'docs/dev-refactor/current-cycle.json'))).toBe(true);
    expect((await player.work({})).stdout).toContain('Nothing has changed');
    expect((await player.work({ 'src/half.js': 'export const half = (n) => n / 3;\n' })).code).toBe(1);
    const proof = { file: 'src/half.js', line: 1, shows: 'It is an arrow function.' };
    expect((await player.work({ 'src/half.js': 'export const half = (n) => n / 2;\n' }, { criteria: { AC1: proof } })).stdout).toContain(
      '1 by inspection only',
    );
  });

  test('does not begin while a test fails', async () => {
    const player = new Player(scratchRepo({ ...LIBRARY, ...tasks, ...OLD_FAILURE }));
    const { code, stderr } = await player.run('start', 'docs/refactor/tidy');
    expect([code, stderr]).toEqual([1, expect.stringContaining('the tests must pass before it begins')]);
    expect((await player.run('status', '--json')).json.status).toBe('none');
  });
});
