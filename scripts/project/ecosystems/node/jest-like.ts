// Vitest writes its results in Jest's format.
import fs from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { writeAtomic } from '../../../shared/atomic-file.js';
import { pluginRoot } from '../../../shared/install.js';
import { coverageIn } from '../../runners/coverage-formats.js';
import type { TestCase, TestResults } from '../../runners/results.js';
import { anyOf, indexOfProgram, projectPath, withFiles, without, type RunContext, type Runner } from '../../runners/runner.js';
import { Folder } from '../ecosystem.js';
import { adding, declaredIn } from './manifest.js';
import { holdsTests } from './test-files.js';
import { v8Coverage, v8Folder } from './v8-coverage.js';

interface JestReport {
  testResults: {
    name: string;
    status: string;
    message?: string;
    assertionResults: { ancestorTitles: string[]; title: string; status: string; failureMessages?: string[] | null }[];
  }[];
}

const PROVIDER = path.join(pluginRoot, 'dist', 'project', 'ecosystems', 'node', 'vitest-coverage.js');
const TAKES_PATH =
  /^(-[cr]|--(config|root|rootDir|dir|workspace|project|projects|exclude|env|environment|setupFiles\w*|testPathIgnorePatterns))$/;
const resultsFile = (dir: string): string => path.join(dir, 'results.json');
const literalGlob = (file: string): string => file.replace(/[()[\]{}*?!]/g, '[$&]');
const byName = ({ only }: RunContext): string[] => (only?.names ? [`--testNamePattern=${anyOf(only.names)}$`] : []);

export const vitest: Runner = {
  starts: (command) => indexOfProgram(command, 'vitest') >= 0,
  holdsTests,
  argv(command, context) {
    const { cwd, dir, measure, plan } = context;
    const own = without(
      command,
      /^--(reporter|outputFile(\.\w+)?|bail|coverage\.(provider|reporter|include|exclude))$/,
      /^(--watch|-w|--ui|--run|--coverage(\.\w+)?|--update|-u|watch|dev)$/,
    );
    const argv = withFiles(own, indexOfProgram(own, 'vitest'), TAKES_PATH, context);
    const reporters = ['--run', '--reporter=default', '--reporter=json', `--outputFile.json=${resultsFile(dir)}`, ...byName(context)];
    if (!measure) return [...argv, ...reporters, `--coverage.enabled=${plan.coverage_file !== undefined}`];
    const provider = runsOutsideNode(cwd) && ownProvider(cwd);
    if (provider) {
      const options = [
        'enabled',
        `provider=${provider}`,
        'reporter=lcovonly',
        'reportOnFailure',
        `reportsDirectory=${path.join(dir, 'coverage')}`,
      ];
      const included = measure.map((file) => `include=${literalGlob(file)}`);
      return [...argv, ...reporters, ...[...options, ...included].map((option) => `--coverage.${option}`)];
    }
    const settings = JSON.stringify({ folder: v8Folder(context), files: measure.map((file) => path.resolve(fs.realpathSync(cwd), file)) });
    const coverage = ['enabled', 'provider=custom', `customProviderModule=${placeProvider(cwd)}`].map((option) => `--coverage.${option}`);
    return [`RING_COVERAGE=${settings}`, ...argv, ...reporters, ...coverage];
  },
  read({ output }, context) {
    const results = readReport(context);
    const unhandled = /⎯ Unhandled Errors? ⎯+\n([^]*)/.exec(output)?.[1];
    return results && { ...results, crashes: unhandled ? [{ where: projectPath(context, '.'), message: unhandled.slice(0, 1500) }] : [] };
  },
  coverage: (context) => v8Coverage(context) ?? coverageIn('coverage/lcov.info')(context),
  lacksCoverage: (_, { cwd }) =>
    runsOutsideNode(cwd) && !ownProvider(cwd)
      ? {
          problem: "Tests that run outside Node need Vitest's own coverage.",
          cure: adding(new Folder(cwd, '.'), ['@vitest/coverage-istanbul']),
        }
      : undefined,
};

