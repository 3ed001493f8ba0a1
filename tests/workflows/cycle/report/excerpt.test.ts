import os from 'node:os';
import { expect, test } from 'vitest';
import { excerpt } from '../../../../scripts/workflows/cycle/report/excerpt.js';
import { pathShortener } from '../../../../scripts/evidence/local-paths.js';
import { duration } from '../../../../scripts/workflows/cycle/report/page/parts.js';
import { scratchDir } from '../../../support/project.js';

const noise = (line) => Array.from({ length: 2000 }, (_, at) => `${line} ${at}`).join('\n');
const textOf = (lines) => lines.map(({ text }) => text).join('\n');

test.each([
  [
    'go',
    `--- FAIL: TestOld (0.00s)\n${noise('=== RUN TestA')}\n    a_test.go:9: got 0, want 4\n--- FAIL: TestNew (0.00s)\n${noise('ok')}`,
    'TestNew',
    'want 4',
  ],
  [
    'node',
    `✖ doubles (1ms)\n${noise('✔ other')}\n✖ failing tests:\n✖ doubles (1ms)\n  AssertionError: 0 == 4\n${noise('  more')}`,
    'doubles',
    '0 == 4',
  ],
  [
    'vitest',
    `× doubles\n${noise('✓ other')}\n⎯⎯ Failed Tests 1 ⎯⎯\n FAIL a.test.ts > doubles\nexpected 0 to be 4\n${noise('')}`,
    'doubles',
    'to be 4',
  ],
  ['jest', `${noise('PASS a')}\n  ● doubles\n\n    Expected: 4\n${noise('PASS b')}`, 'doubles', 'Expected: 4'],
  [
    'pytest',
    `${noise('.')}\n=== FAILURES ===\n___ test_double ___\nE   assert 0 == 4\n${noise('warning')}\nFAILED a.py::test_double`,
    'test_double',
    '0 == 4',
  ],
])('a long red log of %s keeps its command, the reason for the failure and its end', (_, body, name, reason) => {
  const lines = excerpt(`$ run tests\n${body}\n1 failed\n`, 4000, [name]);
  expect([lines[0].text, lines.at(-1).text]).toEqual(['$ run tests', '1 failed']);
  expect(textOf(lines)).toContain(reason);
  expect(lines.length).toBeLessThan(75);
});

test('says how many lines are left out', () => {
  const lines = excerpt(`$ run\n${noise('✔ test')}`, 600);
  expect(lines.map(({ kind }) => kind)).toEqual(['command', 'gap', ...Array(9).fill('success')]);
  expect(lines[1].text).toBe('… 1991 lines left out');
});

test("drops colours, overwritten progress and the runner's stack frames, and cuts long lines", () => {
  const log = `\x1b[31mred\x1b[0m\r\n10%\r100%\r\n    at own (test/a.js:1:1)\n    at run (node:internal/test:1:1)\n${'x'.repeat(9000)}`;
  expect(textOf(excerpt(log, 4000))).toBe(`red\n100%\n    at own (test/a.js:1:1)\n${'x'.repeat(240)}…`);
});

test('shortens the paths of the project and the home folder, and no others', () => {
  const root = scratchDir();
  const text = `RUN ${root}\n(file://${root}/a.js:1) '${root}/b.js' /mnt${root}/c ${os.homedir()}/go`;
  expect(pathShortener(root)(text)).toBe(`RUN .\n(a.js:1) 'b.js' /mnt${root}/c ~/go`);
});

test('writes times in their two largest units', () => {
  expect([0, 0.44, 9.97, 59.6, 3599, 3660, 200_000].map(duration)).toEqual(['<0.1s', '0.4s', '10s', '1m 0s', '59m 59s', '1h 1m', '2d 7h']);
});
