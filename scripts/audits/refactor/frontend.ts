// The standards audit for the code of a user interface.
import { InputError } from '../../shared/errors.js';
import { count, firstLines } from '../../shared/markdown.js';
import { appsOf } from '../../project/browser/apps.js';
import { readConfig } from '../../project/config.js';
import { readProject } from '../../project/model.js';
import { describeFault, isAccessibility } from '../../evidence/browser/format.js';
import { currentSurvey } from '../../evidence/browser/survey.js';
import type { ProjectSection } from '../../standards/api.js';

const MOST_LINES = 40;

/** The interface's own sections, the language's, and whatever the team wrote. */
export const isFrontendSection = ({ id, source }: ProjectSection): boolean =>
  /^(ui|ts)-/.test(id) || !/^(common|go|operations|typescript)\//.test(source);

/** Where no folder is given, the app's. */
export function frontendScope(root: string, scope: string): string {
  if (scope !== '.') return scope;
  const config = readConfig(root);
  const dirs = appsOf(readProject(root, config).packages, config.browser).map(({ dir }) => dir);
  if (dirs.length > 1 && !dirs.includes('.')) throw new InputError(`There are several apps. Name the folder of one: ${dirs.join(', ')}.`);
  return dirs.length === 1 ? (dirs[0] ?? scope) : scope;
}

/** What a browser showed of this very tree, by the rule whose explorer should trace it to the source, and a line for the report. */
export function browserFacts(root: string, scope: string): { facts: [rule: string, text: string][]; note: string } {
  const survey = currentSurvey(root);
  const pages = survey?.pages.filter(({ app }) => app === '.' || scope === '.' || `${scope}/`.startsWith(`${app}/`)) ?? [];
  if (pages.length === 0)
    return {
      facts: [],
      note: 'No page was opened in a browser, so contrast, layout and errors at run time were judged from the source alone.',
    };
  const seen = (accessibility: boolean): string => {
    const lines = pages.flatMap((page) =>
      page.faults.filter((fault) => isAccessibility(fault) === accessibility).map((fault) => describeFault(page, fault)),
    );
    const head = `Seen in a browser on ${count(pages.length, 'page')}. Trace each to its source line, under whichever of your rules fits.`;
    return lines.length > 0
      ? [head, ...firstLines(lines, MOST_LINES)].join('\n')
      : 'A browser found no fault of this kind as the pages loaded.';
  };
  const shots = pages.slice(0, 5).flatMap(({ page, after }) => Object.values(after).map((file) => `Screenshot of ${page}: ${file}`));
  const faults = count(pages.flatMap((page) => page.faults).length, 'fault');
  return {
    facts: [
      ['A11Y-SEMANTICS', [seen(true), ...shots].join('\n')],
      ['UI-CONSOLE', seen(false)],
    ],
    note: `What appears only after a click was not seen in a browser, and was judged from the source. Loading ${count(pages.length, 'page')} showed ${faults}.`,
  };
}
