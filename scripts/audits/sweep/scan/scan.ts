import path from 'node:path';
import { InputError } from '../../../shared/errors.js';
import { isTestFile } from '../../../project/file-kinds.js';
import { groupBy } from '../../../shared/group-by.js';
import { oneLine } from '../../../shared/markdown.js';
import { childrenOf, fieldOf, lineOf } from '../../../code/syntax/nodes.js';
import { loadParser, type SourceParser, type SyntaxNode } from '../../../code/syntax/parser.js';
import { sourceFiles, type SkippedFile } from '../../../code/syntax/source-files.js';
import type { Candidate } from '../../../agents/explorers/run.js';
import type { Library, LibraryAngle, Rule } from '../library-format.js';
import { isUnder } from '../scope.js';
import type { GoModule } from '../versions/go-mod.js';
import { GoFile } from './go-file.js';
import { PackageGraph } from './programs.js';
import { calleeOf, compileRule, type CompiledRule } from './rule.js';

export interface Scan {
  /** By angle id. */
  candidates: Record<string, Candidate[]>;
  files: number;
  skipped: SkippedFile[];
  /** Files with text that the grammar could not read. They were searched anyway. */
  partlyParsed: string[];
}

interface Hit extends Candidate {
  folder: string;
  /** Hits with the same key count as one. */
  key: string;
  callee?: string;
}

/** A rule, and what it has found so far. */
interface Search extends CompiledRule {
  hits: Hit[];
  /** For `not_in_callee`: whether every function with this folder and name has that pattern. */
  callees: Map<string, boolean>;
}

/** Code that only tests run, though the compiler does not know it. */
const TEST_SUPPORT =
  /(^|\/)(test(util|helper|kit|ing|support)\w*|mocks?|\w+_mocks?)\/|(^|[/_.])mocks?\.go$|(^|\/)mock_[^/]*$|test_?helpers?\.go$/;

function hitOf(source: GoFile, node: SyntaxNode, { once_per, note }: Rule): Hit {
  const declaration = source.declarationOf(node);
  const owner = declaration.equals(node) ? undefined : fieldOf(declaration, 'name')?.text;
  // In a chain over several lines, the place to show is that of the method's own name.
  const place = fieldOf(fieldOf(node, 'function'), 'field') ?? node;
  const end = source.text.indexOf('\n', place.startIndex);
  const text = oneLine(source.text.slice(source.text.lastIndexOf('\n', place.startIndex) + 1, end < 0 ? undefined : end), 200);
  const { file, folder } = source;
  const line = lineOf(place);
  const key = { function: `${file}@${declaration.startIndex}`, file, package: folder, line: `${file}:${line}` }[once_per ?? 'line'];
  return {
    file,
    line,
    text,
    note: [note, owner && `in ${owner}`].filter(Boolean).join(', '),
    folder,
    key,
    callee: calleeOf(node, declaration),
  };
}

function search(source: GoFile, wanted: Search): void {
  for (const node of wanted.find(source)) wanted.hits.push(hitOf(source, node, wanted.rule));
}

function noteCallees(source: GoFile, { notInCallee, callees }: Search): void {
  for (const { name, node } of notInCallee ? source.functions : []) {
    const key = `${source.folder} ${name}`;
    callees.set(key, (callees.get(key) ?? true) && notInCallee?.test(source.codeOf(node)) === true);
  }
}

function hitsOf({ hits, callees, rule }: Search): Hit[] {
  const kept = hits.filter(({ folder, callee }) => callee === undefined || !callees.get(`${folder} ${callee}`));
  return [...groupBy(kept, ({ key }) => key).values()].flatMap(([first, ...others]) => {
    const more = rule.once_per && others.length > 0 ? `${others.length} more in this ${rule.once_per}` : '';
    return first ? [{ ...first, note: [first.note, more].filter(Boolean).join(', ') }] : [];
  });
}

