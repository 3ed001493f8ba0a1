// `npx tsx tools/screenshot.ts`: plays a cycle, and takes the README's picture of its report.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchBrowser } from '../tests/workflows/cycle/report/browser.js';
import { playShop } from '../tests/workflows/cycle/report/shop.js';
import { expectDone } from '../tests/support/cycle.js';
import { REPO_ROOT, withScratch } from '../tests/support/project.js';

const PICTURE = 'docs/images/cycle-report.png';
const MAX_BYTES = 200_000;
const WIDTH = 1120;

async function takePicture(scratch: string): Promise<Buffer> {
  const player = await playShop();
  const file = path.join(player.root, expectDone(await player.run('report', '--html', '--json')).json.file);
  const markup = fs.readFileSync(file, 'utf8');
  if ([scratch, REPO_ROOT].some((dir) => markup.includes(dir))) throw new Error('The page shows a path of this machine.');
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage({ viewport: { width: WIDTH, height: 800 }, deviceScaleFactor: 1.25 });
    await page.goto(pathToFileURL(file).href);
    const last = await page.locator('#trace').boundingBox();
    if (!last) throw new Error('The page has no trace section.');
    return await page.screenshot({ fullPage: true, clip: { x: 0, y: 0, width: WIDTH, height: last.y + last.height + 22 } });
  } finally {
    await browser.close();
  }
}

await withScratch(async (scratch) => {
  const picture = await takePicture(scratch);
  if (picture.length > MAX_BYTES) throw new Error(`The picture has ${picture.length} bytes; the limit is ${MAX_BYTES}.`);
  fs.writeFileSync(path.join(REPO_ROOT, PICTURE), picture);
  console.log(`Wrote ${PICTURE} (${picture.length} bytes).`);
});
