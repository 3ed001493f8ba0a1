// Needs: go, go-libraries.
import fs from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { goMod } from '../../support/audits.js';
import { ring, scratchDir } from '../../support/project.js';
import { LEAK, MAIN, STARTS, STOP, testOf } from './package.js';

const STOPS = testOf(STOP);
const LEAKS = testOf(LEAK);

const PACKAGES = {
  broken: { 'p.go': 'package p\nvar n int = "text"\n' },
  missing: { 'p.go': 'package p\nimport _ "example.com/absent"\n' },
  failing: { 'p.go': STARTS, 'main_test.go': MAIN, 'p_test.go': testOf('Start(make(chan int)); t.Fatal("no")') },
  panicking: { 'p.go': STARTS, 'main_test.go': MAIN, 'p_test.go': testOf('Start(make(chan int)); panic("no")') },
  uncovered: { 'p.go': STARTS, 'p_test.go': LEAKS },
  tagged: { 'p.go': STARTS, 'main_test.go': `//go:build slow\n\n${MAIN}`, 'p_test.go': LEAKS },
  unreached: { 'p.go': STARTS, 'main_test.go': MAIN, 'p_test.go': testOf('') },
  leaking: { 'p.go': STARTS, 'main_test.go': MAIN, 'p_test.go': LEAKS },
  safe: { 'p.go': STARTS, 'main_test.go': MAIN, 'p_test.go': LEAKS },
  chatty: {
    'p.go': STARTS,
    'main_test.go': MAIN,
    'p_test.go': STOPS.replace('close(stop)', 'close(stop); println("goleak: found unexpected goroutines, a leak")'),
  },
  command: { 'main.go': 'package main\nfunc main() { go println() }\n' },
  mocks: { 'p.go': 'package p\nnot Go\n' },
  nested: { 'go.mod': 'module example.com/nested\ngo 1.19\n', 'p.go': STARTS },
};

let root, audit;
const resultOf = (dir) => audit.json.packages.find((result) => result.dir === dir);
beforeAll(async () => {
  const files = Object.entries(PACKAGES).flatMap(([dir, own]) => Object.entries(own).map(([name, text]) => [`${dir}/${name}`, text]));
  root = scratchDir({ 'go.mod': goMod('go.uber.org/goleak'), '.ring/config.json': '{}', ...Object.fromEntries(files) });
  audit = await ring(root, ['leaks', '--exclude', 'mocks/', '--safe', 'safe.Start', '--json']);
});

test.each([
  ['broken', /^it does not build: .*cannot use "text"/],
  ['missing', /^it does not build: .*example\.com\/absent/],
  ['failing', /^its tests fail.*TestIt/],
  ['panicking', /^its tests fail/],
])('a package that is %s is no pass, and no leak is made up', (dir, failure) => {
  expect(resultOf(dir)).toMatchObject({ verdict: 'FAIL', leaks: [], failure: expect.stringMatching(failure) });
});

test.each([
  ['uncovered', ['Add a TestMain that calls goleak.VerifyTestMain (no test checks for leaks)']],
  ['tagged', ['Add a TestMain that calls goleak.VerifyTestMain (no test checks for leaks)']],
  ['unreached', ['Add a test that starts and stops the goroutine at unreached/p.go:4']],
  ['nested', [expect.stringContaining('it has no tests'), expect.stringContaining('nested/p.go:4')]],
])('green tests that could not have seen a leak need action: %s', (dir, gaps) => {
  expect(resultOf(dir)).toMatchObject({ verdict: 'NEEDS_ACTION', gaps });
});

test('VerifyTestMain is read; a known-safe goroutine, the word "leak" and func main are no leak; an exclude is not run', () => {
  expect(audit.json.leaks).toMatchObject([{ package: 'leaking', blocked_at: { file: 'leaking/p.go', line: 4 }, tests: [] }]);
  expect(resultOf('safe')).toMatchObject({ verdict: 'PASS', known_safe: [{ blocked_at: { file: 'safe/p.go' } }] });
  expect([resultOf('chatty').verdict, resultOf('command').verdict, resultOf('mocks')]).toEqual(['PASS', 'PASS', undefined]);
});

test('one package alone gives its own verdict, and --tags reaches go', async () => {
  const [plain, tagged] = await Promise.all([ring(root, ['leaks', 'tagged']), ring(root, ['leaks', 'tagged', '--tags', 'slow'])]);
  expect([plain.code, plain.stdout]).toEqual([1, expect.stringMatching(/^NEEDS_ACTION: 0 leaks/)]);
  expect(tagged.stdout).toMatch(/^FAIL: 1 leak.*\n- tagged: chan receive at tagged\/p\.go:4/);
});

test('tests that hang are no pass', async () => {
  const hangs = 'package p\nimport ("testing"; "time")\nfunc TestIt(t *testing.T) { time.Sleep(time.Hour) }\n';
  const { stdout } = await ring(scratchDir({ 'go.mod': goMod(), 'p_test.go': hangs }), ['leaks', '--timeout', '1']);
  expect(stdout).toMatch(/^FAIL[^]*did not end within 1 s/);
});

test('a mistyped --test is no pass', async () => {
  expect(await ring(root, ['leaks', 'leaking', '--test', 'TestTypo'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('no test named TestTypo'),
  });
});

test.each([
  [{ 'app.ts': 'let a;\n' }, [], 'has no Go source: its code is in .ts files'],
  [{ 'p.go': STARTS }, [], 'There is no go.mod'],
  [{ 'p.go': STARTS, 'go.mod': 'nonsense\n' }, [], 'go cannot load the module'],
  [{ 'p.go': STARTS }, ['gone'], 'does not exist'],
  [{ 'p.go': STARTS }, ['--safe', '*'], '--safe takes a function'],
  [{ 'p.go': STARTS }, ['--timeout', 'soon'], '--timeout takes seconds'],
])('bad input is named, and leaves nothing behind (%#)', async (files, args, message) => {
  const dir = scratchDir(files);
  expect(await ring(dir, ['leaks', ...args])).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
  expect(fs.readdirSync(dir)).not.toContain('.ring');
});
