import { grammarOf, loadParser, type Grammar, type SourceParser } from '../syntax/parser.js';
import { decodeSource } from '../../shared/text-file.js';
import { isRecord } from '../../shared/validate.js';
import type { LoweredFile } from '../lowering/declarations.js';
import { familyOf, lower } from '../lowering/lower.js';
import { buildBlobFilters, buildBlobFiltersAside, type BlobFilters } from './blob-filters.js';
import type { Cache } from './cache.js';
import type { TimeBudget } from './time-budget.js';
import { readBlobs, type TreeFile } from './tree-files.js';

const FILTERS_KEY = 'words';
const MAX_FILTERS = 100_000;
/** Less source is indexed in the time that a thread takes to start. */
const WORTH_A_THREAD_BYTES = 4 * 1024 * 1024;

/** Reads, indexes and lowers blobs through the cache. The two sides of a diff share one. */
export class SourceStore {
  /** How many files had to be parsed, because the cache did not have them. */
  parsed = 0;
  private readonly parsers = new Map<Grammar, SourceParser>();
  private readonly lowered = new Map<string, LoweredFile>();
  private storedFilters?: Record<string, unknown>;

  constructor(
    private readonly root: string,
    private readonly cache: Cache,
    /** Parsing has a budget of its own, so that a slow file is named, and not the one that imports it. */
    readonly budget: TimeBudget,
  ) {}

  /** Loading is asynchronous and lowering is not, so grammars are loaded beforehand. */
  async prepare(grammars: Iterable<Grammar>): Promise<void> {
    for (const grammar of grammars) this.parsers.set(grammar, await loadParser(grammar));
  }

  text(file: TreeFile): string {
    const [read] = readBlobs(this.root, [file]);
    return (read && decodeSource(read[1])) ?? '';
  }

  /** Where much is still to be indexed, another thread does that while this one lowers the files that are `compared`. */
  async warmUp(files: TreeFile[], compared: ReadonlySet<string>): Promise<void> {
    const missing = this.unindexed(files);
    if (missing.reduce((bytes, { size }) => bytes + size, 0) < WORTH_A_THREAD_BYTES) return;
    const filters = buildBlobFiltersAside({ root: this.root, files: missing });
    const changed = files.filter(({ path }) => compared.has(path));
    this.load(changed, true);
    this.keepFilters(await filters);
  }

  /** The word filter of each file, by blob. Generated and binary files have an empty one. */
  filters(files: TreeFile[]): Map<string, Buffer> {
    const missing = this.unindexed(files);
    if (missing.length > 0) this.keepFilters(buildBlobFilters({ root: this.root, files: missing }));
    return new Map(files.map(({ blob }) => [blob, Buffer.from(String(this.storedFilters?.[blob]), 'base64')]));
  }

  /** One file for each blob that has no filter yet. */
  private unindexed(files: TreeFile[]): TreeFile[] {
    const cached = this.storedFilters ?? this.cache.read(FILTERS_KEY);
    const stored = (this.storedFilters ??= isRecord(cached) && Object.keys(cached).length < MAX_FILTERS + files.length ? cached : {});
    return [...new Map(files.filter(({ blob }) => typeof stored[blob] !== 'string').map((file) => [file.blob, file])).values()];
  }

  private keepFilters(filters: BlobFilters): void {
    this.storedFilters = { ...this.storedFilters, ...filters };
    this.cache.write(FILTERS_KEY, this.storedFilters);
  }

  /** Lowers the files in one go, which needs git at most once. Undefined stands for a file that was given up on. */
  load(files: TreeFile[], withShapes: boolean): (LoweredFile | undefined)[] {
    const keyOf = ({ blob, path }: TreeFile): string => `${blob}-${grammarOf(path)}${withShapes ? '-shapes' : ''}`;
    const missing = files.filter((file) => {
      const cached = this.lowered.get(keyOf(file)) ?? this.cache.read(keyOf(file));
      if (isLowered(cached)) this.lowered.set(keyOf(file), cached);
      return !isLowered(cached);
    });
    for (const [file, bytes] of readBlobs(this.root, missing)) {
      const grammar = grammarOf(file.path);
      const parser = grammar && this.parsers.get(grammar);
      if (!grammar || !parser) throw new Error(`No grammar is loaded for ${file.path}.`);
      const result = this.budget.run(file.path, () =>
        lower(parser, familyOf(grammar), decodeSource(bytes) ?? '', withShapes, () => this.budget.step()),
      );
      if (!result) continue;
      this.parsed++;
      this.lowered.set(keyOf(file), result);
      this.cache.write(keyOf(file), result);
    }
    return files.map((file) => this.lowered.get(keyOf(file)));
  }
}

function isLowered(value: unknown): value is LoweredFile {
  return isRecord(value) && Array.isArray(value.declarations);
}
