// A few lines of plain logic give some reviewers nothing to look at. In doubt, they sit.
import { isDocument, isTestFile, languageOf } from '../../project/file-kinds.js';
import { diffText, type FileChange } from '../../git/tree.js';

const MOST_LINES = 20;
const MOST_FILES = 3;
const CONTEXT_LINES = { near: 3, around: 15 };
const COSTLY = new RegExp(
  String.raw`\b(for|while|range|loop|go|async|await|yield|new|make|append)\b|` +
    String.raw`\.(map|filter|reduce|find\w*|some|every|includes|index\w*|each|for\w+|push|concat)\(|` +
    'sort|regex|lock|mutex|chan|query|exec|select|fetch|http|request|client|read|write|open|sleep|time|cache|pool|limit|size|batch|marshal|json',
  'i',
);

export const SIGNS = ['removal', 'cost'] as const;
export type Sign = (typeof SIGNS)[number];

/** Lines of code, with no diff marks and no comments. */
export interface SmallEdit {
  paths: string[];
  removed: string[];
  added: string[];
  /** The edit with the lines next to it, and with more of them. */
  near: string[];
  around: string[];
}

/** Undefined unless the change is a few lines of existing source, besides tests and documents. */
export function smallEditOf(root: string, { base, tree }: { base: string; tree: string }, changes: FileChange[]): SmallEdit | undefined {
  const code = changes.filter(({ path }) => !isTestFile(path) && !isDocument(path));
  if (code.length === 0 || code.length > MOST_FILES || !code.every(({ path, status }) => status === 'modified' && languageOf(path)))
    return undefined;
  const paths = code.map(({ path }) => path);
  const rowsWith = (context: number): string[] =>
    diffText(root, base, tree, { paths, context })
      .split('\n')
      .filter((row) => /^[ +-]/.test(row) && !/^(\+\+\+|---) "?[ab]\//.test(row));
  const near = rowsWith(CONTEXT_LINES.near);
  if (near.filter((row) => !row.startsWith(' ')).length > MOST_LINES) return undefined;
  const codeIn = (rows: string[], mark = ''): string[] =>
    rows.filter((row) => row.startsWith(mark) && !/^.\s*(\/\/|#|\/\*|\*(\s|\/|$))/.test(row)).map((row) => row.slice(1));
  return {
    paths,
    removed: codeIn(near, '-'),
    added: codeIn(near, '+'),
    near: codeIn(near),
    around: codeIn(rowsWith(CONTEXT_LINES.around)),
  };
}

/** For each sign that the edit lacks, the reason to give. */
export function signsLacking({ removed, added, around }: SmallEdit): Partial<Record<Sign, string>> {
  const namesIn = (lines: string[]): string[] => lines.flatMap((line) => line.match(/[\p{L}_][\p{L}\d_]*/gu) ?? []);
  const kept = new Set(namesIn(added));
  return {
    ...(namesIn(removed).every((name) => kept.has(name)) && { removal: 'a small edit that drops no use of any name' }),
    ...(!around.some((line) => COSTLY.test(line)) && { cost: 'a small edit with no loop, allocation, I/O or concurrency near it' }),
  };
}
