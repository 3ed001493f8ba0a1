import { listProjectFiles } from '../git/git.js';
import { joinWords } from '../shared/command-line.js';
import { oneLine, shortList } from '../shared/markdown.js';
import { CONFIG_FILE } from '../project/config.js';
import { SAMPLE_CODE } from '../project/ecosystems/ecosystem.js';
import { isTestFile, isVendored } from '../project/file-kinds.js';
import type { Package } from '../project/package-format.js';
import { within, type TestRun } from '../project/runners/results.js';
import { selectedIn } from './run-package.js';

/** For a whole run that went without an error, yet found no test in a package that has test files, or none at all. */
export function whyNoTestFound(root: string, packages: Package[], run: TestRun): string | undefined {
  const tested = packages.filter(({ tests }) => tests);
  const silent = tested.filter((each) => {
    const { cases, loadErrors, fault } = within(run, [each]);
    return cases.length + loadErrors.length === 0 && !fault;
  });
  if (silent.length === 0) return undefined;
  const files = listProjectFiles(root).filter((file) => isTestFile(file) && !isVendored(file) && !SAMPLE_CODE.test(file));
  for (const each of silent) {
    const own = selectedIn(each, tested, files, root);
    // The root of a workspace may have run them.
    if (own.length === 0 || run.cases.some(({ file }) => file && own.includes(file))) continue;
    const command = oneLine(joinWords(each.tests?.command ?? []), 200);
    return (
      `\`${command}\` found no test${each.dir === '.' ? '' : ` in ${each.dir}`}, though there are test files (${oneLine(shortList(own, 2))}). ` +
      `It may not find a new test either. Set test_command in ${CONFIG_FILE} to the command that runs them.`
    );
  }
  return silent.length === tested.length ? 'There are no tests yet, so nothing will show if a change breaks what works today.' : undefined;
}
