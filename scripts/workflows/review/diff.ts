// Lays a change out for reading: whole, in files that one Read call returns, and split where one context cannot hold it.
import fs from 'node:fs';
import path from 'node:path';
import { writeAtomic } from '../../shared/atomic-file.js';
import { chunks } from '../../shared/batches.js';
import { Refusal } from '../../shared/errors.js';
import { isGenerated, isVendored } from '../../project/file-kinds.js';
import { diffText, type FileChange } from '../../git/tree.js';
import { relativePath } from '../../shared/workspace.js';

/** The Read tool returns 2,000 lines or 25,000 tokens at most. */
const PAGE = { bytes: 48_000, lines: 1_800, lineLength: 10_000 };
/** A longer line is wrapped, or it could outgrow a page. Quotes are matched without whitespace, so they still verify. */
const LINE_PIECE = new RegExp(`[^]{1,${PAGE.lineLength}}`, 'gu');
/** About 70,000 tokens, which leaves a reviewer room to read the code around the change. */
const PAGES_PER_PART = 5;
export const MAX_PARTS = 8;
export const MAX_DIFF_BYTES = PAGE.bytes * PAGES_PER_PART * MAX_PARTS;
/** Keeps a command line under the limit on Windows. */
const FILES_PER_CALL = 60;

export interface Page {
  /** Relative to the project root. */
  file: string;
  text: string;
  /** The changed files whose diff it holds. */
  covers: string[];
}

export interface Patch {
  file: string;
  text: string;
}

export function isMachineMade(root: string, file: string): boolean {
  if (isVendored(file) || isGenerated(file)) return true;
  const stats = fs.lstatSync(path.join(root, file), { throwIfNoEntry: false });
  return stats?.isFile() === true && stats.size < MAX_DIFF_BYTES * 10 && isGenerated(file, fs.readFileSync(path.join(root, file), 'utf8'));
}

export function patchesOf(
  root: string,
  from: string,
  to: string,
  changes: FileChange[],
  { maxBytes = Infinity, context }: { maxBytes?: number; context?: number } = {},
): Patch[] {
  const diffOf = (some: FileChange[]): string =>
    diffText(root, from, to, { paths: some.flatMap((change) => [change.path, change.oldPath ?? change.path]), context });
  const patches: Patch[] = [];
  let bytes = 0;
  for (const batch of chunks(changes, FILES_PER_CALL)) {
    const whole = diffOf(batch);
    bytes += Buffer.byteLength(whole);
    if (bytes > maxBytes) {
      throw new Refusal(
        `The diff is over ${maxBytes} bytes, more than reviewers can read with care. ` +
          'Split the work, or review it by path: `ring review start --branch PATH…`.',
      );
    }
    // A file that became a link has two patches, and then the order no longer tells whose each is.
    const texts = whole.split(/\n(?=diff --git )/);
    patches.push(
      ...batch.map((change, index) => ({
        file: change.path,
        text: texts.length === batch.length ? (texts[index] ?? '') : diffOf([change]),
      })),
    );
  }
  return patches;
}

/** Writes the patches to `PREFIX-1.diff` and on. A file's patch is divided only where it is longer than a page. */
export function writePages(root: string, prefix: string, patches: Patch[]): Page[] {
  const pages: { lines: string[]; bytes: number; covers: string[] }[] = [];
  const fits = (bytes: number, lines: number): boolean => {
    const page = pages.at(-1);
    return page !== undefined && page.bytes + bytes <= PAGE.bytes && page.lines.length + lines <= PAGE.lines;
  };
  for (const { file, text } of patches) {
    const lines = text.split('\n').flatMap((line) => (line.length > PAGE.lineLength ? (line.match(LINE_PIECE) ?? []) : [line]));
    if (fits(Buffer.byteLength(text), lines.length)) pages.at(-1)?.covers.push(file);
    else pages.push({ lines: [], bytes: 0, covers: [file] });
    for (const line of lines) {
      const bytes = Buffer.byteLength(line) + 1;
      if (!fits(bytes, 1)) pages.push({ lines: [`(the diff of ${JSON.stringify(file)} goes on)`], bytes: 0, covers: [file] });
      const page = pages.at(-1);
      page?.lines.push(line);
      if (page) page.bytes += bytes;
    }
  }
  return pages.map(({ lines, covers }, index) => {
    const [file, text] = [`${prefix}-${index + 1}.diff`, `${lines.join('\n')}\n`];
    writeAtomic(file, text);
    return { file: relativePath(root, file), text, covers };
  });
}

/** The pages that each instance of a reviewer reads. Always at least one part. */
export function partsOf(pages: Page[]): Page[][] {
  if (pages.length === 0) return [[]];
  const parts = Math.min(MAX_PARTS, Math.ceil(pages.length / PAGES_PER_PART));
  return chunks(pages, Math.ceil(pages.length / parts));
}
