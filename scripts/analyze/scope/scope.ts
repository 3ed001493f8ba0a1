import { isGenerated, isTestFile, isVendored, languageOf, type Language } from '../../shared/file-kinds.js';
import { git, splitNul } from '../../shared/git.js';
import { grammarOf } from '../../shared/syntax/parser.js';
import { MAX_SOURCE_BYTES, decodeSource } from '../../shared/syntax/source-files.js';
import { changedFiles, snapshotEnv, type FileChange, type Hunk } from '../../shared/tree.js';
import { readBlobs, type TreeFile } from '../program/tree-files.js';
import type { Selection } from './selection.js';

export interface ScopeFile {
  path: string;
  old_path?: string;
  /** `unchanged` only for a file that was asked for by name. */
  status: FileChange['status'] | 'unchanged';
  language: Language | null;
  test: boolean;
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

const HUNK_HEADER = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/;
const PATHS_PER_CALL = 100;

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
    marks.set(path, { binary: text === undefined || (bytes.includes(0) && !languageOf(path)), generated: isGenerated(path, text) });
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

/** The hunks of many files from few runs of git. Its patches come in the order of its list of names, which spares unquoting paths. */
function readDiffs(root: string, { base, head }: Selection, changes: FileChange[]): Map<string, { hunks: Hunk[]; binary: boolean }> {
  const diffs = new Map<string, { hunks: Hunk[]; binary: boolean }>();
  for (let at = 0; at < changes.length; at += PATHS_PER_CALL) {
    const paths = changes
      .slice(at, at + PATHS_PER_CALL)
      .flatMap(({ path, oldPath }) => [path, oldPath ?? path].map((file) => `:(literal)${file}`));
    const options = ['--no-ext-diff', '--no-textconv', '--no-color', '--relative', '--inter-hunk-context=0', '--submodule=short', '-M'];
    const diff = (...more: string[]): string =>
      git(root, ['diff', ...options, ...more, base, head, '--', ...new Set(paths)], { env: snapshotEnv(root) });
    const names = splitNul(diff('--name-only', '-z'));
    let header = '';
    let current = { hunks: [] as Hunk[], binary: false };
    for (const line of diff('-U0').match(/(?<=^|\n)(diff --git|@@|Binary files) [^\n]*/g) ?? []) {
      const [, oldStart, oldLines = 1, newStart, newLines = 1] = HUNK_HEADER.exec(line) ?? [];
      if (oldStart)
        current.hunks.push({
          oldStart: Number(oldStart),
          oldLines: Number(oldLines),
          newStart: Number(newStart),
          newLines: Number(newLines),
        });
      else if (line.startsWith('Binary')) current.binary = true;
      // A file that becomes a link has two patches under the same header.
      else if (line !== header) {
        header = line;
        current = { hunks: [], binary: false };
        diffs.set(names.shift() ?? '', current);
      }
    }
  }
  return diffs;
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
