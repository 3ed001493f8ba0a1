import type { Result } from '../../shared/command.js';
import { Refusal } from '../../shared/errors.js';
import { npmInstall } from '../../shared/npm-install.js';
import { TOOLS_DIR, findBrowser, hasTools, whyNoBrowser } from '../../evidence/browser/tools.js';

export async function installTools(): Promise<Result> {
  if (!hasTools()) await npmInstall(TOOLS_DIR);
  const lack = whyNoBrowser();
  if (lack) throw new Refusal(lack);
  const browser = findBrowser();
  return { text: `playwright-core and axe-core are installed. The browser is ${browser}.`, json: { browser } };
}
