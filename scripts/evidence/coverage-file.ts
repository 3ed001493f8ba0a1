import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../shared/errors.js';
import { readText } from '../shared/text-file.js';
import { relativePath } from '../shared/workspace.js';
import { goPathResolver } from '../project/runners/go-modules.js';
import { MAX_REPORT_BYTES, descendants, readXml } from '../project/runners/xml.js';

/** For each file, relative to the project root: whether each measured line ran. */
export type LineCoverage = Map<string, Map<number, boolean>>;

/** Reads LCOV, Cobertura or a Go cover profile. */
export async function readCoverage(root: string, file: string): Promise<LineCoverage> {
  const text = readText(file, { maxBytes: MAX_REPORT_BYTES }).trimStart();
  const coverage: LineCoverage = new Map();
  const linesOf = (name: string): Map<number, boolean> => {
    const absolute = path.resolve(root, name);
    const key = relativePath(fs.realpathSync(root), fs.existsSync(absolute) ? fs.realpathSync(absolute) : absolute);
    const lines = coverage.get(key) ?? new Map<number, boolean>();
    coverage.set(key, lines);
    return lines;
  };
  if (text.startsWith('mode:')) readGoProfile(text, goPathResolver(root), linesOf);
  else if (text.startsWith('<')) await readCobertura(root, file, linesOf);
  else if (text === '' || /^(SF|TN):/m.test(text)) readLcov(text, linesOf);
  else throw new InputError(`${relativePath(root, file)} is not LCOV, Cobertura or a Go cover profile.`);
  return coverage;
}

type LinesOf = (file: string) => Map<number, boolean>;

function markRun(lines: Map<number, boolean>, line: number, hits: number): void {
  lines.set(line, hits > 0 || lines.get(line) === true);
}

function readLcov(text: string, linesOf: LinesOf): void {
  let lines = new Map<number, boolean>();
  for (const row of text.split('\n')) {
    if (row.startsWith('SF:')) lines = linesOf(row.slice(3).trim().replaceAll('\\', '/'));
    const [, line, hits] = /^DA:(\d+),(\d+)/.exec(row) ?? [];
    if (line) markRun(lines, Number(line), Number(hits));
  }
}

async function readCobertura(root: string, file: string, linesOf: LinesOf): Promise<void> {
  const document = await readXml(file);
  if (descendants(document, 'coverage').length === 0) throw new InputError(`${relativePath(root, file)} is XML, but not Cobertura.`);
  const sources = descendants(document, 'source').map(({ text }) => text);
  for (const element of descendants(document, 'class')) {
    const name = (element.attributes.filename ?? '').replaceAll('\\', '/');
    const lines = linesOf(sources.map((source) => path.resolve(root, source, name)).find((candidate) => fs.existsSync(candidate)) ?? name);
    for (const { attributes } of descendants(element, 'line')) markRun(lines, Number(attributes.number), Number(attributes.hits));
  }
}

/** A block is listed once for each test binary, and has run if any ran it. A line has run if a block on it has. */
function readGoProfile(text: string, resolve: (importPath: string) => string | undefined, linesOf: LinesOf): void {
  const files = new Map<string, Map<number, boolean>>();
  for (const [, name = '', first, last, statements, hits] of text.matchAll(/^(.+):(\d+)\.\d+,(\d+)\.\d+ (\d+) (\d+)$/gm)) {
    const lines = files.get(name) ?? linesOf(resolve(name) ?? name);
    files.set(name, lines);
    for (let line = Number(first); statements !== '0' && line <= Number(last); line++) markRun(lines, line, Number(hits));
  }
}
