// Generated from scripts/workflows/cycle/browser-readiness.ts by `npm run compile`. Do not edit.
import { joinWords } from "../../shared/command-line.js";
import { Refusal } from "../../shared/errors.js";
import { appsOf, servingOf } from "../../project/browser/apps.js";
import { HOW_TO_SERVE } from "../../evidence/browser/inspect.js";
import { whyNoBrowser } from "../../evidence/browser/tools.js";
import { packagesOf } from "./settings.js";
export function checkBrowserReady(root, settings, isMeant) {
  const packages = packagesOf(settings);
  const apps = appsOf(packages, settings.browser);
  const unserved = apps.filter((app) => !servingOf(root, app));
  const lack = apps.length > 0 ? whyNoBrowser() : void 0;
  const problem = lack ?? (unserved[0] && `Ring cannot tell how to start the app in "${unserved[0].dir}". ${HOW_TO_SERVE}`);
  if (!problem) return false;
  if (!(lack ? apps : unserved).some(({ dir }) => packages.length === 1 || isMeant(dir)))
    return `For a unit that changes pages: ${problem}`;
  throw new Refusal(`${problem}
Then run this command again. Or the user can waive the browser checks: add --waive browser --reason "\u2026".`);
}
export function describeApps(root, settings) {
  return appsOf(packagesOf(settings), settings.browser).flatMap((app) => {
    const serving = servingOf(root, app);
    const how = serving && ("folder" in serving ? `the files in "${serving.folder}"` : `\`${joinWords(serving.command)}\``);
    return how ? [`Pages: opened in a browser, from ${how}${app.dir === "." ? "" : ` in ${app.dir}`}.`] : [];
  });
}
