// A few lines of plain logic give some specialists nothing to look at. In doubt, they sit.
import { isTestFile, languageOf } from '../shared/file-kinds.js';
import { diffText, type FileChange } from '../shared/tree.js';

export const SMALL_CHANGE_LINES = 20;
const CONTEXT_LINES = 15;
const COSTLY = new RegExp(
  String.raw`\b(for|while|range|loop|go|async|await|yield|new|make|append)\b|` +
    String.raw`\.(map|filter|reduce|find\w*|some|every|includes|index\w*|each|for\w+|push|concat)\(|` +
    'sort|regex|lock|mutex|chan|query|exec|select|fetch|http|request|client|read|write|open|sleep|time|cache|pool|limit|size|batch|marshal|json',
  'i',
);

export const SIGNS = ['removal', 'cost'] as const;
export type Sign = (typeof SIGNS)[number];

/** For each sign that a small edit of existing source lacks, the reason to give. Empty for any other change. */
export function signsLacking(
  root: string,
  { base, tree }: { base: string; tree: string },
  changes: FileChange[],
): Partial<Record<Sign, string>> {
  const code = changes.filter(({ path }) => !isTestFile(path) && !/\.md$/i.test(path));
  if (code.length === 0 || code.length > 3 || !code.every(({ path, status }) => status === 'modified' && languageOf(path))) return {};
  const rows = diffText(root, base, tree, { paths: code.map(({ path }) => path), context: CONTEXT_LINES })
    .split('\n')
    .filter((row) => /^[ +-]/.test(row) && !/^(\+\+\+|---) [ab]\//.test(row));
  if (rows.filter((row) => !row.startsWith(' ')).length > SMALL_CHANGE_LINES) return {};

  const statements = rows.filter((row) => !/^.\s*(\/\/|#|\/?\*)/.test(row));
  const namesIn = (mark: string): string[] =>
    statements.flatMap((row) => (row.startsWith(mark) ? (row.match(/[\p{L}_][\p{L}\d_]*/gu) ?? []) : []));
  const kept = new Set(namesIn('+'));
  return {
    ...(namesIn('-').every((name) => kept.has(name)) && { removal: 'a small edit that drops no use of any name' }),
    ...(!statements.some((row) => COSTLY.test(row)) && { cost: 'a small edit with no loop, allocation, I/O or concurrency near it' }),
  };
}
