// Generated from scripts/workflows/cycle/browser-readiness.ts by `npm run compile`. Do not edit.
import { joinWords } from "../../shared/command-line.js";
import { Refusal } from "../../shared/errors.js";
import { appsOf, servingOf } from "../../project/browser/apps.js";
import { whyNoPages } from "../../evidence/browser/trouble.js";
import { packagesOf } from "./settings.js";
export function checkBrowserReady(root, settings, isMeant) {
  const packages = packagesOf(settings);
  const apps = appsOf(packages, settings.browser);
  const trouble = whyNoPages(root, apps);
  if (!trouble) return false;
  const { problem, concerned } = trouble;
  if (!concerned.some(({ dir }) => packages.length === 1 || isMeant(dir))) return `For a unit that changes pages: ${problem}`;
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