/** Vite refuses to load a file from outside the project, and leaves one in node_modules to Node. */
function placeProvider(cwd: string): string {
  const file = path.join(cwd, 'node_modules', '.cache', 'ring', 'coverage.mjs');
  writeAtomic(file, fs.readFileSync(PROVIDER, 'utf8'));
  return file;
}

/** Ring's own provider needs Node's inspector. */
function runsOutsideNode(cwd: string): boolean {
  return declaredIn(new Folder(cwd, '.')).some((name) => /^@vitest\/browser|vitest-pool-workers/.test(name));
}

function ownProvider(cwd: string): string | undefined {
  const above = new Folder(cwd, '.').upwards();
  return ['istanbul', 'v8'].find((name) => above.some((each) => each.has(`node_modules/@vitest/coverage-${name}/package.json`)));
}

const JEST = ['jest', 'react-scripts', 'craco', 'react-app-rewired'];

export const jest: Runner = {
  starts: (command) => indexOfProgram(command, 'jest') >= 0 || (indexOfProgram(command, ...JEST) >= 0 && command.includes('test')),
  holdsTests,
  argv(command, context) {
    const { dir, measure, only } = context;
    const own = without(
      command,
      /^--(outputFile|coverageDirectory|coverageReporters)$/,
      /^(--watch(All)?|--coverage|--json|--bail|--updateSnapshot|-u|--onlyChanged|-o)$/,
    );
    const start = indexOfProgram(own, 'jest') >= 0 ? indexOfProgram(own, 'jest') : own.indexOf('test');
    // Jest reads paths as patterns, and some flags take every word after them.
    const patterns = only && { files: [] };
    const paths = only ? ['--ci', ...only.files.map((file) => `${anyOf([file])}$`)] : ['--ci'];
    const coverage = measure && [
      ...['--coverage', '--coverageReporters=lcovonly', `--coverageDirectory=${path.join(dir, 'coverage')}`, '--coverageThreshold={}'],
      // Globs start at Jest's root folder, which may lie below the package's.
      ...measure.map((file) => `--collectCoverageFrom=**/${literalGlob(path.posix.basename(file))}`),
    ];
    return [
      ...withFiles(own, start, TAKES_PATH, { ...context, only: patterns }),
      ...[...paths, '--json', `--outputFile=${resultsFile(dir)}`, '--passWithNoTests', ...byName(context)],
      ...(coverage ?? [`--coverage=${context.plan.coverage_file !== undefined}`]),
    ];
  },
  read: (_, context) => readReport(context),
  coverage: coverageIn('coverage/lcov.info'),
};

function readReport(context: RunContext): TestResults | undefined {
  if (!fs.existsSync(resultsFile(context.dir))) return undefined;
  const { testResults } = JSON.parse(fs.readFileSync(resultsFile(context.dir), 'utf8')) as JestReport;
  const results: TestResults = { cases: [], loadErrors: [] };
  for (const suite of testResults) {
    const file = projectPath(context, suite.name);
    const cases = suite.assertionResults.map(({ ancestorTitles, title, status, failureMessages }): TestCase => ({
      id: [file, ...ancestorTitles.filter((group) => group && !(/\.[cm]?[jt]sx?$/.test(group) && file.endsWith(group))), title].join(' > '),
      name: title,
      file,
      ...(status === 'failed'
        ? { status, message: stripVTControlCharacters((failureMessages ?? []).join('\n')) }
        : { status: status === 'passed' ? 'passed' : 'skipped' }),
    }));
    results.cases.push(...cases);
    if (suite.status === 'failed' && !suite.assertionResults.some(({ status }) => status === 'failed'))
      results.loadErrors.push({ where: file, message: stripVTControlCharacters(suite.message ?? '') });
  }
  return results;
}
