import { isGenerated, isTestFile, isVendored, languageOf, type Language } from '../../../project/file-kinds.js';
import { isCompiled } from '../../syntax/compiled.js';
import { grammarOf } from '../../syntax/parser.js';
import { MAX_SOURCE_BYTES } from '../../syntax/source-files.js';
import { decodeSource } from '../../../shared/text-file.js';
import { changedFiles, type FileChange } from '../../../git/tree.js';
import { readBlobs, type TreeFile } from '../../program/tree-files.js';
import { readDiffs } from './diffs.js';
import type { Selection } from './selection.js';

export interface ScopeFile {
  path: string;
  old_path?: string;
  /** `unchanged` only for a file that was asked for by name. */
  status: FileChange['status'] | 'unchanged';
  language: Language | null;
  test: boolean;
  /** Also compiled or minified. */
  generated: boolean;
  vendored: boolean;
  binary: boolean;
  /** Too large to parse. */
  oversized: boolean;
  additions: number;
  deletions: number;
  hunks: { old_start: number; old_lines: number; new_start: number; new_lines: number }[];
}

export interface Scope {
  mode: Selection['mode'];
  base: string;
  base_name?: string;
  head: string;
  /** Most changed files first. */
  languages: Language[];
  files: ScopeFile[];
}

export interface Sides<T> {
  base: T;
  head: T;
}

export function buildScope(root: string, selection: Selection, trees: Sides<Map<string, TreeFile>>, leaveOut: string[]): Scope {
  const changed = changedFiles(root, selection.base, selection.head).filter(({ path }) => !leaveOut.includes(path));
  const byPath = new Map(changed.map((change) => [change.path, change]));
  const changes = selection.files?.map((path) => byPath.get(path) ?? { path, status: 'unchanged' as const, oldPath: undefined }) ?? changed;
  const blobs = changes.flatMap(({ path }) => trees.head.get(path) ?? trees.base.get(path) ?? []);
  const marks = new Map<string, { binary: boolean; generated: boolean }>();
  for (const [{ path }, bytes] of readBlobs(
    root,
    blobs.filter(({ size }) => size <= MAX_SOURCE_BYTES),
  )) {
    const text = decodeSource(bytes);
    // Text with NUL bytes is UTF-16, which is believed only of source files.
    marks.set(path, {
      binary: text === undefined || (bytes.includes(0) && !languageOf(path)),
      generated: isGenerated(path, text) || isCompiled(path, text ?? ''),
    });
  }
  const diffs = readDiffs(
    root,
    selection,
    changes.flatMap(({ path }) => byPath.get(path) ?? []),
  );
  const files = changes.map(({ path, status, oldPath }): ScopeFile => {
    const { hunks = [], binary = false } = diffs.get(path) ?? {};
    return {
      path,
      old_path: oldPath,
      status,
      language: languageOf(path) ?? null,
      test: isTestFile(path),
      generated: marks.get(path)?.generated ?? isGenerated(path),
      vendored: isVendored(path),
      binary: marks.get(path)?.binary ?? binary,
      oversized: ((trees.head.get(path) ?? trees.base.get(path))?.size ?? 0) > MAX_SOURCE_BYTES,
      additions: hunks.reduce((sum, { newLines }) => sum + newLines, 0),
      deletions: hunks.reduce((sum, { oldLines }) => sum + oldLines, 0),
      hunks: hunks.map((hunk) => ({
        old_start: hunk.oldStart,
        old_lines: hunk.oldLines,
        new_start: hunk.newStart,
        new_lines: hunk.newLines,
      })),
    };
  });
  const amount = (language: Language): number => files.filter((file) => file.language === language).length;
  const languages = [...new Set(files.flatMap(({ language }) => language ?? []))].sort((a, b) => amount(b) - amount(a));
  return { mode: selection.mode, base: selection.base, base_name: selection.baseName, head: selection.head, languages, files };
}

/** Whether Ring parses this file. */
export function isAnalysable({ path, generated, vendored, binary, oversized }: ScopeFile): boolean {
  return grammarOf(path) !== undefined && !generated && !vendored && !binary && !oversized;
}

export function isChangedLine(file: ScopeFile | undefined, line: number): boolean {
  return (
    file?.status === 'added' || Boolean(file?.hunks.some(({ new_start, new_lines }) => line >= new_start && line < new_start + new_lines))
  );
}