/** Sorted, and one for each line, however many rules found it. */
function candidatesOf(hits: Candidate[]): Candidate[] {
  const byLine = new Map(
    hits.toReversed().map(({ file, line, text, note }) => [`${file}:${line}`, { file, line, text, ...(note ? { note } : {}) }]),
  );
  return [...byLine.values()].sort((a, b) => (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1));
}

function checkNodeTypes(parser: SourceParser, angle: LibraryAngle, searches: Search[]): void {
  for (const { node } of searches.map(({ rule }) => rule)) {
    try {
      if (node !== undefined) parser.parse('', (root) => parser.query(root, `(${node})`));
    } catch {
      throw new InputError(`angle ${angle.id}: "${node}" is not a node type of tree-sitter's Go grammar.`);
    }
  }
}

function isProgram({ root }: GoFile): boolean {
  return childrenOf(root).some((child) => child.type === 'package_clause' && child.firstNamedChild?.text === 'main');
}

/**
 * Finds every angle's candidates in one pass over the Go files. `folders` narrows what is reported: for a start-up angle,
 * to the programs that are built with them.
 */
export async function scanProject(root: string, library: Library, modules: GoModule[], folders: string[] = []): Promise<Scan> {
  const parser = await loadParser('go');
  const start = (rules: Rule[] = []): Search[] =>
    rules.map((rule) => ({ ...compileRule(rule, library.packages), hits: [], callees: new Map() }));
  const angles = library.angles.map((angle) => ({
    angle,
    find: start(angle.find),
    that: start(angle.programs?.that),
    without: start(angle.programs?.without),
  }));
  for (const { angle, find, that, without } of angles) checkNodeTypes(parser, angle, [...find, ...that, ...without]);
  const searches = angles.flatMap(({ find, that, without }) => [...find, ...that, ...without]);
  const needsAll = searches.some(({ notInCallee }) => notInCallee) || library.angles.some(({ programs }) => programs);
  const graph = new PackageGraph(modules);
  const isWanted = ({ file }: { file: string }): boolean => isUnder(folders, file);
  const wantedPackages = new Set<string>();
  const scan: Scan = { candidates: {}, files: 0, skipped: [], partlyParsed: [] };
  for (const entry of sourceFiles(root, { grammars: ['go'] })) {
    if ('reason' in entry) {
      if (isWanted(entry)) scan.skipped.push(entry);
      continue;
    }
    if (isWanted(entry)) {
      scan.files++;
      wantedPackages.add(path.posix.dirname(entry.file));
    }
    const { file, text } = entry;
    const isTest = isTestFile(file) || TEST_SUPPORT.test(file);
    const due = searches.filter(({ rule, mayMatch }) => (rule.tests ?? false) === isTest && mayMatch(file, text));
    if (due.length === 0 && (isTest || !needsAll)) continue;
    parser.parse(text, (tree) => {
      const source = new GoFile(file, text, tree);
      if (tree.hasError && isWanted(entry)) scan.partlyParsed.push(file);
      for (const wanted of due) search(source, wanted);
      if (isTest) return;
      for (const wanted of searches) noteCallees(source, wanted);
      const main = source.functions.find(({ name, node }) => name === 'main' && node.type === 'function_declaration');
      graph.add(source, main && isProgram(source) ? hitOf(source, main.node, {}) : undefined);
    });
  }
  const inPrograms = graph.builtWith(wantedPackages);
  for (const { angle, find, that, without } of angles) {
    const isInScope = (hit: Pick<Hit, 'file' | 'folder'>): boolean =>
      isWanted(hit) || (angle.programs !== undefined && inPrograms.has(hit.folder));
    const programs = angle.programs ? graph.programsLacking(that.flatMap(hitsOf), without.flatMap(hitsOf), angle.programs.note) : [];
    scan.candidates[angle.id] = candidatesOf([...find.flatMap(hitsOf), ...programs].filter(isInScope));
  }
  return scan;
}
