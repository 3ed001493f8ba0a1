import { expect, test } from 'vitest';
import { waivedIn } from '../../../scripts/workflows/cycle/waivers.js';
import { inConversation } from '../../support/conversation.js';
import { BUGGY_LIBRARY, LIBRARY, Player, QUICK_FIX, expectDone, feature, startLibrary } from '../../support/cycle.js';
import { git, scratchRepo, writeFiles } from '../../support/project.js';

const API = { '.ring/config.json': '{ "service_type": "api" }' };

test.each([
  ['waive', ['containers', 'tracing']],
  ['Yes, waive both: it runs on a PaaS', ['containers', 'tracing']],
  ['waive, it is a prototype', ['containers', 'tracing']],
  ['waive containers and tracing, we deploy a binary', ['containers', 'tracing']],
  ['Add Docker, waive tracing because we have no collector for containers', ['tracing']],
  ['skip gate 1 but add tracing', ['containers']],
  ['waive coverage', ['coverage']],
  ["don't waive tracing", []],
  ['can I waive tracing?', []],
  ['waive nothing', []],
  ['waive all except tracing', []],
  ['skip the review', []],
  ['add them', []],
])('"%s" waives %j', (message, waived) => expect(waivedIn(message, ['containers', 'tracing'])).toEqual(waived));

test('a service that lacks containers and tracing is asked once, and only the user can waive', async () => {
  const root = scratchRepo({ ...LIBRARY, ...API });
  const model = inConversation(root, 'cycle');
  const player = new Player(root);
  expect((await model.ok('start', 'tasks.md')).stdout).toMatch(/Paused[^]*lacks containers .* and tracing[^]*end your turn/);
  expect(await model.refused('waive', 'tracing', '--reason', 'Mine.')).toContain("the user's decision");
  model.userSays('Waive tracing, we have no collector. Add the containers.');
  expect(await model.refused('waive', 'containers', '--reason', 'Mine.')).toContain("the user's decision");
  expect(await model.refused('waive', 'review', '--reason', 'Mine.')).toContain('Red, green, review and approval never can');
  expect((await model.call(['waive', 'tracing'])).stderr).toContain("needs the user's reason");
  expect((await model.ok('waive', 'tracing', '--reason', 'We have no collector.')).stdout).toMatch(/gate 0 red[^]*Call Agent/);

  const { red, green, claims } = feature();
  expectDone(await player.work(red));
  expect(player.briefText()).toMatch(/## Waivers[^]*We have no collector[^]*n\/a: waived/);
  expect((await player.work(green, claims)).stdout).toContain('There is no Dockerfile');
  expectDone(await player.run('waive', 'containers', 'coverage', '--reason', 'It runs on a PaaS.'));
  expect(expectDone(await player.check()).stdout).toMatch(/gate 1 .* waived by the user: It runs on a PaaS[^]*gate 2 .* no collector/);
  const summary = (await player.review()).stdout;
  expectDone(await player.run('approve'));
  const reports = [
    summary,
    git(root, 'log', '-1', '--format=%b'),
    (await player.run('status')).stdout,
    (await player.run('report')).stdout,
  ];
  for (const report of reports) expect(report.replaceAll('\n', ' ')).toMatch(/no collector[^]*coverage measure: It runs on a PaaS/);
});

test('a terminal is told of the choice and not held up, and a service that has both is not asked', async () => {
  const player = new Player(scratchRepo({ ...LIBRARY, ...API, 'src/otel.js': "import '@opentelemetry/api';\n" }));
  expect((await player.run('start', 'tasks.md')).stdout).toMatch(/`ring cycle waive containers --reason[^]*Call Agent/);
  const waived = await startLibrary(API, '--waive', 'containers', '--waive', 'tracing', '--reason', 'A prototype.');
  expect(waived.state.waivers).toMatchObject([{ what: 'containers', via: 'terminal' }, { what: 'tracing' }]);
  const complete = { ...LIBRARY, ...API, Dockerfile: 'FROM scratch\n', 'compose.yaml': '', 'src/otel.js': "import 'dd-trace';\n" };
  expect((await inConversation(scratchRepo(complete), 'cycle').ok('start', 'tasks.md')).stdout).not.toContain('waive');
});

test('a browser app with no browser and no tests is refused once, and only the user can waive the browser', async () => {
  const root = scratchRepo({ 'package.json': '{"dependencies":{"react":"18"},"devDependencies":{"vite":"5"}}', 'index.html': '' });
  const model = inConversation(root, 'cycle', { CHROMIUM_PATH: 'absent' });
  const start = ['quick', '--prompt', 'An empty name is refused'];
  expect(await model.refused(...start)).toMatch(/--waive browser[^]*--set-up-tests/);
  const both = [...start, '--set-up-tests', '--waive', 'browser', '--reason', 'No Chrome here.'];
  model.userSays('Yes, set up tests.');
  expect(await model.refused(...both)).toContain("the user's decision");
  model.userSays('Yes, set up tests, and waive the browser checks: there is no Chrome here.');
  expect((await model.ok(...both)).stdout).toMatch(/Project: browser app; [^]*waived the checks in a browser: No Chrome here/);
});

test('with the browser waived, a change to a page reaches the approval, which says so', async () => {
  const app = { ...BUGGY_LIBRARY, '.ring/config.json': '{"browser":{"folder":"."}}', 'index.html': '' };
  const player = new Player(scratchRepo(app), 'cycle', { env: { CHROMIUM_PATH: 'absent' } });
  expectDone(await player.run('quick', '--prompt', QUICK_FIX.request, '--waive', 'browser', '--reason', 'No Chrome here.'));
  expectDone(await player.work(QUICK_FIX.red));
  expect(expectDone(await player.work(QUICK_FIX.green, QUICK_FIX.claims)).stdout).toMatch(/gate 1 .*waived by the user: No Chrome/);
  expect((await player.review()).stdout).toContain('The user waived the checks in a browser: No Chrome here.');
});

test('a reload that makes the project a service says so, and asks about what it lacks', async () => {
  const player = await startLibrary();
  writeFiles(player.root, API);
  expect((await player.run('resume', '--reload')).stdout).toMatch(/Project: api[^]*lacks containers/);
});
