import fs from 'node:fs';
import path from 'node:path';
import { isFile } from '../../shared/is-file.js';
import { relativePath } from '../../shared/workspace.js';
import { failure, type TestCase, type TestResults } from './results.js';
import { without, type Runner } from './runner.js';
import { descendants, readXml, type XmlElement } from './xml.js';

export const pytest: Runner = {
  coverageName: 'coverage.xml',
  argv: (command, { dir, measure }) => [
    ...without(command, /^--(junit-?xml|maxfail|cov-report|cov-fail-under)$/, /^(-x|--exitfirst)$/),
    `--junitxml=${path.join(dir, 'junit.xml')}`,
    // The older family names each test's file.
    ...['-o', 'junit_family=xunit1', '-o', `cache_dir=${path.join(dir, 'cache')}`, '--continue-on-collection-errors'],
    ...(measure ? ['--cov=.', '--cov-fail-under=0', `--cov-report=xml:${path.join(dir, 'coverage.xml')}`] : []),
  ],
  read: (_, { root, dir }) =>
    readJunit(
      root,
      [path.join(dir, 'junit.xml')].filter((file) => fs.existsSync(file)),
    ),
};

/** Any command that writes JUnit XML. */
export const junit: Runner = {
  argv: (command) => command,
  read: (_, { root, plan, isFresh }) => readJunit(root, reportFiles(path.resolve(root, plan.junit_file ?? '')).filter(isFresh)),
};

/** The file, or the XML files of the folder. */
export function reportFiles(target: string): string[] {
  if (!fs.existsSync(target)) return [];
  if (!fs.statSync(target).isDirectory()) return [target];
  return fs
    .readdirSync(target, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.xml'))
    .sort()
    .map((name) => path.join(target, name));
}

async function readJunit(root: string, files: string[]): Promise<TestResults | undefined> {
  if (files.length === 0) return undefined;
  const results: TestResults = { cases: [], loadErrors: [] };
  const fileAt = (name: string | undefined): string | undefined =>
    name && isFile(path.resolve(root, name)) ? relativePath(root, name) : undefined;
  for (const element of (await Promise.all(files.map(readXml))).flatMap((document) => descendants(document, 'testcase'))) {
    const { name = '', classname = '' } = element.attributes;
    const file = fileAt(element.attributes.file) ?? fileAt(classname);
    const outcome = outcomeOf(element);
    // Runners report a file that does not load as a test named after the file.
    if (outcome.message !== undefined && (outcome.message.startsWith('collection failure') || fileAt(name))) {
      results.loadErrors.push({ where: file ?? name, message: /^E\s+(\w+Error.*)/m.exec(outcome.message)?.[1] ?? outcome.message });
    } else {
      const module = file?.replace(/\.\w+$/, '').replaceAll('/', '.') ?? '';
      const group = file === classname ? '' : classname.startsWith(module) ? classname.slice(module.length).replace(/^\./, '') : classname;
      results.cases.push({
        id: [file, group, name].filter(Boolean).join(' > '),
        name:
          name
            .split(' > ')
            .at(-1)
            ?.replace(/\[.*\]$/s, '') ?? name,
        file,
        ...outcome,
      });
    }
  }
  return results;
}

function outcomeOf({ children }: XmlElement): Pick<TestCase, 'status' | 'message'> {
  const fault = children.find(({ tag }) => tag === 'failure' || tag === 'error');
  if (!fault) return { status: children.some(({ tag }) => tag === 'skipped') ? 'skipped' : 'passed' };
  const message = [fault.attributes.message, fault.text].filter(Boolean).join('\n');
  return /^failed on setup/.test(message) ? { ...failure(message), status: 'broken' } : failure(message);
}
