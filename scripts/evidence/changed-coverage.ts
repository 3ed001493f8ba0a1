import { isGenerated, isProductionSource, isTestFile, languageOf } from '../project/file-kinds.js';
import { childrenOf, descendantsOf, lineOf } from '../code/syntax/nodes.js';
import { grammarOf, loadParser, type SyntaxNode } from '../code/syntax/parser.js';
import { changedFiles, changedLines, diffText, hunksOf, readFromTree, type FileChange } from '../git/tree.js';
import type { ChangedCoverage } from './changed-coverage-format.js';
import type { LineCoverage } from './coverage-file.js';
import { hiddenLines } from './hidden-lines.js';
import { blockEnd } from './indentation.js';
import { isForOtherPlatform } from './platform/other-platform.js';

/** Run by tools, not by the program under test. */
const TOOLING = /(^|\/)([\w.-]+\.config\.[cm]?[jt]s|\.[\w-]+rc\.[cm]?js|setup\.py|noxfile\.py)$|\.d\.[cm]?ts$|\.sh$/;
const NO_CODE = /^[\s{}()[\];,]*($|\/\/|#|\/\*|\*(\s|\/|$))/;
const PYTHON_STATEMENT = /_(statement|definition)$|^(decorator|(elif|else|except|finally|case)_clause)$/;
const TYPES_ONLY = new Set([
  'import_statement',
  'interface_declaration',
  'type_alias_declaration',
  'ambient_declaration',
  'empty_statement',
]);

export interface CoverageRequest {
  root: string;
  base: string;
  tree: string;
  /** Globs of files that no test can cover. */
  exclude: string[];
}

/** A changed source file that the report lacks counts as uncovered, line for line. So do lines that the change hides from the tool. */
export async function changedCoverage({ root, base, tree, exclude }: CoverageRequest, report: LineCoverage): Promise<ChangedCoverage> {
  const { default: ignore } = await import('ignore');
  const excluded = ignore().add(exclude);
  const result: ChangedCoverage = { covered: 0, total: 0, files: [], exempt: [] };
  const changes = changedFiles(root, base, tree);
  const newExclusions = newPythonExclusions(root, base, tree, changes);
  const present = changes.filter(({ status }) => status !== 'deleted');
  const sources = present.filter(({ path }) => isProductionSource(path));
  for (const change of [...sources, ...shippedAmongTests(root, base, tree, sources, present)]) {
    const file = change.path;
    const text = String(readFromTree(root, tree, file));
    const before = change.status === 'added' ? undefined : String(readFromTree(root, base, change.oldPath ?? file));
    // Marking a hand-written file as generated does not make it so.
    if (TOOLING.test(file) || (isGenerated(file, text) && isGenerated(file, before ?? text)) || excluded.ignores(file)) {
      result.exempt.push(file);
      continue;
    }
    const measured = report.get(file) ?? bySuffix(report, file);
    // Some tools list every file that they were asked about. One that ran is built here, whatever it says of itself.
    if (![...(measured?.values() ?? [])].includes(true) && isForOtherPlatform(root, tree, file)) {
      (result.other_platform ??= []).push(file);
      continue;
    }
    if (!measured && !(await hasRunnableCode(file, text))) continue;
    const source = text.split('\n');
    const inTests = file.endsWith('.rs') ? rustTestLines(source) : undefined;
    const changed = changedLines(root, base, tree, change).filter((line) => !inTests?.has(line));
    const ran = measured && file.endsWith('.py') ? await withContinuations(measured, source, changed) : measured;
    const isListed = (line: number): boolean => ran?.has(line) ?? true;
    const marked = file.endsWith('.py') ? withPragmas(source, newExclusions) : text;
    const ignored = hiddenLines(before ?? '', marked, hunksOf(root, base, tree, change), isListed);
    const lines = changed.filter((line) => !NO_CODE.test(source[line - 1] ?? '') && (isListed(line) || ignored.has(line)));
    if (lines.length === 0) continue;
    const uncovered = lines.filter((line) => !ran?.get(line) || ignored.has(line));
    const hidden = uncovered.filter((line) => ignored.has(line));
    result.files.push({
      file,
      covered: lines.length - uncovered.length,
      total: lines.length,
      uncovered: asRanges(uncovered),
      in_report: Boolean(measured),
      ...(hidden.length > 0 && { hidden: asRanges(hidden) }),
    });
    result.covered += lines.length - uncovered.length;
    result.total += lines.length;
  }
  return result;
}

/** Changed files among the tests that the change imports from production code. Their place must not keep them out of the count. */
function shippedAmongTests(root: string, base: string, tree: string, sources: FileChange[], changes: FileChange[]): FileChange[] {
  const paths = sources.map(({ path }) => path).filter((file) => !TOOLING.test(file) && !file.endsWith('.rs'));
  const candidates = changes.filter(({ path }) => path.includes('/') && isTestFile(path) && languageOf(path));
  if (paths.length === 0 || candidates.length === 0) return [];
  const added = diffText(root, base, tree, { context: 0 })
    .split(/^diff --git .*\n/m)
    .filter((patch) => paths.some((file) => patch.includes(`\n+++ b/${file}\n`)))
    .flatMap((patch) => patch.match(/^\+(?!\s*(\/\/|#|\/?\*)).*\b(import|from|require\w*)\b.*/gm) ?? []);
  const imports = added.map((line) => `${line.replace(/\.[cm]?[jt]sx?\b/g, '').replace(/\.| import /g, '/')} `);
  const tailOf = (file: string): string => /([^/]*(tests?|spec|mocks__)[^/]*\/.*)\.\w+$/i.exec(file)?.[1] ?? '\0';
  return candidates.filter(({ path }) => imports.some((line) => /^\W/.test(line.split(tailOf(path))[1] ?? '')));
}

/** Tests inside a source file always run, and would raise its figure. */
function rustTestLines(source: string[]): Set<number> {
  const starts = [...source.keys()].filter((at) => /^\s*#\[(cfg\(test\)|test)\]\s*$/.test(source[at] ?? ''));
  return new Set(starts.flatMap((start) => Array.from({ length: blockEnd(source, start) - start }, (_, offset) => start + offset + 1)));
}

/** coverage.py lists a statement by its first line. Those of `lines` that continue one ran if it did. */
async function withContinuations(measured: Map<number, boolean>, source: string[], lines: number[]): Promise<Map<number, boolean>> {
  return (await loadParser('python')).parse(source.join('\n'), (top) => {
    const all = new Map(measured);
    for (const line of lines.filter((each) => !measured.has(each))) {
      let node = top.descendantForPosition({ row: line - 1, column: Math.max(0, source[line - 1]?.search(/\S/) ?? 0) });
      while (node && !PYTHON_STATEMENT.test(node.type)) node = node.parent;
      const ran = node ? measured.get(lineOf(node)) : undefined;
      if (ran !== undefined) all.set(line, ran);
    }
    return all;
  });
}

/** coverage.py also ignores lines by patterns in its settings. These are the patterns that the change adds, as plain text. */
function newPythonExclusions(root: string, base: string, tree: string, changes: FileChange[]): string[] {
  return changes
    .filter(({ path }) => /(^|\/)(\.coveragerc|setup\.cfg|tox\.ini|pyproject\.toml)$/.test(path))
    .flatMap(({ path }) => {
      const lists = String(readFromTree(root, tree, path) ?? '').match(/^exclude_(lines|also)\s*=.*(\r?\n[ \t].*)*/gm) ?? [];
      const diff = diffText(root, base, tree, { paths: [path], context: 0 });
      return lists
        .flatMap((list) => list.split(/\r?\n/).filter((row) => diff.includes(`\n+${row}`)))
        .flatMap((row) => row.match(/"[^"]+"|'[^']+'/g)?.map((quoted) => quoted.slice(1, -1)) ?? [row.replace(/^\w+\s*=\s*\[?/, '')])
        .map((pattern) => pattern.replace(/\\|^\s*\^|\.[*+].*|\$$/g, '').trim())
        .filter(Boolean);
    });
}

function withPragmas(source: string[], patterns: string[]): string {
  return source.map((line) => (patterns.some((text) => line.includes(text)) ? `${line.trimEnd()} # pragma: no cover` : line)).join('\n');
}

/** Rounded down, so that 84.99 never shows as 85. */
export function percentOf({ covered, total }: { covered: number; total: number }): number {
  return total === 0 ? 100 : Math.floor((1000 * covered) / total) / 10;
}

/** Java tools name a file by its package, and a run in a container by its path there. One match must be the only one. */
function bySuffix(report: LineCoverage, file: string): Map<number, boolean> | undefined {
  const matches = [...report].filter(([name]) =>
    name.startsWith('../')
      ? name.endsWith(`/${file}`)
      : name.includes('/') && file.endsWith(`/${name}`) && !/\.(go|[cm]?[jt]sx?|py)$/.test(file),
  );
  return matches.length === 1 ? matches[0]?.[1] : undefined;
}

/** No coverage tool lists a file that holds only types. */
async function hasRunnableCode(file: string, text: string): Promise<boolean> {
  const grammar = grammarOf(file);
  if (file.endsWith('.rs')) return /\bfn\s+[\w$]|\|.*\|/.test(text.replace(/^\s*\/\/.*/gm, ''));
  if (grammar === undefined) return true;
  const isTypeOnly = (node: SyntaxNode): boolean =>
    node.type === 'export_statement'
      ? childrenOf(node).every((child) => isTypeOnly(child) || ['export_clause', 'string'].includes(child.type))
      : TYPES_ONLY.has(node.type);
  return (await loadParser(grammar)).parse(text, (top) =>
    grammar === 'go' ? descendantsOf(top, 'block').length > 0 : !childrenOf(top).every(isTypeOnly),
  );
}

function asRanges(lines: number[]): string {
  const starts = lines.filter((line, at) => lines[at - 1] !== line - 1);
  const ends = lines.filter((line, at) => lines[at + 1] !== line + 1);
  return starts.map((start, at) => (start === ends[at] ? `${start}` : `${start}-${ends[at]}`)).join(', ');
}
