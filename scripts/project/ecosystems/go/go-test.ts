import fs from 'node:fs';
import path from 'node:path';
import { isFile } from '../../../shared/is-file.js';
import { coverageIn } from '../../runners/coverage-formats.js';
import type { LoadError, ReportedCase, TestCase } from '../../runners/results.js';
import { anyOf, indexOfProgram, projectPath, without, type RunContext, type Runner } from '../../runners/runner.js';
import { goPathResolver, importPathOf } from './modules.js';

interface GoEvent {
  Action: string;
  Package?: string;
  Test?: string;
  Output?: string;
}

interface Observed {
  action: string;
  output: string;
}

const STATUS: Record<string, TestCase['status']> = { pass: 'passed', skip: 'skipped' };

export const goTest: Runner = {
  starts: (command) => indexOfProgram(command, 'go') >= 0 && command.includes('test'),
  holdsTests: (file) => file.endsWith('_test.go'),
  argv(command, context) {
    const { cwd, dir, measure } = context;
    const packages = [...new Set(measure?.filter((file) => file.endsWith('.go')).flatMap((file) => importPathOf(cwd, file) ?? []))];
    // With -coverpkg, a test in one package counts for the lines it runs in another.
    const coverage = measure
      ? [`-coverprofile=${path.join(dir, 'cover.out')}`, ...(packages.length > 0 ? [`-coverpkg=${packages.join(',')}`] : [])]
      : [];
    const argv = selecting(without(command, /^--?cover(profile|pkg)$/, /^--?(json|failfast)$/), context);
    return argv.toSpliced(argv.indexOf('test') + 1, 0, '-json', '-count=1', ...coverage);
  },
  read({ stdout, stderr, exitCode }, context) {
    const { packages, output, buildOutput } = observe(stdout);
    const isEmpty = /no packages to test|matched no packages|build constraints exclude all/.test(stderr);
    const syntaxError = /^(\S+\.go):\d+:\d+: /m.exec(stderr)?.[1];
    if (packages.size === 0 && exitCode !== 0 && !isEmpty && !syntaxError) return undefined;
    const resolve = goPathResolver(context.cwd);
    const cases: ReportedCase[] = [];
    const loadErrors: LoadError[] = [];
    const crashes: LoadError[] = [];
    if (packages.size === 0 && syntaxError) loadErrors.push({ where: projectPath(context, syntaxError), message: stderr });
    for (const [name, tests] of packages) {
      const folder = resolve(name);
      const dir = folder && projectPath(context, folder);
      const files = dir === undefined ? new Map<string, string>() : testFiles(context.root, dir);
      const where = dir === '.' ? path.posix.basename(name) : (dir ?? name);
      const own = [...tests].filter(([test]) => test).map(([test, seen]) => toCase(where, test, seen, files));
      cases.push(...own);
      const overall = tests.get('');
      if (overall?.action !== 'fail' || own.some(({ message }) => message !== undefined)) continue;
      if (own.length > 0) crashes.push({ where, message: overall.output });
      else loadErrors.push({ where, message: buildOutput + stderr + overall.output });
    }
    return { cases, loadErrors, crashes, output: buildOutput + stderr + output };
  },
  coverage: coverageIn('cover.out'),
};

function selecting(argv: string[], { cwd, only }: RunContext): string[] {
  if (!only) return argv;
  const inFiles = only.files.flatMap((file) => functionsIn(path.join(cwd, file))).filter((name) => /^(Test|Example|Fuzz)/.test(name));
  const names = only.names ?? inFiles;
  const folders = new Set(only.files.map((file) => `./${path.posix.dirname(file)}`));
  // A suite's methods, or a table, may be in a file of their own.
  const filter = names.length > 0 ? [`-run=^${anyOf(names)}$`] : [];
  return [...without(argv, /^--?run$/).filter((arg) => !/^\.(\/|$)|\/\.\.\.$/.test(arg)), ...filter, ...folders];
}

function observe(stdout: string): { packages: Map<string, Map<string, Observed>>; output: string; buildOutput: string } {
  const packages = new Map<string, Map<string, Observed>>();
  let output = '';
  let buildOutput = '';
  for (const line of stdout.split('\n')) {
    const { Action, Package, Test = '', Output = '' } = parseEvent(line);
    if (Action === 'build-output') buildOutput += Output;
    if (!Package) continue;
    const tests = packages.get(Package) ?? new Map<string, Observed>();
    const seen = tests.get(Test) ?? { action: 'run', output: '' };
    packages.set(Package, tests.set(Test, seen));
    if (['pass', 'fail', 'skip'].includes(Action) && seen.action !== 'fail') seen.action = Action;
    if (Output.startsWith('=== ')) continue;
    output += Output;
    if (!/^\s*--- /.test(Output)) seen.output += Output;
  }
  return { packages, output, buildOutput };
}

function parseEvent(line: string): GoEvent {
  // Before Go 1.24 a failed build is reported as plain text.
  const unbuilt = /^FAIL\s+(\S+) \[(build|setup) failed\]/.exec(line)?.[1];
  if (unbuilt) return { Action: 'fail', Package: unbuilt, Output: `${line}\n` };
  try {
    return line.startsWith('{') ? (JSON.parse(line) as GoEvent) : { Action: 'none' };
  } catch {
    return { Action: 'none' };
  }
}

/** A test that began and never ended was cut off by a panic or an exit, so it failed. */
function toCase(where: string, test: string, { action, output }: Observed, files: Map<string, string>): ReportedCase {
  const [name = test] = test.split('/');
  const status = STATUS[action] ?? 'failed';
  const panicked = /^panic: /m.test(output) && !/^\s+\S+\.go:\d+: /m.test(output);
  return {
    id: `${where} > ${test}`,
    name,
    file: files.get(name),
    status,
    ...(status === 'failed' && { message: output, asserted: !panicked }),
  };
}

/** `go test` names no files, so each test function is looked up in its package. */
function testFiles(root: string, dir: string): Map<string, string> {
  const names = fs.existsSync(path.join(root, dir)) ? fs.readdirSync(path.join(root, dir)).filter((name) => name.endsWith('_test.go')) : [];
  return new Map(
    names.flatMap((name) => functionsIn(path.join(root, dir, name)).map((test): [string, string] => [test, path.posix.join(dir, name)])),
  );
}

function functionsIn(file: string): string[] {
  return isFile(file) ? [...fs.readFileSync(file, 'utf8').matchAll(/^func ([\p{L}\d_]+)\(/gmu)].map(([, name = '']) => name) : [];
}
