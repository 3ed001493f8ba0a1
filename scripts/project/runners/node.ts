import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { pluginRoot } from '../../shared/install.js';
import { relativePath } from '../../shared/workspace.js';
import type { NodeTestEvent } from './node-reporter.js';
import { failure, type TestCase, type TestResults } from './results.js';
import { without, type Runner } from './runner.js';

const REPORTER = pathToFileURL(path.join(pluginRoot, 'dist', 'project', 'runners', 'node-reporter.js')).href;

export const node: Runner = {
  coverageName: 'lcov.info',
  async argv(command, { root, dir, measure }) {
    const reporters = [
      ['spec', 'stdout'],
      [REPORTER, path.join(dir, 'events.jsonl')],
      ...(measure ? [['lcov', path.join(dir, 'lcov.info')]] : []),
    ];
    const flags = reporters.flatMap(([reporter, to]) => [`--test-reporter=${reporter}`, `--test-reporter-destination=${to}`]);
    const argv = await expandGlobs(without(command, /^--test-reporter(-destination)?$/, /^--(watch|experimental-test-coverage)$/), root);
    return argv.toSpliced(argv.indexOf('--test') + 1, 0, ...flags, ...(measure ? ['--experimental-test-coverage'] : []));
  },
  read({ stderr }, { root, dir }) {
    if (/^Could not find '/m.test(stderr)) return { cases: [], loadErrors: [] };
    const file = path.join(dir, 'events.jsonl');
    if (!fs.existsSync(file)) return undefined;
    const events = fs
      .readFileSync(file, 'utf8')
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line) as NodeTestEvent);
    return toResults(events, fs.realpathSync(root));
  },
};

/** In a package script the shell does this, and Node 20 does not. */
async function expandGlobs(argv: string[], cwd: string): Promise<string[]> {
  const isGlob = (arg: string): boolean => !arg.startsWith('-') && arg.includes('*');
  if (!argv.some(isGlob)) return argv;
  const { default: glob } = await import('fast-glob');
  return argv.flatMap((arg) => {
    const found = isGlob(arg) ? glob.sync(arg, { cwd, ignore: ['**/node_modules/**'] }).sort() : [];
    return found.length > 0 ? found : [arg];
  });
}

function toResults(events: NodeTestEvent[], root: string): TestResults {
  const results: TestResults = { cases: [], loadErrors: [] };
  const relative = (file = ''): string => relativePath(root, file.startsWith('file:') ? fileURLToPath(file) : file);
  const errorOutput = (file: string): string =>
    events.flatMap((event) => (event.type === 'test:stderr' && relative(event.file) === file ? [event.message] : [])).join('');
  const ancestors: string[] = [];
  for (const { type, name, nesting, isSuite, skipped, failureType, message = '', ...event } of events) {
    if (type === 'test:start') ancestors[nesting] = name;
    if (type !== 'test:pass' && type !== 'test:fail') continue;
    const file = relative(event.file);
    if (nesting === 0 && relative(name) === file) {
      if (type === 'test:fail') results.loadErrors.push({ where: file, message: /^\w*Error\b.*/m.exec(errorOutput(file))?.[0] ?? message });
    } else if (!isSuite) {
      const neverRan = failureType === 'hookFailed' || failureType === 'cancelledByParent';
      const outcome: Pick<TestCase, 'status' | 'message'> =
        type === 'test:pass' ? { status: 'passed' } : neverRan ? { status: 'broken', message } : failure(message);
      results.cases.push({
        id: [file, ...ancestors.slice(0, nesting), name].join(' > '),
        name,
        file,
        ...(skipped ? { status: 'skipped' } : outcome),
      });
    } else if (type === 'test:fail' && failureType !== 'subtestsFailed') results.loadErrors.push({ where: file, message });
  }
  return results;
}
