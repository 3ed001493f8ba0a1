// The word filters of blobs, made on this thread or on another.
import { Worker } from 'node:worker_threads';
import { isGenerated } from '../../project/file-kinds.js';
import { decodeSource, isPlainUtf8 } from '../../shared/text-file.js';
import { isCompiled } from '../syntax/compiled.js';
import { readBlobs, type TreeFile } from './tree-files.js';
import { buildFilter } from './word-filter.js';

/** In base64, by blob. Generated, compiled and binary files have an empty one. */
export type BlobFilters = Record<string, string>;

export interface FilterJob {
  root: string;
  files: TreeFile[];
}

/** Holds all the text in which `isGenerated` looks for a marker. */
const MARKER_BYTES = 6000;

export function buildBlobFilters({ root, files }: FilterJob): BlobFilters {
  const filters: BlobFilters = {};
  for (const [{ blob, path }, bytes] of readBlobs(root, files)) {
    const utf8 = asUtf8(bytes);
    const isLeftOut = !utf8 || isGenerated('', utf8.toString('utf8', 0, MARKER_BYTES)) || isCompiled(path, utf8.toString('latin1'));
    filters[blob] = isLeftOut ? '' : buildFilter(utf8).toString('base64');
  }
  return filters;
}

function asUtf8(bytes: Buffer): Buffer | undefined {
  if (isPlainUtf8(bytes)) return bytes;
  const text = decodeSource(bytes);
  return text === undefined ? undefined : Buffer.from(text);
}

/** Gives none where the thread fails. The caller then builds them itself, and meets the error where it can be reported. */
export function buildBlobFiltersAside(job: FilterJob): Promise<BlobFilters> {
  return new Promise<BlobFilters>((resolve, reject) => {
    new Worker(new URL('./filter-worker.js', import.meta.url), { workerData: job }).once('message', resolve).once('error', reject);
  }).catch(() => ({}));
}
