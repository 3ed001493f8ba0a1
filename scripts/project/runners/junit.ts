// JUnit XML, in the dialects of pytest, Surefire, Gradle, PHPUnit, bun and the reporters of other runners.
import fs from 'node:fs';
import path from 'node:path';
import { isFile } from '../../shared/is-file.js';
import type { TestCase, TestResults } from './results.js';
import { projectPath, type Place, type Runner } from './runner.js';
import { descendants, readXml, type XmlElement } from './xml.js';

/** Any command that writes JUnit XML. */
export const junit: Runner = {
  argv: (command) => command,
  read: (_, context) => readJunit(context, reportFiles(path.resolve(context.cwd, context.plan.junit_file ?? '')).filter(context.isFresh)),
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

/** `sourceOf` finds a class's file, for dialects that name none. */
export async function readJunit(
  place: Place,
  reports: string[],
  sourceOf?: (className: string, report: string) => string | undefined,
): Promise<TestResults | undefined> {
  if (reports.length === 0) return undefined;
  const results: TestResults = { cases: [], loadErrors: [] };
  const fileAt = (name: string | undefined): string | undefined =>
    name && isFile(path.resolve(place.cwd, name)) ? projectPath(place, name) : undefined;
  for (const report of reports) {
    for (const element of descendants(await readXml(report), 'testcase')) {
      const { name = '', classname = '' } = element.attributes;
      const file = fileAt(element.attributes.file) ?? fileAt(classname) ?? fileAt(sourceOf?.(classname, report));
      const outcome = outcomeOf(element);
      // Runners report a file or class that does not load as a test named after it. A real test of that name has a line.
      const isNamesake = name === classname && element.attributes.line === undefined;
      const isWhole = fileAt(name) ?? (isNamesake || ['', 'initializationError', 'classMethod'].includes(name));
      if (outcome.message !== undefined && (outcome.message.startsWith('collection failure') || isWhole)) {
        results.loadErrors.push({ where: file ?? (name || classname), message: outcome.message });
      } else {
        const own = name.split(' > ').at(-1) ?? name;
        results.cases.push({
          id: [file, fileAt(classname) ? '' : groupOf(classname, file), name].filter(Boolean).join(' > '),
          name: own.replace(/(?<=^\w+)(\([\w, ]*\))?(\[.*\])?$|\[.*\]$| with data set .*/s, ''),
          file,
          ...outcome,
        });
      }
    }
  }
  return results;
}

/** What the class's name adds to the file's. */
function groupOf(className: string, file: string | undefined): string {
  const parts = file?.replace(/\.\w+$/, '').split('/') ?? [];
  const module = parts.map((_, at) => parts.slice(at).join('.')).find((tail) => `${className}.`.startsWith(`${tail}.`));
  return module === undefined ? className : className.slice(module.length + 1);
}

function outcomeOf({ children }: XmlElement): Pick<TestCase, 'status' | 'message'> {
  const fault = children.find(({ tag }) => tag === 'failure' || tag === 'error');
  if (!fault) return { status: children.some(({ tag }) => tag === 'skipped') ? 'skipped' : 'passed' };
  const { type = '', message = '' } = fault.attributes;
  // PHPUnit starts with the test's name.
  const text = fault.text.replace(/^[\w\\]+::\w+.*\n/, '');
  const head = message || (text.split('\n', 1)[0] ?? '');
  const named = /Error|Exception|(?<!testCode)Failure/.test(type) && !head.includes(type) ? `${type}: ${head}` : head;
  return { status: /^failed on setup/.test(message) ? 'broken' : 'failed', message: text.startsWith(named) ? text : `${named}\n${text}` };
}
