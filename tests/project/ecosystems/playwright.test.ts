// Needs: chromium, playwright.
import path from 'node:path';
import { findBrowser } from '../../../scripts/evidence/browser/tools.js';
import { REPO_ROOT } from '../../support/project.js';
import { holdsContract } from './contract.js';

const launchOptions = { executablePath: findBrowser(), args: ['--host-resolver-rules=MAP * ~NOTFOUND'] };
const IMPORT = "import { expect, test } from '@playwright/test';\n";

holdsContract([
  {
    runner: 'playwright',
    modules: path.join(REPO_ROOT, 'tests/tools/playwright/node_modules'),
    files: {
      'package.json': '{ "name": "app", "type": "module" }\n',
      'playwright.config.js': `export default ${JSON.stringify({ testDir: 'e2e', workers: 1, use: { launchOptions } })};\n`,
      'e2e/page.spec.js': `${IMPORT}
test('passes', () => expect(4).toBe(4));
test('fails', async ({ page }) => {
  await page.setContent('<p>4</p>');
  await expect(page.getByRole('paragraph')).toHaveText('5', { timeout: 300 });
});
test('typo', () => absent());
test.skip('waits', () => {});
test.describe('group', () => {
  test.beforeEach(() => {
    throw new Error('no database');
  });
  test('unready', () => {});
});
`,
      'e2e/other.spec.js': `${IMPORT}test('other', () => {});\n`,
    },
    tests: 'e2e/page.spec.js',
    lacks: ['throws'],
    broken: ['e2e/broken.spec.js', "import './absent.js';\n"],
  },
]);
