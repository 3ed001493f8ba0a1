// Needs: chromium.
import { expect, onTestFinished, test } from 'vitest';
import { readFile, scratchRepo } from '../../support/project.js';
import { launchBrowser } from '../../workflows/cycle/report/browser.js';
import { lowestContrast, sidewaysOverflow } from '../../workflows/cycle/report/inspect.js';
import { SERVICE, finding, readiness, round } from './play.js';

test("the page shows an explorer's words as text, its links lead somewhere, and it fits a phone in both themes", async () => {
  const root = scratchRepo(SERVICE);
  const problem = `<img src=x onerror=alert(1)> ${'long'.repeat(60)}`;
  await round(root, await readiness(root, 'start'), { findings: [{ ...finding(root, 'injection', 'CRITICAL', 'db.execute'), problem }] });
  const findings = [{ ...finding(root, 'ci', 'MEDIUM', 'debug'), problem }];
  const { json } = await round(root, await readiness(root, 'start'), { findings, closes: 'injection', skipped: ['caching'] });

  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 360, height: 700 } });
  await page.setContent(readFile(root, json.page));
  expect([await page.locator('img').count(), await page.getByText(problem).count()]).toEqual([0, 2]);
  expect(await page.$$eval('a', (links) => links.filter(({ hash }) => !document.querySelector(hash)).length)).toBe(0);
  expect(await page.evaluate(sidewaysOverflow)).toBe(0);
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    expect((await page.evaluate(lowestContrast)).ratio).toBeGreaterThanOrEqual(4.5);
  }
});
