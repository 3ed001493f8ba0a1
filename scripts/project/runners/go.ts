import fs from 'node:fs';
import path from 'node:path';
import { goPathResolver } from './go-modules.js';
import type { LoadError, TestCase } from './results.js';
import { without, type Runner } from './runner.js';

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

export const go: Runner = {
  coverageName: 'cover.out',
  argv(command, { dir, measure }) {
    const packages = [...new Set(measure?.filter((file) => file.endsWith('.go')).map((file) => `./${path.posix.dirname(file)}`))];
    // With -coverpkg, a test in one package counts for the lines it runs in another.
    const coverage = measure
      ? [`-coverprofile=${path.join(dir, 'cover.out')}`, ...(packages.length > 0 ? [`-coverpkg=${packages.join(',')}`] : [])]
      : [];
    const argv = without(command, /^--?cover(profile|pkg)$/, /^--?(json|failfast)$/);
    return argv.toSpliced(argv.indexOf('test') + 1, 0, '-json', ...coverage);
  },
  read({ stdout, stderr, exitCode }, { root }) {
    const { packages, output, buildOutput } = observe(stdout);
    if (packages.size === 0 && exitCode !== 0 && !/no packages to test|matched no packages/.test(stderr)) return undefined;
    const resolve = goPathResolver(root);
    const cases: TestCase[] = [];
    const loadErrors: LoadError[] = [];
    for (const [name, tests] of packages) {
      const dir = resolve(name);
      const files = dir === undefined ? new Map<string, string>() : testFiles(root, dir);
      const where = dir === '.' ? path.posix.basename(name) : (dir ?? name);
      const own = [...tests].filter(([test]) => test).map(([test, seen]) => toCase(where, test, seen, files));
      cases.push(...own);
      const overall = tests.get('');
      if (overall?.action === 'fail' && !own.some(({ status }) => status === 'failed')) {
        loadErrors.push({
          where,
          message: (own.length > 0 ? overall.output : buildOutput + stderr + overall.output).trim().slice(0, 2000),
        });
      }
    }
    return { cases, loadErrors, output: buildOutput + stderr + output };
  },
};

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
function toCase(where: string, test: string, { action, output }: Observed, files: Map<string, string>): TestCase {
  const [name = test] = test.split('/');
  const status = STATUS[action] ?? 'failed';
  return {
    id: `${where} > ${test}`,
    name,
    file: files.get(name),
    status,
    ...(status === 'failed' && { message: output.trim().slice(0, 2000) }),
  };
}

/** `go test` names no files, so each test function is looked up in its package. */
function testFiles(root: string, dir: string): Map<string, string> {
  const names = fs.existsSync(path.join(root, dir)) ? fs.readdirSync(path.join(root, dir)).filter((name) => name.endsWith('_test.go')) : [];
  return new Map(
    names.flatMap((name) =>
      [...fs.readFileSync(path.join(root, dir, name), 'utf8').matchAll(/^func ([\p{L}\d_]+)\(/gmu)].map(
        ([, test = '']): [string, string] => [test, path.posix.join(dir, name)],
      ),
    ),
  );
}
