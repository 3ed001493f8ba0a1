// Minitest and test-unit under `rake test`. Neither writes a report, so a small script listens to the results.
import path from 'node:path';
import { unloaded } from '../../runners/failures.js';
import type { TestCase } from '../../runners/results.js';
import { projectPath, readLines, type RunContext, type Runner } from '../../runners/runner.js';
import { preloading, rubyCoverage } from './preload.js';

type Noted = Pick<TestCase, 'status' | 'name' | 'file' | 'message'> & { group?: string };

const resultsFile = ({ dir }: RunContext): string => path.join(dir, 'results.jsonl');

export const rakeTest: Runner = {
  holdsTests: (file) => /(^|\/)((test|spec|tc)_(?!helper)[^/]*|[^/]*_(test|spec))\.rb$/.test(file),
  argv(command, context) {
    // TEST takes one name.
    const selection = context.only?.files.length === 1 ? [`TEST=${context.only.files[0]}`] : [];
    return [`RING_RESULTS=${resultsFile(context)}`, ...preloading(context, 'ring_results'), ...command, ...selection];
  },
  read({ output, exitCode }, context) {
    const noted = readLines<Noted>(resultsFile(context));
    if (!noted) return exitCode === 0 ? { cases: [], loadErrors: [] } : unloaded(output, context);
    const cases = noted.map(({ status, group, name: method, file: source, message }): TestCase => {
      // Minitest numbers each `it`, so one more would rename all that follow.
      const name = method.replace(/^test_\d{4}_|^test: /, '');
      const file = source && projectPath(context, source);
      return { id: [file, group, name].filter(Boolean).join(' > '), name, file, status, message };
    });
    return { cases, loadErrors: [] };
  },
  coverage: rubyCoverage,
};
