// What the user hears of the browser gates at the start.
import { joinWords } from '../../shared/command-line.js';
import { Refusal } from '../../shared/errors.js';
import { appsOf, servingOf } from '../../project/browser/apps.js';
import { whyNoPages } from '../../evidence/browser/trouble.js';
import { packagesOf } from './settings.js';
import type { Settings } from './state.js';

/** Refuses where the work is in an app whose pages Ring cannot open. Where it only may be, returns a warning. */
export function checkBrowserReady(root: string, settings: Settings, isMeant: (dir: string) => boolean): string | false {
  const packages = packagesOf(settings);
  const apps = appsOf(packages, settings.browser);
  const trouble = whyNoPages(root, apps);
  if (!trouble) return false;
  const { problem, concerned } = trouble;
  if (!concerned.some(({ dir }) => packages.length === 1 || isMeant(dir))) return `For a unit that changes pages: ${problem}`;
  throw new Refusal(`${problem}\nThen run this command again. Or the user can waive the browser checks: add --waive browser --reason "…".`);
}

export function describeApps(root: string, settings: Settings): string[] {
  return appsOf(packagesOf(settings), settings.browser).flatMap((app) => {
    const serving = servingOf(root, app);
    const how = serving && ('folder' in serving ? `the files in "${serving.folder}"` : `\`${joinWords(serving.command)}\``);
    return how ? [`Pages: opened in a browser, from ${how}${app.dir === '.' ? '' : ` in ${app.dir}`}.`] : [];
  });
}
