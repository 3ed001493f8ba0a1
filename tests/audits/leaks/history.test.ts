// Needs: go, go-libraries.
import { expect, test } from 'vitest';
import { command } from '../../../scripts/audits/leaks/command.js';
import { answerEngineer, briefsOf, goMod } from '../../support/audits.js';
import { readFile, scratchRepo, writeFiles } from '../../support/project.js';
import { LEAK, MAIN, STARTS, STOP, testOf } from './package.js';

const PROJECT = { 'go.mod': goMod('go.uber.org/goleak'), 'p.go': STARTS, 'p_test.go': testOf(LEAK) };

const leaks = (root, ...args) => command.run(args, root);

test('leaks that new cover exposed stay in the report, through a run that fails, until the repair ends', async () => {
  const root = scratchRepo(PROJECT);
  const first = await leaks(root, '--fix');
  expect(briefsOf(root, first)[0]).toMatch(/Missing cover[^]*ring leaks \. --test TestName/);
  writeFiles(root, { 'main_test.go': MAIN });
  expect((await leaks(root, '--test', 'TestIt')).text).toContain('Recorded: TestIt reproduces chan receive at p.go:4');
  const fixed = [
    { leak: 'Start was never stopped.', test: 'TestIt' },
    { leak: 'The janitor had no stop channel.', test: 'TestJanitor' },
  ];
  answerEngineer(root, first, { summary: 'Added goleak.', fixed });

  for (const [body, fate] of [
    ['t.Fatal("no")', 'Seen earlier, and not shown to be gone'],
    [STOP, 'No longer seen'],
  ]) {
    writeFiles(root, { 'p_test.go': testOf(body) });
    const { text, json } = await leaks(root, '--fix');
    for (const shown of [text, readFile(root, json.report)]) {
      expect(shown).toMatch(new RegExp(`${fate}.*p\\.go:4.*TestIt failed before the fix`));
      expect(shown).toContain('(Ring saw TestIt fail first): Start was never stopped.');
      expect(shown).toContain('(only reported by the engineer: Ring did not see TestJanitor fail first): The janitor');
      expect(shown).not.toMatch(/None seen|Flaky/);
    }
  }
  expect((await leaks(root)).json.notes).toEqual([]);
});

test('an engineer who was blocked on the cover is heard', async () => {
  const root = scratchRepo(PROJECT);
  answerEngineer(root, await leaks(root, '--fix'), { summary: 'Nothing.', blocked: 'goleak cannot be downloaded' });
  expect((await leaks(root)).text).toContain('blocked in .: goleak cannot be downloaded');
});

test('a test that fails once is named as flaky, and goes to no engineer', async () => {
  const failsOnce = `if os.Mkdir("ran", 0o700) == nil { t.Fatal("first") }; ${STOP}`;
  const { json } = await leaks(scratchRepo({ ...PROJECT, 'main_test.go': MAIN, 'p_test.go': testOf(failsOnce) }), '--fix');
  expect(json).toMatchObject({ verdict: 'PASS', dispatch: [], notes: [expect.stringMatching(/^Flaky.*TestIt/)] });
});

test.each([
  [[], []],
  [[{ leak: 'One of two.' }], ['An earlier attempt in ., before it was blocked: First try.']],
])('a block goes to the user with no call, and a later answer takes its place %#', async (fixed, earlier) => {
  const root = scratchRepo(PROJECT);
  answerEngineer(root, await leaks(root, '--fix'), { summary: 'First try.', fixed, blocked: 'goleak cannot be downloaded' });
  const held = await leaks(root, '--fix');
  expect([held.exitCode, held.json.blocked, held.json.dispatch]).toEqual([1, ['.'], []]);
  expect(held.text).toMatch(/cannot be downloaded[^]*ask how to go on/);

  const resumed = await leaks(root, '--fix');
  expect([resumed.json.blocked, resumed.json.dispatch.length]).toEqual([[], 1]);
  expect(resumed.text).not.toMatch(/no answer yet|ask how to go on/);
  writeFiles(root, { 'main_test.go': MAIN, 'p_test.go': testOf(STOP) });
  answerEngineer(root, resumed, { summary: 'Second try.' });
  const { json } = await leaks(root, '--fix');
  expect([json.verdict, ...json.notes.filter((note) => note.endsWith('try.'))]).toEqual([
    'PASS',
    ...earlier,
    "The engineer's report on .: Second try.",
  ]);
});
