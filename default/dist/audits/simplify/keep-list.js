// Generated from scripts/audits/simplify/keep-list.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { folderOf } from "../../code/scan/api.js";
import { writeJson } from "../../shared/atomic-file.js";
import { readVersioned } from "../../shared/format-version.js";
import { locateQuote } from "../../agents/explorers/api.js";
import { keepListSchema } from "./formats.js";
export const KEEP_FILE = "docs/dev-simplify/keep.json";
export function isSame(a, b) {
  return a.name === b.name && (a.file === b.file || a.file.endsWith(".go") && folderOf(a.file) === folderOf(b.file));
}
export function readKeepList(root) {
  const file = path.join(root, KEEP_FILE);
  if (!fs.existsSync(file)) return [];
  const { kept } = readVersioned(file, keepListSchema, 1, { label: KEEP_FILE });
  return kept.map((entry) => ({ ...entry, name: entry.name.trim(), file: path.posix.normalize(entry.file.trim().replaceAll("\\", "/")) }));
}
export function keptNow(root) {
  return readKeepList(root).filter(({ evidence = [] }) => evidence.every((citation) => typeof locateQuote(root, citation) !== "string"));
}
export function isOnList(kept, name, file) {
  return kept.some((entry) => isSame(entry, { name, file }) || isSame(entry, { name: name.replace(/\.[^.]*$/, ""), file }));
}
export function remember(root, entries) {
  if (entries.length === 0) return;
  const kept = [...readKeepList(root).filter((old) => !entries.some((entry) => isSame(old, entry))), ...entries];
  kept.sort((a, b) => a.file.localeCompare(b.file, "en") || a.name.localeCompare(b.name, "en"));
  writeJson(path.join(root, KEEP_FILE), { format_version: 1, kept });
}
