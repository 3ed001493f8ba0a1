// AVA, node-tap and tape, which report in TAP.
import path from 'node:path';
import { groupBy } from '../../../shared/group-by.js';
import { projectText } from '../../project-text.js';
import { unloaded } from '../../runners/failures.js';
import type { LoadError, ReportedCase } from '../../runners/results.js';
import { indexOfProgram, projectPath, withFiles, without, type RunContext, type Runner } from '../../runners/runner.js';
import { detailOf, parseTap, type TapPoint } from '../../runners/tap-format.js';
import { expandGlobs, holdsTests } from './test-files.js';
import { v8Coverage, v8Variables } from './v8-coverage.js';

const TAKES_PATH = /^(-r|--(require|config|rcfile|before|after|ignore))$/;

function selecting(command: string[], program: string, context: RunContext): string[] {
  return [...v8Variables(context), ...withFiles(command, indexOfProgram(command, program), TAKES_PATH, context)];
}

/** These two do not say which file a test is in. */
async function candidates({ cwd, only }: RunContext): Promise<Map<string, string>> {
  const { default: glob } = await import('fast-glob');
  const files =
    only?.files ?? glob.sync('**/*.{js,cjs,mjs,ts,mts,cts,jsx,tsx}', { cwd, ignore: ['**/node_modules/**'] }).filter(holdsTests);
  return new Map(files.sort().map((file) => [file, projectText(cwd, file)]));
}

function fileNaming(title: string, files: Map<string, string>): string | undefined {
  return [...files].find(([, text]) => files.size === 1 || ["'", '"', '`'].some((quote) => text.includes(quote + title + quote)))?.[0];
}

function stackOf(point: TapPoint, key: string): string {
  return detailOf(point, key).replace(/^\s*(at )?/gm, '    at ');
}

