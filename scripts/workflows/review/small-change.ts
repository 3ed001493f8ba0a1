// A few lines of plain logic give some reviewers nothing to look at. In doubt, they run.
import { isDocument, isTestFile, languageOf } from '../../project/file-kinds.js';
import { diffText, type FileChange } from '../../git/tree.js';

const MOST_LINES = 20;
const MOST_FILES = 3;
const CONTEXT_LINES = 15;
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
  removed: string[];
  added: string[];
  /** The edit with the lines around it. */
  around: string[];
}

/** Undefined unless the change is a few lines of existing source, besides tests and documents. */
export function smallEditOf(root: string, { base, tree }: { base: string; tree: string }, changes: FileChange[]): SmallEdit | undefined {
  const code = changes.filter(({ path }) => !isTestFile(path) && !isDocument(path));
  if (code.length === 0 || code.length > MOST_FILES || !code.every(({ path, status }) => status === 'modified' && languageOf(path)))
    return undefined;
  const paths = code.map(({ path }) => path);
  const rows = diffText(root, base, tree, { paths, context: CONTEXT_LINES })
    .split('\n')
    .filter((row) => /^[ +-]/.test(row) && !/^(\+\+\+|---) "?[ab]\//.test(row));
  if (rows.filter((row) => !row.startsWith(' ')).length > MOST_LINES) return undefined;
  return { removed: codeIn(rows, '-'), added: codeIn(rows, '+'), around: codeIn(rows) };
}

/** The rows of a diff that start with this mark, without it and without comments. */
export function codeIn(rows: string[], mark = ''): string[] {
  return rows.filter((row) => row.startsWith(mark) && !/^.\s*(\/\/|#|\/\*|\*(\s|\/|$))/.test(row)).map((row) => row.slice(1));
}

/** For each sign that the edit lacks, the reason to give. */
export function signsLacking({ removed, added, around }: SmallEdit): Partial<Record<Sign, string>> {
  const namesIn = (lines: string[]): string[] => lines.flatMap((line) => line.match(/[\p{L}_][\p{L}\d_]*/gu) ?? []);
  const kept = new Set(namesIn(added));
  return {
    ...(namesIn(removed).every((name) => kept.has(name)) && { removal: 'a small edit that removes no reference to anything' }),
    ...(!around.some((line) => COSTLY.test(line)) && { cost: 'a small edit with no loop, allocation, I/O or concurrency near it' }),
  };
}
