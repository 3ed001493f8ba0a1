// Which tests a change wrote or edited.
import path from 'node:path';
import { changedFiles, hunksOf, readFromTree, type FileChange } from '../git/tree.js';
import { isTestFile, languageOf } from '../project/file-kinds.js';
import type { TestCase } from '../project/runners/results.js';
import { pairTests } from './compare-runs.js';
import { blockEnd } from './indentation.js';
import { readText } from '../shared/text-file.js';

export interface Change {
  root: string;
  base: string;
  tree: string;
}

export interface OwnTests {
  /** The tests that are new, or whose own text changed. */
  written: TestCase[];
  /** Other tests that use a table, helper, snapshot or expected file that changed. */
  affected: TestCase[];
}

const DECLARES_TEST =
  /^\s*((await |Deno\.|t\.|tap\.|RSpec\.)?(test|it|describe|specify)(\.\w+)*\s*[(`'"]|(async )?def test|func (Test|Example|Fuzz)|#\[[\w:]*test\b|@\w*Test\b|(public )?function test|#\[Test\])/m;
const HOLDS_INLINE_TESTS = /^\s*(#\[[\w:]*test\b|\/\/[/!] ```|if \(import\.meta\.vitest\)|>>> )/m;
const SAYS_NOTHING =
  /^\s*($|\/\/|#(?!\[)|\/?\*|[)}\];,]+\s*$|import\b|from \S+ import\b|use |package |"[\w./-]+"\s*$|((const|let|var) .*= )?require\([^)]*\)[\w.]*;?\s*$)/;

export function isTestMaterial(file: string): boolean {
  return isTestFile(file) || /(^|\/)(__snapshots__|__fixtures__|fixtures|snapshots)\/|\.(snap|golden|ambr)$/.test(file);
}

/** It lies outside its file's test module, and uses nothing of it. */
export function isRustDocTest({ id }: TestCase): boolean {
  return /\.rs > doc( |$)/.test(id);
}

export interface TestEdits {
  /** Changed files that declare tests, source files with tests inside them included. */
  testFiles: string[];
  /** Changed helpers and data of tests. */
  support: string[];
}

/** `known` are tests seen in some run. They show that a file holds tests when its text does not. */
export function testEdits({ root, base, tree }: Change, known: TestCase[]): TestEdits {
  const withTests = new Set(known.map(({ file }) => file));
  const edits: TestEdits = { testFiles: [], support: [] };
  for (const { path: file, oldPath = file, status } of changedFiles(root, base, tree)) {
    const declares = (pattern: RegExp): boolean => languageOf(file) !== undefined && pattern.test(String(readFromTree(root, tree, file)));
    if (withTests.has(oldPath) || withTests.has(file) || declares(isTestFile(file) ? DECLARES_TEST : HOLDS_INLINE_TESTS)) {
      if (status !== 'deleted') edits.testFiles.push(file);
    } else if (isTestMaterial(file) && !/(^|\/)readme[^/]*$/i.test(file)) edits.support.push(file);
  }
  return edits;
}

/** The files of `known` tests that name one of these helpers or data files, or the folder that holds it. */
export function filesUsing(root: string, support: string[], known: TestCase[]): string[] {
  if (support.length === 0) return [];
  const words = support.flatMap((file) => {
    const { name, dir } = path.posix.parse(file);
    return [name, ...dir.split('/').filter((folder) => !/^(tests?|__tests__|spec|src|)$/.test(folder))];
  });
  const mention = new RegExp(`(?<![\\w-])(${[...new Set(words)].map((word) => word.replace(/\W/g, '\\$&')).join('|')})(?![\\w-])`);
  return [...new Set(known.flatMap(({ file }) => file ?? []))].filter((file) => {
    const { name, dir } = path.posix.parse(file);
    // Go reads `testdata` from the package's own folder only.
    if (file.endsWith('.go') && !support.some((each) => each.startsWith(dir) || !each.includes('testdata/'))) return false;
    return support.some((each) => path.posix.basename(each).startsWith(`${name}.`)) || mention.test(textIfAny(path.join(root, file)));
  });
}

function textIfAny(file: string): string {
  try {
    return readText(file);
  } catch {
    return '';
  }
}

/** `cases` ran on the changed tree. With the `baseline` of the old tree, new rows of a table are found by their ids too. */
export function ownTests(change: Change, cases: TestCase[], baseline?: TestCase[]): OwnTests {
  const changes = changedFiles(change.root, change.base, change.tree);
  const { testFiles, support } = testEdits(change, [...cases, ...(baseline ?? [])]);
  const old = baseline && pairTests(baseline, cases, changes).earlier;
  const usesSupport = new Set(filesUsing(change.root, support, cases));
  const edits = new Map(
    changes.filter(({ path: file }) => testFiles.includes(file)).map((each) => [each.path, editsIn(change, each, cases)]),
  );
  const own: OwnTests = { written: [], affected: [] };
  for (const test of cases) {
    // Where the runner names no file, the test's name is looked for in each changed one.
    const inFiles = test.file === undefined ? [...edits.values()] : [edits.get(test.file) ?? []].flat();
    const isNew = old?.has(test) === false && (test.file === undefined || inFiles.length > 0 || support.length > 0);
    if (isNew || inFiles.some(({ names }) => names.has(test.name))) own.written.push(test);
    else if (inFiles.some(({ shared }) => shared.has(test.name)) || usesSupport.has(test.file ?? '')) own.affected.push(test);
  }
  return own;
}

interface FileEdits {
  /** The tests whose text changed. */
  names: Set<string>;
  /** The file's tests, when code outside all of them changed. */
  shared: Set<string>;
}

function editsIn({ root, base, tree }: Change, change: FileChange, cases: TestCase[]): FileEdits {
  const lines = String(readFromTree(root, tree, change.path) ?? '').split(/\r?\n/);
  const names = [...new Set(cases.filter(({ file = change.path }) => file === change.path).map(({ name }) => name))];
  const spans = names.flatMap((name) => spansOf(name, lines));
  const old = String(readFromTree(root, base, change.oldPath ?? change.path) ?? '').split(/\r?\n/);
  const says = (line = ''): boolean => !SAYS_NOTHING.test(line);
  const touched = hunksOf(root, base, tree, change).flatMap(({ oldStart, oldLines, newStart, newLines }) => {
    const added = lines.slice(newStart - 1, newStart - 1 + newLines);
    const saying = added.flatMap((line, offset) => (says(line) ? [newStart - 1 + offset] : []));
    // Code can also be taken out by making it a comment.
    const opensComment = /^\s*\/\*/m.test(added.join('\n').replace(/\/\*[^]*?\*\//g, ''));
    const takesOut = newLines === 0 || opensComment || old.slice(oldStart - 1, oldStart - 1 + oldLines).some((line) => says(line));
    return saying.length === 0 && takesOut ? [newStart - 1] : saying;
  });
  const within = (at: number): string[] => spans.filter(({ from, to }) => at >= from && at < to).map(({ name }) => name);
  // In a source file, what lies before the tests is the code under test.
  const firstTestLine = isTestFile(change.path) ? 0 : lines.findIndex((line) => /#\[cfg\(test\)\]|import\.meta\.vitest/.test(line));
  const isShared = firstTestLine >= 0 && touched.some((at) => at >= firstTestLine && within(at).length === 0);
  const inFile = cases.filter(({ file, name }) => file === change.path || spans.some((span) => span.name === name));
  const isAllNew = change.status === 'added';
  return {
    names: new Set(isAllNew ? inFile.map(({ name }) => name) : touched.flatMap(within)),
    shared: new Set(isShared ? inFile.filter((test) => !isRustDocTest(test)).map(({ name }) => name) : []),
  };
}

/** Each place where a test of this name is declared, with the decorators or the table above its name. Lines count from 0. */
function spansOf(name: string, lines: string[]): { name: string; from: number; to: number }[] {
  const word = name.replace(/^.*::|\(\)$/g, '');
  const forms = [
    `'${name}'`,
    `"${name}"`,
    `\`${name}\``,
    ...['func', 'def', 'fn', 'void', 'fun', 'function'].map((key) => `${key} ${word}(`),
  ];
  return [...lines.keys()]
    .filter((at) => lines[at]?.includes(word))
    .filter(
      (at) => forms.some((form) => lines[at]?.includes(form)) && !/\b(import|require|describe)\b/.test(lines[at]?.split(name, 1)[0] ?? ''),
    )
    .map((at) => {
      let from = at;
      const depth = lines[at]?.search(/\S/) ?? 0;
      const opener = (before: number): number => lines.findLastIndex((line, index) => index < before && line.search(/\S/) === depth);
      const isCloser = (index: number): boolean => /^\s*[)\]`]/.test(lines[index] ?? '');
      for (let above = opener(from); above >= 0; above = opener(above)) {
        if (isCloser(at) && from === at) from = above;
        else if (/^\s*(@|#\[)/.test(lines[above] ?? '')) from = above;
        else if (!isCloser(above)) break;
      }
      return { name, from, to: blockEnd(lines, at) };
    });
}
