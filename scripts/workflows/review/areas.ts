// The lean pool's view of a change: split by folder where it is large, and with as much of each file as a brief has room for.
import path from 'node:path';
import type { FileChange } from '../../git/tree.js';
import { isDocument, isTestFile } from '../../project/file-kinds.js';
import { batchesUpTo } from '../../shared/batches.js';
import { groupBy } from '../../shared/group-by.js';
import { MAX_PARTS, patchesOf, type Patch } from './diff.js';

/** What one brief holds beside its other sections. */
export const AREA_BYTES = 46_000;
/** Lines around each edit, in the steps by which a patch grows. The last is the whole file. */
const CONTEXTS = [15, 60, 100_000];
/** A small edit does not earn a long file. */
const GROWTH = { bytes: 12_000, factor: 5 };

export function bytesOf(patches: Patch[]): number {
  return patches.reduce((sum, { text }) => sum + Buffer.byteLength(text), 0);
}

/** The fewest areas that fit a brief each, of about the same size. A folder is divided only where it is too large alone. */
export function areasOf(patches: Patch[]): Patch[][] {
  let most = Math.max(AREA_BYTES, bytesOf(patches) / MAX_PARTS);
  const folders = [...groupBy(patches, ({ file }) => path.posix.dirname(file)).values()].flatMap((folder) =>
    bytesOf(folder) > most ? folder.map((patch) => [patch]) : [folder],
  );
  const packed = (bytes: number): Patch[][] => batchesUpTo(folders, bytes, bytesOf).map((area) => area.flat());
  while (packed(most).length > MAX_PARTS) most *= 1.1;
  const { length } = packed(most);
  while (length > 1 && most > 1 && packed(most * 0.9).length === length) most *= 0.9;
  return length === 0 ? [[]] : packed(most);
}

/** Code that a reviewer has in its brief costs no tool call. */
export function withContext(root: string, from: string, to: string, changes: FileChange[], area: Patch[]): Patch[] {
  const patches = new Map(area.map((patch) => [patch.file, patch]));
  const edited = changes.filter(
    ({ path: file, status }) =>
      patches.has(file) && (status === 'modified' || status === 'renamed') && !isTestFile(file) && !isDocument(file),
  );
  let room = Math.min(AREA_BYTES, GROWTH.bytes + GROWTH.factor * bytesOf(area)) - bytesOf(area);
  const growth = ({ file, text }: Patch): number => Buffer.byteLength(text) - Buffer.byteLength(patches.get(file)?.text ?? '');
  for (const context of CONTEXTS) {
    for (const wider of patchesOf(root, from, to, edited, { context }).sort((a, b) => growth(a) - growth(b))) {
      if (growth(wider) > room) break;
      room -= growth(wider);
      patches.set(wider.file, wider);
    }
  }
  return [...patches.values()];
}
