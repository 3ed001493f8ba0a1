// Needs: chromium, browser-tools, ps.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { installRing } from '../support/claude.js';
import { Player } from '../support/cycle.js';
import { git, ring } from '../support/project.js';
import { CYCLE_PERMISSIONS, EXAMPLE_TASKS, replayOf } from '../support/replay.js';
import { conversationText } from '../support/scripted-model.js';
import { launchBrowser } from '../workflows/cycle/report/browser.js';

test('the front-end cycle refuses a console error and an accessibility fault, then commits', { timeout: 600_000 }, async () => {
  const client = await installRing();
  const printed: string[] = [];
  const { root, script } = replayOf('web-app', (_, output) => printed.push(output));
  const start = `ring cycle start ${EXAMPLE_TASKS}`;
  const allow = [...CYCLE_PERMISSIONS, 'Bash(ring browser install)'];
  const play = async (chat) => {
    if (!chat.brief) for (const command of [start, 'ring browser install']) printed.push((await chat.bash(command)).text);
    return script(start)(chat);
  };
  const first = await client.converse(root, `/ring:dev-cycle-frontend ${EXAMPLE_TASKS}`, play, { allow });
  expect(conversationText(first.requests.find(({ tools }) => tools?.length) as never)).toContain('each unit of UI work');
  expect(first.result, printed.join('\n')).toContain("Waiting for the user's approval");
  expect(first.denials).toEqual([]);
  expect(printed.slice(0, 3).join('\n')).toMatch(/Run `ring browser install`[^]*are installed[^]*Pages: opened in a browser, from `vite/);

  await client.converse(root, 'approve', script('ring cycle approve'), { allow, resume: first.sessionId });
  const { steps } = new Player(root).unit;
  expect([steps.devops, steps.sre].map(({ status, failures }) => [status, failures.map(({ problems }) => problems[0])])).toEqual([
    ['passed', [expect.stringMatching(/^\/: console error: Uncaught TypeError: Cannot set properties of null/)]],
    ['passed', [expect.stringMatching(/^\/: .*\[color-contrast\].*\$5\.50/)]],
  ]);
  expect(git(root, 'show', '--name-only', '--format=')).toBe('src/page.js\nsrc/rates.test.js\nsrc/style.css');

  const { file } = (await ring(root, ['cycle', 'report', '--html', '--json'])).json;
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await page.goto(pathToFileURL(path.join(root, file)).href);
    const shown = await page.$$eval('img[src^="data:"]', (images) => images.map((image) => `${image.alt} ${image.naturalWidth}`));
    expect(shown).toEqual(
      ['phone width: before 375', 'phone width: after 375', 'desktop width: before 1280', 'desktop width: after 1280'].map(
        (end) => `/ at ${end}`,
      ),
    );
  } finally {
    await browser.close();
  }
});
