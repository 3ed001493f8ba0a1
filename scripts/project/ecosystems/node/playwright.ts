import fs from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { ReportedCase } from '../../runners/results.js';
import { anyOf, indexOfProgram, projectPath, withFiles, without, type RunContext, type Runner } from '../../runners/runner.js';
import { holdsTests } from './test-files.js';

interface Failure {
  message?: string;
  stack?: string;
  location?: { file: string };
}

interface Suite {
  title: string;
  suites?: Suite[];
  specs: {
    title: string;
    file: string;
    tests: { projectName: string; status: string; results: { error?: Failure; errors: Failure[] }[] }[];
  }[];
}

const NO_BROWSER_OR_SERVER = /^Error: browserType\.launch|net::ERR_CONNECTION_REFUSED|Cannot navigate to invalid URL/;
/** A test that waits in vain for an element has found that the behaviour is missing. */
const ASSERTS = /^Error: (\S+: )?expect[.(]|^(Timeout)?Error: locator\.|^Test timeout of \d+ms exceeded\./;
const reportOf = ({ dir }: RunContext): string => path.join(dir, 'results.json');
const textOf = ({ stack, message }: Failure): string => stripVTControlCharacters(stack ?? message ?? '');

/** The code under test runs in a browser, where Ring measures no coverage. */
export const playwright: Runner = {
  starts: (command) => indexOfProgram(command, 'playwright') >= 0 && command.includes('test'),
  holdsTests,
  argv(command, context) {
    const own = without(command, /^--(reporter|output|retries|max-failures)$/, /^(-x|-u|--(ui|headed|debug|update-snapshots))$/);
    const names = own.some((arg) => /^(-g|--grep)$|^--grep=/.test(arg)) ? undefined : context.only?.names;
    // Playwright takes a file's name as a regular expression.
    const only = context.only && { files: context.only.files.map((file) => anyOf([file])) };
    return [
      `PLAYWRIGHT_JSON_OUTPUT_NAME=${reportOf(context)}`,
      ...withFiles(own, own.indexOf('test'), /^(-c|--(config|tsconfig|project))$/, { ...context, only }),
      ...['--reporter=list,json', '--retries=0', `--output=${path.join(context.dir, 'output')}`],
      ...(names ? ['--grep', anyOf(names)] : []),
    ];
  },
  read(_, context) {
    if (!fs.existsSync(reportOf(context))) return undefined;
    const report = JSON.parse(fs.readFileSync(reportOf(context), 'utf8')) as {
      config: { rootDir: string };
      suites: Suite[];
      errors: Failure[];
    };
    const casesOf = ({ specs, suites = [] }: Suite, groups: string[]): ReportedCase[] => [
      ...specs.flatMap(({ title: name, file: source, tests }) =>
        tests.map(({ projectName, status, results }): ReportedCase => {
          const file = projectPath(context, path.resolve(report.config.rootDir, source));
          const test = { id: [file, projectName, ...groups, name].filter(Boolean).join(' > '), name, file };
          if (status !== 'unexpected') return { ...test, status: status === 'skipped' ? 'skipped' : 'passed' };
          const { error = {}, errors = [] } = results.at(-1) ?? {};
          const message = [error, ...errors.slice(1)].map(textOf).join('\n').trim() || 'It was expected to fail, and passed.';
          return { ...test, message, status: NO_BROWSER_OR_SERVER.test(message) ? 'broken' : 'failed', asserted: ASSERTS.test(message) };
        }),
      ),
      ...suites.flatMap((suite) => casesOf(suite, [...groups, suite.title])),
    ];
    const loadErrors = report.errors
      .filter(({ message }) => !message?.includes('No tests found'))
      .map((error) => {
        const file = error.location?.file ?? /(?:imported from |^- )(\S.*)$/m.exec(error.message ?? '')?.[1];
        return { where: projectPath(context, file ?? '.'), message: textOf(error) };
      });
    return { cases: report.suites.flatMap((suite) => casesOf(suite, [])), loadErrors };
  },
};