export const ava: Runner = {
  starts: (command) => indexOfProgram(command, 'ava') >= 0,
  holdsTests,
  argv: (command, context) => [
    ...selecting(without(command, /^$/, /^(-[wutv]|--(watch|update-snapshots|tap|verbose|fail-fast))$/), 'ava', context),
    ...['--tap', '--no-fail-fast'],
  ],
  async read({ stdout, stderr }, context) {
    if (!stdout.includes('TAP version')) return undefined;
    const files = await candidates(context);
    const cases: ReportedCase[] = [];
    const outside: LoadError[] = [];
    let thrown = '';
    for (const point of parseTap(stdout)) {
      const exited = /^(.+) exited (?:with a non-zero|due to)|^No tests found in ([^,]+)/.exec(point.name);
      const error = `${detailOf(point, 'name')}: ${detailOf(point, 'message')}\n${stackOf(point, 'at')}`;
      if (point.name.startsWith("Couldn't find any")) continue;
      if (exited) {
        outside.push({ where: projectPath(context, exited[1] ?? exited[2] ?? '.'), message: thrown || stderr || point.name });
        thrown = '';
      } else if (point.status === 'failed' && detailOf(point, 'name') !== 'AssertionError') thrown += `${error}\n`;
      else {
        const [source, title] = splitAvaTitle(point.name, files);
        const [, hook, name = title] = /^(\w+ hook) for (.*)/.exec(title) ?? [];
        const file = source && projectPath(context, source);
        const threw = /^(Error thrown in|Rejected promise returned by) test/.test(detailOf(point, 'message'));
        const cause = /\w*Error \{[^]*?message: ['`](.*)/.exec(point.detail) ?? /^ *(\w*Error): (.*)/m.exec(point.detail);
        const kind = /\w*Error/.exec(cause?.[0] ?? '')?.[0] ?? 'Error';
        const message = threw
          ? `${kind}: ${cause?.at(-1)?.replace(/['`],?$/, '')}\n${stackOf(point, 'at')}`
          : `AssertionError: ${detailOf(point, 'message')}\n${detailOf(point, 'details')}`;
        const status = hook && point.status === 'failed' ? 'broken' : point.status;
        cases.push({ id: [file, name].filter(Boolean).join(' > '), name, file, status, ...(point.status === 'failed' && { message }) });
      }
    }
    if (thrown) outside.push({ where: projectPath(context, '.'), message: thrown });
    const ranTests = ({ where }: LoadError): boolean => cases.some(({ file }) => file === where) || !/\.\w+$/.test(where);
    return { cases, loadErrors: outside.filter((error) => !ranTests(error)), crashes: outside.filter(ranTests) };
  },
  coverage: v8Coverage,
};

/** With several files, AVA starts a title with a short form of the file's path. */
function splitAvaTitle(title: string, files: Map<string, string>): [file: string | undefined, title: string] {
  const matches = [...files].flatMap(([file, text]) => {
    const short = file.replace(/\.\w+$/, '').replace(/\.spec|\.test|test-/g, '');
    const parts = short.split('/').filter((part) => part !== '__tests__');
    const prefix = parts.map((_, at) => `${parts.slice(at).join(' › ')} › `).find((start) => title.startsWith(start));
    return prefix && !text.includes(title) ? [{ file, rest: title.slice(prefix.length), text }] : [];
  });
  const [best] = matches.sort((a, b) => a.rest.length - b.rest.length || Number(b.text.includes(b.rest)) - Number(a.text.includes(a.rest)));
  return best ? [best.file, best.rest] : [fileNaming(title, files), title];
}

export const tap: Runner = {
  starts: (command) => indexOfProgram(command, 'tap') >= 0,
  holdsTests,
  async argv(command, context) {
    const own = without(command, /^(-R|--(reporter|coverage-report))$/, /^(-[bw]|--(bail|watch|100|cov|coverage|check-coverage)|-R\w+)$/);
    // As variables, since each major version refuses the others' flags.
    const settings = ['TAP_DISABLE_COVERAGE=1', 'TAP_ALLOW_EMPTY_COVERAGE=1', 'TAP_COVERAGE=0', 'TAP_CHECK_COVERAGE=0', 'TAP_BAIL=0'];
    return [...settings, ...(await expandGlobs(selecting(own, 'tap', context), context.cwd)), '--reporter=tap'];
  },
  read({ stdout, stderr }, context) {
    if (!stdout.includes('TAP version')) return /No valid test files/.test(stdout + stderr) ? { cases: [], loadErrors: [] } : undefined;
    const cases: ReportedCase[] = [];
    const loadErrors: LoadError[] = [];
    const crashes: LoadError[] = [];
    for (const suite of parseTap(stdout)) {
      const file = projectPath(context, suite.name);
      const visit = (test: TapPoint, titles: string[]): void => {
        const isTest = (point: TapPoint): boolean => point.subtests.length > 0 || point.status === 'skipped';
        const checks = test.subtests.filter((point) => !isTest(point));
        const name = titles.at(-1) ?? path.posix.basename(file);
        const id = [file, ...(titles.length > 0 ? titles : [name])].join(' > ');
        if (checks.length > 0 || (test.status === 'skipped' && titles.length > 0)) cases.push({ id, name, file, ...outcomeOf(checks) });
        for (const inner of test.subtests.filter(isTest)) visit(inner, [...titles, inner.name]);
      };
      visit(suite, []);
      if (suite.status === 'failed' && suite.subtests.every(({ status }) => status !== 'failed'))
        (suite.subtests.length > 0 ? crashes : loadErrors).push({ where: file, message: stderr || suite.detail });
    }
    return { cases, loadErrors, crashes };
  },
  coverage: v8Coverage,
};

/** Of a test, from its assertions. */
function outcomeOf(checks: TapPoint[]): Pick<ReportedCase, 'status' | 'message' | 'asserted'> {
  const failed = checks.find(({ status }) => status === 'failed');
  if (!failed) return { status: checks.some(({ status }) => status === 'passed') ? 'passed' : 'skipped' };
  if (detailOf(failed, 'operator') === 'error') return { status: 'failed', message: detailOf(failed, 'stack') || failed.name };
  if (!detailOf(failed, 'tapCaught')) return { status: 'failed', message: `${failed.name}\n${failed.detail}`, asserted: true };
  return { status: 'failed', message: `${detailOf(failed, 'type') || 'Error'}: ${failed.name}\n${stackOf(failed, 'stack')}` };
}

export const tape: Runner = {
  starts: (command) => indexOfProgram(command, 'tape') >= 0,
  holdsTests,
  argv: (command, context) => selecting(command, 'tape', context),
  async read({ stdout, stderr, output, exitCode }, context) {
    if (!stdout.includes('TAP version')) return exitCode === 0 ? { cases: [], loadErrors: [] } : unloaded(output, context);
    const files = await candidates(context);
    const toCase = (name: string, outcome: ReturnType<typeof outcomeOf>): ReportedCase => {
      const source = fileNaming(name, files);
      const file = source && projectPath(context, source);
      return { id: [file, name].filter(Boolean).join(' > '), name, file, ...outcome };
    };
    const tests = new Map([...groupBy(parseTap(stdout), ({ heading }) => heading)].map(([name, checks]) => [name, outcomeOf(checks)]));
    const headings = [...stdout.matchAll(/^# (.*)/gm)].map(([, heading = '']) => heading);
    for (const heading of headings) if (heading.startsWith('SKIP ')) tests.set(heading.slice(5), { status: 'skipped' });
    // An error ends the process, in the test that was named last.
    const error = /^\w*Error\b[^]*/m.exec(stderr)?.[0];
    if (error && !/^# tests \d/m.test(stdout)) tests.set(headings.at(-1) ?? '', { status: 'failed', message: error });
    return { cases: [...tests].map(([name, outcome]) => toCase(name, outcome)), loadErrors: [] };
  },
  coverage: v8Coverage,
};
