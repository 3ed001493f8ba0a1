import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../../shared/errors.js';
import { readText } from '../../shared/text-file.js';
import { relativePath } from '../../shared/workspace.js';
import { goPathResolver } from '../ecosystems/go/modules.js';
import { projectPath, type LineCoverage, type Place } from './runner.js';
import { MAX_REPORT_BYTES, descendants, readXml, type XmlElement } from './xml.js';

/** Gives the function that notes how often a line of this file ran. */
type Marker = (file: string) => (line: number, hits: number) => void;

export function markerFor(coverage: LineCoverage, place: Place): Marker {
  return (name) => {
    const key = projectPath(place, name.replaceAll('\\', '/'));
    const lines = coverage.get(key) ?? new Map<number, boolean>();
    coverage.set(key, lines);
    return (line, hits) => lines.set(line, hits > 0 || lines.get(line) === true);
  };
}

/** Reads LCOV, Cobertura, JaCoCo, Clover or a Go cover profile. */
export async function readCoverageFile(
  place: Place & { measure?: string[] },
  file: string,
  into: LineCoverage = new Map(),
): Promise<LineCoverage> {
  const text = readText(file, { maxBytes: MAX_REPORT_BYTES }).trimStart();
  const marker = markerFor(into, place);
  const document = text.startsWith('<') ? await readXml(file) : undefined;
  const has = (tag: string): boolean => document !== undefined && descendants(document, tag).length > 0;
  if (text.startsWith('mode:')) readGoProfile(text, goPathResolver(place.cwd, place.measure), marker);
  else if (document && has('report')) readJacoco(document, place, file, marker);
  else if (document && has('coverage')) (has('project') ? readClover : readCobertura)(document, marker, place);
  else if (!document && (text === '' || /^(SF|TN):/m.test(text))) readLcov(text, marker);
  else throw new InputError(`${relativePath(place.root, file)} is not LCOV, Cobertura, JaCoCo, Clover or a Go cover profile.`);
  return into;
}

/** For a runner that writes one of those formats to this file in the run's folder. */
export function coverageIn(name: string): (context: Place & { dir: string }) => Promise<LineCoverage> | undefined {
  return (context) => (fs.existsSync(path.join(context.dir, name)) ? readCoverageFile(context, path.join(context.dir, name)) : undefined);
}

export function toLcov(coverage: LineCoverage): string {
  const rows = (lines: Map<number, boolean>): string => [...lines].map(([line, ran]) => `DA:${line},${Number(ran)}\n`).join('');
  return [...coverage].map(([file, lines]) => `SF:${file}\n${rows(lines)}end_of_record\n`).join('');
}

export function readLcov(text: string, marker: Marker): void {
  let mark: ReturnType<Marker> | undefined;
  for (const row of text.split('\n')) {
    if (row.startsWith('SF:')) mark = marker(row.slice(3).trim());
    const [, line, hits] = /^DA:(\d+),(\d+)/.exec(row) ?? [];
    if (line) mark?.(Number(line), Number(hits));
  }
}

function firstThatExists(cwd: string, folders: string[], name: string): string {
  return folders.map((folder) => path.resolve(cwd, folder, name)).find((candidate) => fs.existsSync(candidate)) ?? name;
}

function readCobertura(document: XmlElement, marker: Marker, { cwd }: Place): void {
  const sources = descendants(document, 'source').map(({ text }) => text);
  for (const element of descendants(document, 'class')) {
    const mark = marker(firstThatExists(cwd, sources, (element.attributes.filename ?? '').replaceAll('\\', '/')));
    for (const { attributes } of descendants(element, 'line')) mark(Number(attributes.number), Number(attributes.hits));
  }
}

function readClover(document: XmlElement, marker: Marker): void {
  for (const element of descendants(document, 'file')) {
    const mark = marker(element.attributes.path ?? element.attributes.name ?? '');
    for (const { attributes } of descendants(element, 'line')) mark(Number(attributes.num), Number(attributes.count));
  }
}

/** JaCoCo names a file by its Java package. Its module is the one that holds the report. */
function readJacoco(document: XmlElement, { cwd }: Place, report: string, marker: Marker): void {
  const module = /^(.*)[\\/](target|build)[\\/]/.exec(report)?.[1] ?? cwd;
  const sources = [module, cwd].flatMap((dir) => ['java', 'kotlin', 'groovy', 'scala'].map((name) => path.join(dir, 'src', 'main', name)));
  for (const group of descendants(document, 'package')) {
    for (const element of descendants(group, 'sourcefile')) {
      const mark = marker(firstThatExists(cwd, sources, path.posix.join(group.attributes.name ?? '', element.attributes.name ?? '')));
      for (const { attributes } of descendants(element, 'line')) mark(Number(attributes.nr), Number(attributes.ci));
    }
  }
}

/** A block is listed once for each test binary, and has run if any ran it. A line has run if a block on it has. */
function readGoProfile(text: string, resolve: (importPath: string) => string | undefined, marker: Marker): void {
  const files = new Map<string, ReturnType<Marker>>();
  for (const [, name = '', first, last, statements, hits] of text.matchAll(/^(.+):(\d+)\.\d+,(\d+)\.\d+ (\d+) (\d+)$/gm)) {
    const mark = files.get(name) ?? marker(resolve(name) ?? name);
    files.set(name, mark);
    for (let line = Number(first); statements !== '0' && line <= Number(last); line++) mark(line, Number(hits));
  }
}
