// Needs: chromium.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { STATE_FILES } from '../../../../scripts/workflows/cycle/store.js';
import { Player, expectDone, feature, nodeTest, startLibrary, taskFor } from '../../../support/cycle.js';
import { REPO_ROOT, git, readFile, ring, scratchDir, scratchRepo, writeFiles } from '../../../support/project.js';
import { launchBrowser } from './browser.js';
import { lowestContrast, sidewaysOverflow } from './inspect.js';
import { playShop } from './shop.js';

const HOSTILE = '</pre></title></style><img src=x onerror=alert(1)><script>alert(2)</script>"&amp;';

let browser;
let shop: Player;
beforeAll(async () => {
  [browser, shop] = await Promise.all([launchBrowser(), playShop()]);
});
afterAll(() => browser?.close());

async function openReport({ root }: Player, options = {}) {
  const file = path.join(root, expectDone(await ring(root, ['cycle', 'report', '--html', '--json'])).json.file);
  const page = await browser.newPage({ viewport: { width: 1200, height: 800 }, ...options });
  const noise = [];
  page.on('request', (request) => request.isNavigationRequest() || noise.push(request.url()));
  page.on('console', (message) => noise.push(message.text()));
  await page.goto(pathToFileURL(file).href);
  const texts = async (selector) => (await page.locator(selector).allTextContents()).map((text) => text.replace(/\s+/g, ' ').trim());
  const states = (row) =>
    page.locator(`.matrix tbody tr:nth-child(${row}) [role=img]`).evaluateAll((marks) => marks.map((mark) => mark.ariaLabel));
  return { page, file, noise, texts, states };
}

/** Another project, with the shop's state as `edit` leaves it. */
function variantOfShop(edit, { logs = true } = {}): Player {
  const state = shop.state;
  edit(state);
  const root = scratchRepo({ [STATE_FILES.feature]: JSON.stringify(state) });
  if (logs) fs.cpSync(path.join(shop.root, '.ring', 'cycles'), path.join(root, '.ring', 'cycles'), { recursive: true });
  return new Player(root);
}

