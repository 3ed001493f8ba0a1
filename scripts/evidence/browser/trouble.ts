import { servingOf, type App } from '../../project/browser/apps.js';
import { HOW_TO_SERVE } from './inspect.js';
import { whyNoBrowser } from './tools.js';

/** What keeps Ring from opening the pages of these apps, with its cure. It starts nothing. */
export function whyNoPages(root: string, apps: App[]): { problem: string; concerned: App[] } | undefined {
  const unserved = apps.filter((app) => !servingOf(root, app));
  const lack = apps.length > 0 && whyNoBrowser();
  if (lack) return { problem: lack, concerned: apps };
  return unserved[0] && { problem: `Ring cannot tell how to start the app in "${unserved[0].dir}". ${HOW_TO_SERVE}`, concerned: unserved };
}
