import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { LIBRARY, Player, expectDone, feature, startLibrary } from '../support/cycle.js';
import { readFile, ring, scratchRepo, writeFiles, type Files } from '../support/project.js';

const CAPPED = { env: { NODE_OPTIONS: '--max-old-space-size=160' } };
const STATE = 'docs/dev-cycle/current-cycle.json';
const nested = (levels: number) => `${'{"a":'.repeat(levels)}1${'}'.repeat(levels)}`;
const chain = (length: number) =>
  Array.from(
    { length },
    (_, n) => `## Task: T-${n} - Step\n${n + 1 < length ? `Depends on: T-${n + 1}\n` : ''}${'Words. '.repeat(200)}\n- [ ] Holds\n`,
  ).join('');

test.each<[string, () => Files, string[], RegExp]>([
  ['a task file of 5 MB', () => ({ 'tasks.md': 'x\n'.repeat(2_500_000) }), ['tasks', 'check', 'tasks.md'], /the limit is 4194304/],
  ['four million empty lines', () => ({ 'tasks.md': '\n'.repeat(4_000_000) }), ['tasks', 'check', 'tasks.md'], /the limit is 200000/],
  [
    'a line of 1 MB',
    () => ({ 'tasks.md': `## Task: T-1 - ${' '.repeat(1_000_000)}x` }),
    ['tasks', 'check', 'tasks.md'],
    /limit of 10000 characters/,
  ],
  ['2,001 units', () => ({ 'tasks.md': chain(2001) }), ['cycle', 'start', 'tasks.md'], /the limit is 2000/],
  [
    'tasks nested 100,000 deep',
    () => ({ 't.json': `[{"id": "A", "title": "x", "more": ${nested(100_000)}}]` }),
    ['tasks', 'check', 't.json'],
    /limit of 100 levels/,
  ],
  ['a config nested 10,000 deep', () => ({ '.ring/config.json': nested(10_000) }), ['cycle', 'start', 'tasks.md'], /limit of 100 levels/],
  ['a config of 1 MB', () => ({ '.ring/config.json': ' '.repeat(1_000_000) }), ['cycle', 'start', 'tasks.md'], /the limit is 262144/],
  [
    'a state file of 70 MB',
    () => ({ [STATE]: Buffer.alloc(70_000_000, ' ') }),
    ['cycle', 'status'],
    /the limit is 67108864.*left as it is/,
  ],
])('under a memory cap, %s is refused with its limit', async (_, files, args, message) => {
  const root = scratchRepo(LIBRARY);
  writeFiles(root, files());
  const { code, stderr } = await ring(root, args, CAPPED);
  expect(stderr).toMatch(message);
  expect([1, 2]).toContain(code);
});

test('under a memory cap, a chain of 2,000 units starts and takes a step', async () => {
  const player = new Player(scratchRepo({ ...LIBRARY, 'tasks.md': chain(2000) }), 'cycle', CAPPED);
  expectDone(await player.run('start', 'tasks.md'));
  expectDone(await player.work(feature().red));
  expect((await player.run('status', '--json')).json).toMatchObject({ unit: 'T-1999', phase: 'green', units_total: 2000 });
});

test('a state that cannot be written records nothing, and the step is taken once it can', async () => {
  const player = await startLibrary();
  writeFiles(player.root, feature().red);
  const before = readFile(player.root, STATE);
  const blocked = path.join(player.root, '.ring/cycles/last-feature.json');
  fs.rmSync(blocked);
  fs.mkdirSync(blocked);
  expect(await player.check()).toMatchObject({ code: 2, stderr: expect.stringContaining('Cannot write') });
  expect(readFile(player.root, STATE)).toBe(before);
  fs.rmdirSync(blocked);
  expect(expectDone(await player.check()).stdout).toContain('gate 0 red: passed');
});
