// Generated from scripts/code/program/program.ts by `npm run compile`. Do not edit.
import { posix } from "node:path";
import { isGenerated, isTestFile, isVendored } from "../../project/file-kinds.js";
import { append } from "../../shared/group-by.js";
import { MAX_SOURCE_BYTES } from "../syntax/source-files.js";
import { familyOfFile } from "../lowering/lower.js";
import { mentioning } from "./word-filter.js";
const MAX_LOADED_BYTES = 24 * 1024 * 1024;
export function sourceFilesAmong(files, families) {
  return [...files].flatMap((file) => {
    const family = familyOfFile(file.path);
    const isRead = family && families.has(family) && file.size <= MAX_SOURCE_BYTES && !isVendored(file.path) && !isGenerated(file.path);
    return isRead ? [{ ...file, family }] : [];
  });
}
export class Program {
  constructor(store, files, families, compared) {
    this.store = store;
    this.files = files;
    this.compared = compared;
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
  store;
  files;
  compared;
  sources = /* @__PURE__ */ new Map();
  /** Whether a search was cut short by the limit on how much source is loaded. */
  truncated = false;
  byDir = /* @__PURE__ */ new Map();
  /** Undefined for a file that could not be parsed within the limits. */
  modules = /* @__PURE__ */ new Map();
  loadedBytes = 0;
  inDir(dir) {
    return this.byDir.get(dir) ?? [];
  }
  /** The files that may hold all the words of `text`. */
  mentioning(text, among = this.sources.values(), position) {
    const test = mentioning(text, position);
    return [...among].filter(({ words }) => test(words));
  }
  module(file) {
    const entry = this.sources.get(file);
    return this.modules.get(file) ?? (entry && this.load([entry])[0]);
  }
  load(entries) {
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
function moduleOf(entry, { declarations, ...rest }) {
  const module = { ...rest, entry, symbols: [], byName: /* @__PURE__ */ new Map() };
  for (const declaration of declarations) {
    const symbol = { ...declaration, module, label: declaration.owner ? `${declaration.owner}.${declaration.name}` : declaration.name };
    module.symbols.push(symbol);
    append(module.byName, symbol.name, symbol);
  }
  return module;
}
