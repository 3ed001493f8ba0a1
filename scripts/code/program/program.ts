import { posix } from 'node:path';
import { isGenerated, isTestFile, isVendored } from '../../project/file-kinds.js';
import { append } from '../../shared/group-by.js';
import { MAX_SOURCE_BYTES } from '../syntax/source-files.js';
import type { Declaration, LoweredFile } from '../lowering/declarations.js';
import type { Family } from '../lowering/ir.js';
import { familyOfFile } from '../lowering/lower.js';
import type { SourceStore } from './source-store.js';
import type { TreeFile } from './tree-files.js';
import { mentioning, type Position } from './word-filter.js';

export interface SourceEntry extends TreeFile {
  dir: string;
  family: Family;
  isTest: boolean;
  words: Buffer;
}

export interface Module extends Omit<LoweredFile, 'declarations'> {
  entry: SourceEntry;
  symbols: CodeSymbol[];
  byName: Map<string, CodeSymbol[]>;
}

export interface CodeSymbol extends Declaration {
  module: Module;
  /** `Owner.name`, or the name alone. */
  label: string;
}

/** Bounds time and memory where a change reaches most of a very large repository. */
const MAX_LOADED_BYTES = 24 * 1024 * 1024;

export function sourceFilesAmong(files: Iterable<TreeFile>, families: ReadonlySet<Family>): (TreeFile & { family: Family })[] {
  return [...files].flatMap((file) => {
    const family = familyOfFile(file.path);
    const isRead = family && families.has(family) && file.size <= MAX_SOURCE_BYTES && !isVendored(file.path) && !isGenerated(file.path);
    return isRead ? [{ ...file, family }] : [];
  });
}

/** The source code of one tree. A file is parsed only when something asks for it. */
export class Program {
  readonly sources = new Map<string, SourceEntry>();
  /** Whether a search was cut short by the limit on how much source is loaded. */
  truncated = false;
  private readonly byDir = new Map<string, SourceEntry[]>();
  /** Undefined for a file that could not be parsed within the limits. */
  private readonly modules = new Map<string, Module | undefined>();
  private loadedBytes = 0;

  constructor(
    readonly store: Pick<SourceStore, 'filters' | 'load' | 'text'>,
    readonly files: Map<string, TreeFile>,
    families: ReadonlySet<Family>,
    /** The files of the diff, whose declarations get shapes to compare. */
    private readonly compared: ReadonlySet<string>,
  ) {
    const wanted = sourceFilesAmong(files.values(), families);
    const filters = store.filters(wanted);
    for (const file of wanted) {
      const words = filters.get(file.blob);
      if (!words?.length) continue;
      const entry = { ...file, words, dir: posix.dirname(file.path), isTest: isTestFile(file.path) };
      this.sources.set(file.path, entry);
      append(this.byDir, entry.dir, entry);
    }
  }

  inDir(dir: string): SourceEntry[] {
    return this.byDir.get(dir) ?? [];
  }

  /** The files that may hold all the words of `text`. */
  mentioning(text: string, among: Iterable<SourceEntry> = this.sources.values(), position?: Position): SourceEntry[] {
    const test = mentioning(text, position);
    return [...among].filter(({ words }) => test(words));
  }

  module(file: string): Module | undefined {
    const entry = this.sources.get(file);
    return this.modules.get(file) ?? (entry && this.load([entry])[0]);
  }

  load(entries: SourceEntry[]): Module[] {
    const missing = entries.filter(({ path, size }) => {
      if (this.modules.has(path)) return false;
      if (this.compared.has(path) || (this.loadedBytes += size) <= MAX_LOADED_BYTES) return true;
      this.truncated = true;
      return false;
    });
    for (const withShapes of [true, false]) {
      const group = missing.filter(({ path }) => this.compared.has(path) === withShapes);
      const lowered = group.length > 0 ? this.store.load(group, withShapes) : [];
      group.forEach((entry, at) => this.modules.set(entry.path, lowered[at] && moduleOf(entry, lowered[at])));
    }
    return entries.flatMap(({ path }) => this.modules.get(path) ?? []);
  }
}

function moduleOf(entry: SourceEntry, { declarations, ...rest }: LoweredFile): Module {
  const module: Module = { ...rest, entry, symbols: [], byName: new Map() };
  for (const declaration of declarations) {
    const symbol = { ...declaration, module, label: declaration.owner ? `${declaration.owner}.${declaration.name}` : declaration.name };
    module.symbols.push(symbol);
    append(module.byName, symbol.name, symbol);
  }
  return module;
}
