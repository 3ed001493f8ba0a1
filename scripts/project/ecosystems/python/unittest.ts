// unittest, and Django's runner on top of it. Neither writes a report, so a small script listens to the results.
import path from 'node:path';
import { pluginRoot } from '../../../shared/install.js';
import { errorFirst } from '../../runners/failures.js';
import type { TestCase, TestResults } from '../../runners/results.js';
import { indexOfProgram, projectPath, readLines, without, type RunContext, type Runner } from '../../runners/runner.js';
import { coveragePy, measured } from './coverage.js';
import { splitPython } from './environment.js';

interface Noted extends Pick<TestCase, 'status' | 'name' | 'message'> {
  module: string;
  group: string;
  file: string | null;
}

const resultsFile = ({ dir }: RunContext): string => path.join(dir, 'results.jsonl');

const shared = {
  holdsTests: (file) => /(^|\/)(test[^/]*|[^/]*_tests?)\.py$/.test(file),
  read({ output }, context) {
    const noted = readLines<Noted>(resultsFile(context));
    if (!noted || (noted.length === 0 && !/^(Ran|Found) 0 test/m.test(output))) return undefined;
    const results: TestResults = { cases: [], loadErrors: [] };
    for (const { status, module, group, name, file: source, message: trace } of noted) {
      const message = trace && errorFirst(trace);
      if (module.startsWith('unittest.')) {
        // A module that does not import, or a class whose set-up fails.
        const frames = [...(trace ?? '').matchAll(/File "(.+)", line/g)].map(([, file = '']) => projectPath(context, file));
        const where = frames.find((file) => !file.startsWith('../') && !file.includes('site-packages/')) ?? name;
        if (message) results.loadErrors.push({ where, message });
        continue;
      }
      const file = source ? projectPath(context, source) : undefined;
      const id = [file ?? module, group, name].join(' > ');
      // Each subtest that fails is reported, and so is a failure in tearDown.
      if (results.cases.at(-1)?.id !== id) results.cases.push({ id, name, file, status, message });
    }
    return results;
  },
  ...coveragePy,
} satisfies Partial<Runner>;

export const unittest: Runner = {
  ...shared,
  starts: (command) => command.includes('unittest') && splitPython(command) !== undefined,
  argv: (command, context) => listening(command, context, command.includes('discover')),
};

export const django: Runner = {
  ...shared,
  starts: (command) => indexOfProgram(command, 'manage.py') >= 0 && command.includes('test'),
  argv: (command, context) => listening([...command, '--noinput'], context, true),
};

function listening(command: string[], context: RunContext, discovers: boolean): string[] {
  const [python, args] = splitPython(without(command, /^$/, /^(-f|--failfast)$/)) ?? [command, []];
  const start = args.findIndex((arg) => arg === '-m' || arg.endsWith('.py'));
  const [file, ...others] = new Set(context.only?.files.map((name) => path.posix.basename(name)));
  // Discovery gives each test the same module name as in a whole run. It takes one pattern.
  const pattern = discovers && file && others.length === 0 ? ['-p', file] : [];
  const names = (discovers && context.only?.names?.flatMap((name) => ['-k', name])) || [];
  const script = path.join(pluginRoot, 'runners', 'ring_unittest.py');
  return measured([...python, ...args.toSpliced(start, 0, script, resultsFile(context)), ...pattern, ...names], context);
}
