// `npx tsx tools/screenshot.ts REPORT.html`: takes the README's picture from the HTML report of a cycle.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { REPO_ROOT } from '../tests/support/project.js';
import { launchBrowser } from '../tests/workflows/cycle/report/browser.js';

const PICTURE = 'docs/images/cycle-report.png';
const WIDTH = 1120;

const [file] = process.argv.slice(2);
if (!file) throw new Error('Give the file that `ring cycle report --html` wrote.');
const browser = await launchBrowser();
try {
  const page = await browser.newPage({ viewport: { width: WIDTH, height: 800 }, deviceScaleFactor: 1.25 });
  await page.goto(pathToFileURL(file).href);
  const last = await page.locator('#trace').boundingBox();
  if (!last) throw new Error('The page has no trace section.');
  const picture = await page.screenshot({ fullPage: true, clip: { x: 0, y: 0, width: WIDTH, height: last.y + last.height + 22 } });
  fs.writeFileSync(path.join(REPO_ROOT, PICTURE), picture);
  console.log(`Wrote ${PICTURE} (${picture.length} bytes).`);
} finally {
  await browser.close();
}
