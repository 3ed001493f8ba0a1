// Needs: chromium, browser-tools, ps.
import http from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { briefsOf } from '../../support/audits.js';
import { BUGGY_LIBRARY, Player, QUICK_FIX, expectDone } from '../../support/cycle.js';
import { ring, scratchRepo, writeFiles } from '../../support/project.js';

const SLOW = { timeout: 300_000 };
const page = (body) => `<!doctype html><html lang="en"><title>Shop</title><main><h1>Shop</h1>${body}</main></html>`;
const config = (browser) => ({ '.ring/config.json': JSON.stringify({ browser }) });
const check = (root, args = [], env = {}) => ring(root, ['browser', 'check', ...args, '--json'], { env });
const faultsOf = ({ json }) => json.pages.map(({ page: name, faults, old }) => [name, old, ...faults.map(({ text }) => text)]);

test('only new faults count, and a new page is excused the old faults of its layout', SLOW, async () => {
  const old = '<p><img src="data:,"></p><script>console.error("old", Date.now())</script>';
  const root = scratchRepo({ ...config({ folder: '.', ignore: ['/api/'] }), 'index.html': page(old) });
  writeFiles(root, {
    'index.html': page(
      `<p style="width:600px">Wide</p>${old}<img alt="" src="gone.png"><script>fetch("/api/me"); console.error("n%sw", "e")</script>`,
    ),
    'help.html': page(`${old}<input>`),
  });
  const run = await check(root);
  expect([run.code, run.json.pages[0].ignored]).toEqual([1, 1]);
  expect(faultsOf(run).map(([name, before, ...texts]) => [name, before, ...texts.sort()])).toEqual([
    ['/', 2, 'GET /gone.png (404)', expect.stringContaining('[reflow]'), 'new'],
    ['/help.html', 2, expect.stringContaining('[label]')],
  ]);
});

test('offline, no request reaches another host, and none is a fault', SLOW, async () => {
  let hits = 0;
  const server = http.createServer((_, response) => response.writeHead(500, { 'x-hit': ++hits }).end());
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close());
  // Chromium itself resolves this name to loopback, and Ring takes it for another host.
  const other = `cdn.localhost:${server.address().port}`;
  const body = `<img alt="" src="http://${other}/a.png"><script>fetch("http://${other}/b"); new WebSocket("ws://${other}/c")</script>`;
  const root = scratchRepo({ ...config({ folder: '.' }), 'index.html': page(body) });
  const offline = await check(root, ['--all']);
  expect([faultsOf(offline), offline.json.notes, hits]).toEqual([[['/', 0]], [expect.stringContaining('cdn.localhost')], 0]);
  const online = await check(root, ['--all'], { RING_OFFLINE: '0' });
  expect([online.code, hits > 0]).toEqual([1, true]);
});

test('a saved session opens a page behind a login, and the audit gets what the browser found there', SLOW, async () => {
  const session = {
    cookies: [{ name: 'id', value: '1', domain: 'localhost', path: '/' }],
    origins: [{ origin: 'http://localhost:3000', localStorage: [{ name: 'user', value: 'a' }] }],
  };
  const root = scratchRepo({
    ...config({ folder: '.', storage_state: 'session.json' }),
    'session.json': JSON.stringify(session),
    'index.html': page('<script>if (document.cookie && localStorage.user) document.write("<button></button>")</script>'),
    'App.jsx': 'export const App = () => <button />;\n',
  });
  expect(faultsOf(await check(root, ['--all']))).toEqual([['/', 0, expect.stringContaining('[button-name]')]]);
  const audit = async () => briefsOf(root, await ring(root, ['refactor', 'start', '--frontend', '--fresh', '--json'])).join('\n');
  const briefs = await audit();
  expect(briefs).toMatch(/Seen in a browser[^]*\[button-name\]/);
  expect(
    [...briefs.matchAll(/Your sections: (.*)\./g)].flatMap(([, ids]) => ids.split(', ')).filter((id) => !/^(ui|ts)-/.test(id)),
  ).toEqual([]);
  writeFiles(root, { 'index.html': page('') });
  expect(await audit()).not.toContain('Seen in a browser');
});

test('with no browser the start says what to install, and bad calls name their cause', async () => {
  const root = scratchRepo({ ...BUGGY_LIBRARY, ...config({ folder: '.' }), 'index.html': page('') });
  const start = await ring(root, ['cycle', 'quick', '--prompt', QUICK_FIX.request], { env: { CHROMIUM_PATH: 'absent' } });
  expect([start.code, start.stderr]).toEqual([1, expect.stringMatching(/Chrome, Edge or Chromium[^]*--waive browser/)]);
  expect((await check(root, ['settings'])).json.error).toContain('such as /settings');
  const library = scratchRepo(BUGGY_LIBRARY);
  expect((await check(library)).json.error).toContain('no browser app');
  expect((await ring(library, ['refactor', 'start', '--frontend'])).stderr).toContain('no browser code');
});

test('an app that never started pauses the cycle, and one that the unit broke goes back to the engineer', SLOW, async () => {
  const serve = `import http from 'node:http';\nhttp.createServer((_, r) => r.setHeader('content-type', 'text/html').end('${page('')}')).listen(process.env.PORT, process.env.HOST);\n`;
  const player = new Player(scratchRepo({ ...BUGGY_LIBRARY, ...config({ command: 'node absent.js' }), 'serve.js': serve }));
  expectDone(await player.run('quick', '--prompt', QUICK_FIX.request));
  expectDone(await player.work(QUICK_FIX.red));
  const paused = await player.work({ ...QUICK_FIX.green, 'serve.js': `throw new Error('no port');\n` }, QUICK_FIX.claims);
  expect(paused.stdout).toMatch(/Paused[^]*gate 1[^]*`node absent.js` exited with 1[^]*browser\.command[^]*waive browser/);
  writeFiles(player.root, config({ command: 'node serve.js' }));
  await player.run('resume', '--reload');
  expect((await player.check()).stdout).toMatch(/Refused[^]*does not start[^]*no port/);
});
