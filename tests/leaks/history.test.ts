import { expect, test } from 'vitest';
import { command } from '../../scripts/leaks/command.js';
import { recordAnswer } from '../../scripts/shared/briefs/record.js';
import { readBriefText } from '../../scripts/shared/briefs/store.js';
import { goMod } from '../support/audits.js';
import { readFile, scratchRepo, writeFiles } from '../support/project.js';
import { answerBlock } from '../support/scripted-model.js';

const MAIN = 'package p\nimport ("testing"; "go.uber.org/goleak")\nfunc TestMain(m *testing.M) { goleak.VerifyTestMain(m) }\n';
const testOf = (body) => `package p\nimport ("os"; "testing")\nvar _ = os.Args\nfunc TestIt(t *testing.T) { ${body} }\n`;
const STOPS = 'stop := make(chan int); Start(stop); close(stop)';
const PROJECT = {
  'go.mod': goMod('go.uber.org/goleak'),
  'p.go': 'package p\n\nfunc Start(stop chan int) {\n\tgo func() { <-stop }()\n}\n',
  'p_test.go': testOf('Start(make(chan int))'),
};
const leaks = (root, ...args) => command.run(args, root);
const answer = (root, { json }, value) => recordAnswer(root, json.dispatch[0].brief, answerBlock(value), { relayed: false });

test('leaks that new cover exposed stay in the report, through a run that fails, until the repair ends', async () => {
  const root = scratchRepo(PROJECT);
  const first = await leaks(root, '--fix');
  expect(readBriefText(root, first.json.dispatch[0].brief)).toMatch(/Missing cover[^]*ring leaks \. --test TestName/);
  writeFiles(root, { 'main_test.go': MAIN });
  expect((await leaks(root, '--test', 'TestIt')).text).toContain('Recorded: TestIt reproduces chan receive at p.go:4');
  const fixed = [
    { leak: 'Start was never stopped.', test: 'TestIt' },
    { leak: 'The janitor had no stop channel.', test: 'TestJanitor' },
  ];
  answer(root, first, { summary: 'Added goleak.', fixed });

  for (const [body, fate] of [
    ['t.Fatal("no")', 'Seen earlier, and not shown to be gone'],
    [STOPS, 'No longer seen'],
  ]) {
    writeFiles(root, { 'p_test.go': testOf(body) });
    const { text, json } = await leaks(root, '--fix');
    for (const shown of [text, readFile(root, json.report)]) {
      expect(shown).toMatch(new RegExp(`${fate}.*p\\.go:4.*TestIt failed before the fix`));
      expect(shown).toContain('(Ring saw TestIt fail first): Start was never stopped.');
      expect(shown).toContain("(the engineer's word: Ring did not see TestJanitor fail first): The janitor");
      expect(shown).not.toMatch(/None seen|Flaky/);
    }
  }
  expect((await leaks(root)).json.notes).toEqual([]);
});

test('an engineer who was blocked on the cover is heard', async () => {
  const root = scratchRepo(PROJECT);
  answer(root, await leaks(root, '--fix'), { summary: 'Nothing.', blocked: 'goleak cannot be downloaded' });
  expect((await leaks(root)).text).toContain('blocked in .: goleak cannot be downloaded');
});

test('a test that fails once is named as flaky, and goes to no engineer', async () => {
  const failsOnce = `if os.Mkdir("ran", 0o700) == nil { t.Fatal("first") }; ${STOPS}`;
  const { json } = await leaks(scratchRepo({ ...PROJECT, 'main_test.go': MAIN, 'p_test.go': testOf(failsOnce) }), '--fix');
  expect(json).toMatchObject({ verdict: 'PASS', dispatch: [], notes: [expect.stringMatching(/^Flaky.*TestIt/)] });
});
