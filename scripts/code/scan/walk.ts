// Reads or parses each source file of a folder, and says what was left out.
import path from 'node:path';
import { InputError } from '../../shared/errors.js';
import { isVendored, languageOf } from '../../project/file-kinds.js';
import { shortList } from '../../shared/markdown.js';
import { grammarOf, loadParser, type Grammar, type SyntaxNode } from '../syntax/parser.js';
import { listFiles, sourceFiles, type SkippedFile, type SourceFile } from '../syntax/source-files.js';
import { pathMatcher } from './paths.js';

export const SCRIPT_GRAMMARS: Grammar[] = ['typescript', 'tsx', 'javascript'];

export interface ScannedFile extends SourceFile {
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

/** `take` returns whether the grammar could read all of the file. */
export async function readSources(dir: string, request: WalkRequest, take: (source: SourceFile) => Promise<boolean>): Promise<WalkSummary> {
  const isExcluded = pathMatcher(request.exclude ?? []);
  const summary: WalkSummary = { files_scanned: 0, skipped: [], partly_parsed: [] };
  // Generated code starts goroutines, implements interfaces and calls functions like any other.
  for (const source of sourceFiles(dir, { grammars: request.grammars, include: (file) => !isExcluded(file), withGenerated: true })) {
    if ('reason' in source) {
      summary.skipped.push(source);
      continue;
    }
    summary.files_scanned++;
    if (request.worthParsing?.(source) === false) continue;
    if (!(await take(source))) summary.partly_parsed.push(source.file);
  }
  if (summary.files_scanned === 0) throw nothingToScan(dir, request, summary.skipped);
  return summary;
}

export function parseSources(dir: string, request: WalkRequest, visit: (file: ScannedFile) => void): Promise<WalkSummary> {
  return readSources(dir, request, async (source) =>
    // The Go grammar wants a line end after the last declaration.
    (await loadParser(source.grammar)).parse(`${source.text}\n`, (root) => {
      visit({ ...source, root });
      return !root.hasError;
    }),
  );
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
  const found = extensions.length > 0 ? `its code is in ${shortList(extensions)} files` : 'it has no code at all';
  return new InputError(`${name} has no ${expected} source: ${found}. This audit reads ${expected} only.`);
}