describe('a completed cycle', () => {
  test('shows its gates, findings and trace, with scripts off and nothing loaded', async () => {
    const { texts, states, noise } = await openReport(shop, { javaScriptEnabled: false });
    expect(await texts('.figures dd')).toEqual(['3 of 3', '2', '93.3% 85% required', '4 of 4', '0 of 1, 1 fixed', '93 of 100']);
    expect(await states(2)).toEqual(['passed', 'passed', 'not applicable', 'not applicable', 'passed', 'passed', 'passed']);
    expect(await texts('.matrix tbody tr:nth-child(2) td:nth-of-type(1)')).toEqual([expect.stringMatching(/^✓ [\d.]+s 2 tries$/)]);
    expect(await texts('.matrix .coverage')).toEqual(['100%', '87.5%', '100%', '93.3%']);
    expect(await texts('#findings td')).toEqual([
      'T-003 F1',
      'high',
      'Splitting 100 cents three ways loses a cent',
      'src/split.js:3',
      'fixed',
    ]);
    expect(await texts('#trace tr:nth-child(3) td')).toEqual([
      'FR-002',
      'T-002 AC2',
      'An unknown code is refused',
      'test/discount.test.js > refuses an unknown code',
    ]);
    expect(noise).toEqual([]);
  });

  test("a unit's link opens its refusals, its red and green output and its uncovered lines", async () => {
    const { page, file, texts } = await openReport(shop, { javaScriptEnabled: false });
    expect(await page.locator('#unit-2').isVisible()).toBe(false);
    await page.locator('.matrix a', { hasText: 'T-002' }).click();
    await page.locator('#unit-2').waitFor();
    expect(await texts('#unit-2 .callout.bad')).toEqual([expect.stringMatching(/^Try 1 refused\. .*That is not a failing test/)]);
    expect(await texts('#unit-2 .red pre')).toEqual([expect.stringMatching(/^\$ node --test.*0 == 1800/)]);
    expect(await texts('#unit-2 .green pre')).toEqual([expect.stringMatching(/✔ takes a tenth off.*fail 0/)]);
    expect(await texts('#unit-2 tbody td')).toEqual(['src/discount.js', '87.5%', '7 of 8 lines', 'No test ran line 6']);
    expect(fs.readFileSync(file, 'utf8')).not.toContain(shop.root);
  });

  test('sums the time of each gate from the records', async () => {
    const timed = variantOfShop(({ units }) => {
      for (const { steps } of units)
        Object.assign(steps.green, { started_at: '2026-01-01T10:00:00Z', finished_at: '2026-01-01T10:25:30Z' });
    });
    const { texts } = await openReport(timed);
    expect(await texts('.matrix td:nth-of-type(2)')).toEqual([...Array(3).fill('✓ 25m 30s'), '1h 16m']);
  });

  test('takes back the summary and the proofs of a gate that closed again', async () => {
    const reopened = variantOfShop((state) => {
      Object.assign(state, { status: 'in_progress', step: 'green' });
      state.units[2].status = 'active';
      for (const step of state.steps.slice(1)) state.units[2].steps[step].status = 'open';
    });
    const { texts, states } = await openReport(reopened);
    expect((await states(3)).slice(0, 3)).toEqual(['passed', 'at work', 'to redo']);
    expect(await texts('#trace tr:last-child td:last-child')).toEqual(['not proven']);
    expect((await texts('#unit-3 .gates')).join()).not.toContain('proven by tests');
  });

  test('its policy stops a script, a style and an image that got into the markup', async () => {
    const { file, page } = await openReport(shop);
    const added = '<script>document.title = "ran"</script><style>h1 { display: none }</style><img src="dot.svg">';
    const dir = scratchDir({
      'page.html': fs.readFileSync(file, 'utf8').replace('<main>', `<main>${added}`),
      'dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
    });
    await page.goto(pathToFileURL(path.join(dir, 'page.html')).href);
    const width = await page.locator('img').evaluate((image) => image.naturalWidth);
    expect([await page.title(), await page.locator('h1').isVisible(), width]).toEqual([expect.stringContaining('Cycle report'), true, 0]);
  });

  test('falls back on the state where the logs are gone, and reads no file outside the evidence', async () => {
    const clone = variantOfShop(
      ({ units }) => {
        units[1].steps.red.log = 'private.txt';
        units[2].steps.red.log = '.ring/cycles/link/private.txt';
      },
      { logs: false },
    );
    writeFiles(clone.root, { 'private.txt': 'not for the page', '.ring/cycles/other': '' });
    fs.symlinkSync(clone.root, path.join(clone.root, '.ring/cycles/link'), 'junction');
    const { texts } = await openReport(clone);
    expect(await texts('.run .note')).toEqual(Array(6).fill(expect.stringContaining('The log is gone')));
    expect(await texts('#unit-1 .red pre')).toEqual([expect.stringMatching(/adds up the lines.*0 == 599/)]);
  });

  test('shows both ends of a log of many megabytes', async () => {
    const noisy = variantOfShop(() => undefined);
    writeFiles(noisy.root, { [noisy.state.units[0].steps.green.log]: `$ first\n${'chatter\n'.repeat(1_000_000)}last\n` });
    expect(await (await openReport(noisy)).texts('#unit-1 .green pre')).toEqual([expect.stringMatching(/^\$ first … .{20,900} last$/)]);
  });
});

