// What every scan shares: the folder check, excludes, and a walk that also reads generated files.
import fs from 'node:fs';
import path from 'node:path';
import ignore from 'ignore';
import { InputError } from '../shared/errors.js';
import { isVendored, languageOf } from '../shared/file-kinds.js';
import { shortList } from '../shared/markdown.js';
import { grammarOf, loadParser, type Grammar, type SyntaxNode } from '../shared/syntax/parser.js';
import { decodeSource, listFiles, sourceFiles, type SkippedFile, type SourceFile } from '../shared/syntax/source-files.js';

export const SCRIPT_GRAMMARS: Grammar[] = ['typescript', 'tsx', 'javascript'];

export interface Site {
  file: string;
  line: number;
}

export interface Source extends SourceFile {
  generated: boolean;
}

export interface ScannedFile extends Source {
  /** Valid only during the visit. */
  root: SyntaxNode;
}

export interface WalkSummary {
  files_scanned: number;
  skipped: SkippedFile[];
  /** Files with text that the grammar could not read. The rest of each was scanned. */
  partly_parsed: string[];
}

export interface WalkRequest {
  grammars: Grammar[];
  /** The languages by name, for the message about a folder that has none of them. */
  expected: string;
  exclude?: string[] | undefined;
  /** Spares the parse of a file whose text shows that it holds nothing of interest. */
  worthParsing?: (source: SourceFile) => boolean;
}

/** Matches relative paths against patterns in the syntax of `.gitignore`. */
export function pathMatcher(patterns: string[]): (file: string) => boolean {
  const matcher = ignore({ allowRelativePaths: true }).add(patterns.map((pattern) => pattern.replaceAll('\\', '/').replace(/^\.\//, '/')));
  return (file) => matcher.ignores(file);
}

export function existingFolder(cwd: string, typed = '.'): string {
  const dir = path.resolve(cwd, typed);
  const stats = fs.statSync(dir, { throwIfNoEntry: false });
  if (!stats) throw new InputError(`The folder ${typed} does not exist.`);
  if (!stats.isDirectory()) throw new InputError(`${typed} is a file. Name its folder.`);
  return fs.realpathSync(dir);
}

/** `take` returns whether the grammar could read all of the file. */
export async function readSources(dir: string, request: WalkRequest, take: (source: Source) => Promise<boolean>): Promise<WalkSummary> {
  const isExcluded = pathMatcher(request.exclude ?? []);
  const summary: WalkSummary = { files_scanned: 0, skipped: [], partly_parsed: [] };
  for (const entry of sourceFiles(dir, { grammars: request.grammars, include: (file) => !isExcluded(file) })) {
    const source = 'reason' in entry ? readIfGenerated(dir, entry) : entry;
    if ('reason' in source) {
      summary.skipped.push(source);
      continue;
    }
    summary.files_scanned++;
    if (request.worthParsing?.(source) === false) continue;
    if (!(await take({ ...source, generated: 'reason' in entry }))) summary.partly_parsed.push(source.file);
  }
  if (summary.files_scanned === 0) throw nothingToScan(dir, request, summary.skipped);
  return summary;
}

export function walk(dir: string, request: WalkRequest, visit: (file: ScannedFile) => void): Promise<WalkSummary> {
  return readSources(dir, request, async (source) =>
    // The Go grammar wants a line end after the last declaration.
    (await loadParser(source.grammar)).parse(`${source.text}\n`, (root) => {
      visit({ ...source, root });
      return !root.hasError;
    }),
  );
}

/** Generated code starts goroutines, implements interfaces and calls functions like any other. */
function readIfGenerated(dir: string, skipped: SkippedFile): SourceFile | SkippedFile {
  const { file, reason } = skipped;
  const grammar = grammarOf(file);
  if (reason !== 'generated' || !grammar || file.endsWith('.min.js')) return skipped;
  return { file, grammar, text: decodeSource(fs.readFileSync(path.join(dir, file))) ?? '' };
}

function nothingToScan(dir: string, { expected, grammars }: WalkRequest, skipped: SkippedFile[]): InputError {
  const sources = listFiles(dir).filter((file) => languageOf(file) && !isVendored(file));
  const name = `The folder ${path.basename(dir)}`;
  const [firstSkipped] = skipped.filter(({ reason }) => reason !== 'vendored');
  if (firstSkipped) return new InputError(`${name} has no readable ${expected} source: ${firstSkipped.file} is ${firstSkipped.reason}.`);
  if (sources.some((file) => grammars.some((grammar) => grammar === grammarOf(file)))) {
    return new InputError(`${name} has no ${expected} source left once the excludes are applied.`);
  }
  const extensions = [...new Set(sources.map((file) => path.extname(file).toLowerCase()))];
  const found = extensions.length > 0 ? `its code is in ${shortList(extensions)} files` : 'it holds no code at all';
  return new InputError(`${name} has no ${expected} source: ${found}. This audit reads ${expected} only.`);
}

/** The Go package, or the folder, of a relative path. */
export function folderOf(file: string): string {
  return path.posix.dirname(file);
}

export function placeOf({ file, line }: Site): string {
  return `${file}:${line}`;
}

export function append<K, V>(groups: Map<K, V[]>, key: K, value: V): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}

export function groupBy<T>(items: Iterable<T>, keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) append(groups, keyOf(item), item);
  return groups;
}
