// Coverage from V8 itself, which every Node process can write, so that the project needs no package for it.
import fs from 'node:fs';
import { SourceMap, type SourceMapPayload, type SourceMapping } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { isFile } from '../../../shared/is-file.js';
import { tryReadJson } from '../../../shared/text-file.js';
import { markerFor } from '../../runners/coverage-formats.js';
import type { LineCoverage, RunContext } from '../../runners/runner.js';

interface Script {
  url: string;
  functions: { ranges: { startOffset: number; endOffset: number; count: number }[] }[];
}

export interface V8Report {
  result: Script[];
  'source-map-cache'?: Record<string, { lineLengths: number[]; data: SourceMapPayload | null } | undefined>;
}

export const v8Folder = ({ dir }: RunContext): string => path.join(dir, 'v8');

/** The words that make each Node process of a command write its coverage. */
export function v8Variables(context: RunContext): string[] {
  return context.measure ? [`NODE_V8_COVERAGE=${v8Folder(context)}`] : [];
}

export function v8Coverage(context: RunContext): LineCoverage | undefined {
  const folder = v8Folder(context);
  if (!fs.existsSync(folder)) return undefined;
  const coverage: LineCoverage = new Map();
  const marker = markerFor(coverage, context);
  const cwd = fs.realpathSync(context.cwd);
  const wanted = new Set(context.measure?.map((file) => path.resolve(cwd, file)));
  for (const name of fs.readdirSync(folder)) {
    const report = tryReadJson(path.join(folder, name)) as V8Report | undefined;
    for (const script of report?.result ?? []) {
      const file = pathOf(script.url, cwd);
      const { data, lineLengths = [] } = report?.['source-map-cache']?.[script.url] ?? {};
      const sources = data?.sources.map((source) => pathOf(source, path.dirname(file))) ?? [];
      if (data && sources.some((source) => wanted.has(source))) {
        const marks = new Map(data.sources.map((source, at) => [source, wanted.has(sources[at] ?? '') && marker(sources[at] ?? '')]));
        eachMapping(data, lineLengths, script, (source, line, hits) => (marks.get(source) || undefined)?.(line, hits));
      } else if (wanted.has(file) && isFile(file)) eachLine(fs.readFileSync(file, 'utf8'), script, marker(file));
    }
  }
  // These reports are large, and hold every library that the tests loaded.
  fs.rmSync(folder, { recursive: true, force: true });
  return coverage;
}

function pathOf(url: string, dir: string): string {
  return url.startsWith('file://') ? fileURLToPath(url) : path.resolve(dir, url);
}

/** For each character, 1 if it ran. An inner range overrides those around it. */
function paint({ functions }: Script, length: number): Uint8Array {
  const ran = new Uint8Array(length);
  const ranges = functions.flatMap((each) => each.ranges).sort((a, b) => b.endOffset - b.startOffset - (a.endOffset - a.startOffset));
  for (const { startOffset, endOffset, count } of ranges) ran.fill(Math.min(count, 1), startOffset, endOffset);
  return ran;
}

function eachLine(text: string, script: Script, mark: (line: number, hits: number) => void): void {
  const ran = paint(script, text.length);
  let start = 0;
  for (const [at, line] of text.split('\n').entries()) {
    for (const { index } of line.matchAll(/[^\s{}()[\];,]+/g)) mark(at + 1, ran[start + index] ?? 0);
    start += line.length + 1;
  }
}

function eachMapping(
  data: SourceMapPayload,
  lineLengths: number[],
  script: Script,
  mark: (source: string, line: number, hits: number) => void,
): void {
  const map = new SourceMap(data);
  const ran = paint(
    script,
    lineLengths.reduce((sum, length) => sum + length + 1, 0),
  );
  let start = 0;
  for (const [line, length] of lineLengths.entries()) {
    for (let column = length - 1; column >= 0;) {
      const entry = map.findEntry(line, column) as Partial<SourceMapping>;
      if (entry.generatedLine !== line || entry.generatedColumn === undefined) break;
      if (entry.originalSource) mark(entry.originalSource, (entry.originalLine ?? 0) + 1, ran[start + entry.generatedColumn] ?? 0);
      column = entry.generatedColumn - 1;
    }
    start += length + 1;
  }
}
