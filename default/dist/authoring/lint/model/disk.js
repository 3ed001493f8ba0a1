// Generated from scripts/authoring/lint/model/disk.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { isFolder } from "../../../shared/is-folder.js";
import { memoized } from "../caches.js";
import { contains } from "./paths.js";
const fold = (name) => name.normalize().toLowerCase();
export function openDisk(root) {
  const entries = memoized((dir) => {
    try {
      return fs.readdirSync(dir, { withFileTypes: true }).sort((a, b) => a.name < b.name ? -1 : 1);
    } catch {
      return [];
    }
  });
  const byName = memoized((dir) => new Map(entries(dir).map((entry) => [entry.name, entry])));
  const byFoldedName = memoized((dir) => new Map(entries(dir).map((entry) => [fold(entry.name), entry])));
  const find = memoized((file) => {
    if (contains(file, root) || file === path.dirname(file)) return file;
    const dir = file.length > 4096 ? void 0 : find(path.dirname(file));
    if (dir === void 0) return void 0;
    const entry = byName(dir).get(path.basename(file)) ?? byFoldedName(dir).get(fold(path.basename(file)));
    const found = entry && (dir.endsWith(path.sep) ? dir : dir + path.sep) + entry.name;
    return found && entry.isSymbolicLink() && !fs.existsSync(found) ? void 0 : found;
  });
  return { root, entries, find, has: (file) => find(file) === file, isFolder };
}
