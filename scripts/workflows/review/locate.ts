// Checks where a finding is against the trees of its round.
import path from 'node:path';
import { decodeText } from '../../shared/text-file.js';
import { changedFiles, hunksOf, readFromTree, type FileChange, type Hunk } from '../../git/tree.js';
import { isInside, relativePath } from '../../shared/workspace.js';
import type { Claim } from './answer.js';
import type { Finding } from './finding.js';
import { distance, findQuote, type Span } from './quote.js';

export type Place = Pick<Finding, 'file' | 'line' | 'end_line' | 'quote' | 'deleted' | 'claimed_line'>;
type Pointer = Pick<Claim, 'file' | 'line' | 'quote' | 'deleted'>;

export interface Located {
  place: Place;
  /** Why the quote could not be verified. */
  problem?: string;
}

export interface Trees {
  base: string;
  tree: string;
  /** The last round's tree, whose code a fix may have removed. */
  previous?: string;
  files: string[];
}

export class Locator {
  readonly #texts = new Map<string, string | undefined>();
  readonly #changes = new Map<string, FileChange[]>();
  readonly #hunks = new Map<string, Hunk[]>();

  constructor(
    private readonly root: string,
    private readonly trees: Trees,
  ) {}

  locate(pointer: Pointer): Located {
    const { base, tree, previous } = this.trees;
    const { line, quote } = pointer;
    const file = this.resolve(pointer.file);
    const standing = findQuote(this.#text(tree, file) ?? '', quote, line)[0];
    const place = (span: Span, deleted?: true): Located => ({
      place: {
        file,
        quote,
        line: span.line,
        end_line: span.endLine,
        deleted,
        claimed_line: deleted || distance(span, line) === 0 ? undefined : line,
      },
    });
    const saysDeleted =
      pointer.deleted === true ||
      quote
        .trim()
        .split('\n')
        .every((text) => text.startsWith('-'));
    if (standing && distance(standing, line) === 0 && !pointer.deleted) return place(standing);

    // The same line may occur elsewhere in the file, as when one handler of several loses its access check.
    const removed = this.#removed(base, file, pointer) ?? (saysDeleted && previous ? this.#removed(previous, file, pointer) : undefined);
    if (removed && (!standing || saysDeleted || removed.distance < distance(standing, line))) return place(removed.span, true);
    if (standing) return place(standing);
    const exists = this.#text(tree, file) !== undefined || this.#text(base, file) !== undefined;
    const claimed = Math.max(1, line);
    return {
      ...place({ line: claimed, endLine: claimed }),
      problem: exists ? 'the quoted code is not in that file' : 'there is no such file',
    };
  }

  /** Where a place in the tree `from` is in this round's tree. */
  follow(from: string, { file, line, end_line, quote, deleted }: Place): Pick<Place, 'file' | 'line' | 'end_line'> {
    const change = this.#changesSince(from).find(({ path: newPath, oldPath = newPath }) => oldPath === file);
    if (!change || change.status === 'deleted') return { file, line, end_line };
    const hunks = this.#hunksSince(from, change);
    const moved = movedLine(hunks, line);
    // A twin of the quote that was there all along is another place. Only code that was written since can be it.
    const isIt = (span: Span): boolean => distance(span, moved) === 0 || hunks.some((hunk) => overlaps(span, hunk.newStart, hunk.newLines));
    const span = deleted ? undefined : findQuote(this.#text(this.trees.tree, change.path) ?? '', quote, moved).find(isIt);
    return { file: change.path, line: span?.line ?? moved, end_line: span?.endLine ?? Math.max(moved, movedLine(hunks, end_line)) };
  }

  #removed(from: string, file: string, { quote, line }: Pointer): { span: Span; distance: number } | undefined {
    const change = this.#changesSince(from).find((candidate) => candidate.path === file);
    if (!change || change.status === 'added') return undefined;
    const hunks = this.#hunksSince(from, change);
    const old = findQuote(this.#text(from, change.oldPath ?? file) ?? '', quote, line).find((span) =>
      hunks.some((hunk) => overlaps(span, hunk.oldStart, hunk.oldLines)),
    );
    if (!old) return undefined;
    const lastLine = (this.#text(this.trees.tree, file) ?? '').trimEnd().split('\n').length;
    const stood = Math.min(lastLine, movedLine(hunks, old.line));
    const span = change.status === 'deleted' ? old : { line: stood, endLine: stood };
    return { span, distance: Math.min(distance(old, line), distance(span, line)) };
  }

  /** Reviewers write absolute paths, diff prefixes, bare names and the name before a move. */
  resolve(given: string): string {
    const typed = given
      .trim()
      .replaceAll('\\', '/')
      .replace(/:\d+(?:[-:]\d+)?$/, '');
    const file = isInside(this.root, typed) ? relativePath(this.root, typed) : path.posix.normalize(typed);
    const { base, tree, files } = this.trees;
    const known = [file, file.replace(/^[ab]\//, '')].find((name) => files.includes(name) || this.#text(tree, name) !== undefined);
    if (known !== undefined) return known;
    const renamed = this.#changesSince(base).find(({ oldPath }) => oldPath === file);
    const alike = files.filter((name) => `/${name}`.toLowerCase().endsWith(`/${file.toLowerCase()}`));
    return renamed?.path ?? (alike.length === 1 ? alike[0] : undefined) ?? file;
  }

  #text(tree: string, file: string): string | undefined {
    return remember(this.#texts, `${tree}:${file}`, () => sourceIn(this.root, tree, file));
  }

  #changesSince(from: string): FileChange[] {
    return remember(this.#changes, from, () => changedFiles(this.root, from, this.trees.tree));
  }

  #hunksSince(from: string, change: FileChange): Hunk[] {
    return remember(this.#hunks, `${from}:${change.path}`, () => hunksOf(this.root, from, this.trees.tree, change));
  }
}

function remember<T>(cache: Map<string, T>, key: string, compute: () => T): T {
  if (!cache.has(key)) cache.set(key, compute());
  return cache.get(key) as T;
}

/** A file in a legacy code page is read as the reviewer's tools show it, with replacement characters. */
export function sourceIn(root: string, tree: string, file: string): string | undefined {
  const bytes = file.includes('\0') ? undefined : readFromTree(root, tree, file);
  if (!bytes) return undefined;
  try {
    return decodeText(bytes, 'source');
  } catch {
    return bytes.toString();
  }
}

function overlaps({ line, endLine }: Span, start: number, length: number): boolean {
  return length > 0 && line < start + length && endLine >= start;
}

/** The new number of an old line. A line that is gone maps to what replaced it, or else to the line after the gap. */
function movedLine(hunks: Hunk[], line: number): number {
  let shift = 0;
  for (const { oldStart, oldLines, newStart, newLines } of hunks) {
    if (line < oldStart + (oldLines === 0 ? 1 : 0)) break;
    if (line < oldStart + oldLines) return newLines === 0 ? newStart + 1 : newStart + Math.min(line - oldStart, newLines - 1);
    shift += newLines - oldLines;
  }
  return line + shift;
}