describe('an unfinished cycle, with markup in its texts', () => {
  let player: Player;
  beforeAll(async () => {
    const tasks = `## Task: T-001 - ${HOSTILE} \u202e${'W'.repeat(120)}\n\n- [ ] ${HOSTILE}\n\n${taskFor('T-002', 'twice')}`;
    player = await startLibrary({ 'tasks.md': tasks }, '--prompt', HOSTILE);
    const { red, green, claims } = feature();
    const body = `assert.equal(double(2), 4, ${JSON.stringify(HOSTILE)});`;
    expectDone(
      await player.work({ ...red, 'test/double.test.js': nodeTest('double works', body, "import { double } from '../src/double.js';") }),
    );
    expectDone(await player.work(green, claims));
    const findings = [
      { file: 'src/double.js', line: 2, quote: 'return n * 2;', title: HOSTILE },
      { file: 'src/double.js', line: 1, quote: 'nothing like this', title: 'Made up', severity: 'medium' },
    ];
    await player.review({ 'code-reviewer': { findings } });
  });

  test('keeps titles, criteria, context, logs, findings and refusals as text', async () => {
    const { page, texts, noise } = await openReport(player);
    for (const place of ['.matrix .name', '.unit summary', '#trace', 'header', '.red pre', '#findings', '.gates .callout']) {
      expect((await texts(place)).join(), place).toContain(HOSTILE);
    }
    expect(await page.locator('img, script').count()).toBe(0);
    expect((await texts('body')).join()).not.toContain('\u202e');
    expect(noise).toEqual([]);
    expect((await player.run('report')).stdout).not.toMatch(/(?<!\\)</);
  });

  test.each(['light', 'dark'])('has a contrast of at least 4.5 in %s, and fits narrow and wide windows', async (colorScheme) => {
    for (const cycle of [player, shop]) {
      const { page } = await openReport(cycle, { colorScheme });
      const { ratio, texts, pageLuminance } = await page.evaluate(lowestContrast);
      expect(ratio).toBeGreaterThanOrEqual(4.5);
      expect([texts > 100, pageLuminance > 0.5]).toEqual([true, colorScheme === 'light']);
      for (const width of [320, 700, 1000, 1920]) {
        await page.setViewportSize({ width, height: 800 });
        expect(await page.evaluate(sidewaysOverflow), `at ${width} px`).toBe(0);
      }
    }
  });

  test('says where it stands: under way, paused, then cancelled', async () => {
    const underWay = await openReport(player);
    expect(await underWay.texts('header .callout')).toEqual(['Under way, at gate 4 review of T-001.']);
    expect((await underWay.states(1)).slice(-3)).toEqual(['passed', 'refused', 'not reached']);
    expect(await underWay.states(2)).toEqual(Array(7).fill('not reached'));
    expect(await underWay.texts('#findings td:last-child')).toEqual(['open', 'unverified']);
    expect(await underWay.texts('#trace tr:last-child td:last-child')).toEqual(['not proven']);
    expect(await underWay.page.locator('#unit-1').isVisible()).toBe(true);

    for (const [command, banner, state] of [
      ['pause', 'Paused at gate 4', 'paused'],
      ['cancel', 'Cancelled at gate 4', 'stopped'],
    ]) {
      expectDone(await player.run(command));
      const { texts, states } = await openReport(player);
      expect([await texts('header .callout'), (await states(1))[5]]).toEqual([[expect.stringContaining(banner)], state]);
    }
  });
});

describe('a cycle of 500 units', () => {
  let long: Player;
  beforeAll(() => {
    long = variantOfShop((state) => {
      // The shop is played with no planted faults, and that caveat would mark every unit.
      for (const unit of state.units) delete unit.test_checks.mutants;
      state.units = Array.from({ length: 500 }, (_, at) => ({ ...state.units[at % 10 === 9 ? 2 : 0], id: `T-${at + 1}` }));
    });
  });

  test('has every unit on a page of under 4 MB, and a filter for those to look at', async () => {
    const { page, file } = await openReport(long, { javaScriptEnabled: false });
    expect(fs.statSync(file).size).toBeLessThan(4_000_000);
    expect(await page.locator('.matrix tbody tr:visible').count()).toBe(500);
    await page.locator('#only-notable').check();
    expect(await page.locator('.matrix tbody tr:visible').count()).toBe(50);
    await page.locator('.matrix a', { hasText: 'T-500' }).click();
    expect(await page.locator('#unit-500 .red pre').innerText()).toContain('splits evenly');
  });

  test('prints a summary, and writes the rest to a file', async () => {
    const { stdout } = await long.run('report');
    expect(stdout.length).toBeLessThan(2000);
    expect(stdout).toMatch(/500 of 500 units done, 50 refused attempts[^]*and 42 more/);
    expect(readFile(long.root, /report is in (\S+)/.exec(stdout)[1]).match(/^## T-/gm)).toHaveLength(500);
  });
});

describe('the command', () => {
  test('writes under .ring/, out of the sight of git, and prints a path that holds from where it ran', async () => {
    const before = git(shop.root, 'status', '--porcelain');
    const { stdout } = await ring(path.join(shop.root, 'src'), ['cycle', 'report', '--html']);
    expect(stdout).toBe(`Wrote ../.ring/cycles/${shop.state.id}/report.html\n`);
    expect(git(shop.root, 'status', '--porcelain')).toBe(before);
  });

  test('writes to --output, as a page if the name says so, and names a place that it cannot write', async () => {
    const dir = scratchDir();
    for (const name of ['a b/out.html', 'out.md']) expectDone(await shop.run('report', '--output', path.join(dir, name)));
    expect(readFile(dir, 'a b/out.html')).toMatch(/^<!doctype html>/);
    expect(readFile(dir, 'out.md')).toBe((await shop.run('report')).stdout);
    expect(await shop.run('report', '--html', '--output', dir)).toMatchObject({ code: 2, stderr: expect.stringContaining('Cannot write') });
  });
});

test("the README's picture is a PNG of under 200 KB", () => {
  const picture = fs.readFileSync(path.join(REPO_ROOT, 'docs/images/cycle-report.png'));
  expect([picture.toString('latin1', 1, 4), picture.length < 200_000]).toEqual(['PNG', true]);
});
