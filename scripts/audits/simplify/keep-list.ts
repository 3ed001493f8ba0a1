// The abstractions that are known to be needed. The team commits this file, so that no later run raises them again.
import fs from 'node:fs';
import path from 'node:path';
import { folderOf } from '../../code/scan/api.js';
import { writeJson } from '../../shared/atomic-file.js';
import { readVersioned } from '../../shared/format-version.js';
import { locateQuote } from '../../agents/explorers/api.js';
import { keepListSchema, type Kept } from './formats.js';

export const KEEP_FILE = 'docs/dev-simplify/keep.json';

export type Identity = Pick<Kept, 'name' | 'file'>;

/** No line is compared, and a Go declaration may move within its package. */
export function isSame(a: Identity, b: Identity): boolean {
  return a.name === b.name && (a.file === b.file || (a.file.endsWith('.go') && folderOf(a.file) === folderOf(b.file)));
}

export function readKeepList(root: string): Kept[] {
  const file = path.join(root, KEEP_FILE);
  if (!fs.existsSync(file)) return [];
  const { kept } = readVersioned(file, keepListSchema, 1, { label: KEEP_FILE });
  return kept.map((entry) => ({ ...entry, name: entry.name.trim(), file: path.posix.normalize(entry.file.trim().replaceAll('\\', '/')) }));
}

/** The entries whose evidence is still in the code. */
export function keptNow(root: string): Kept[] {
  return readKeepList(root).filter(({ evidence = [] }) => evidence.every((citation) => typeof locateQuote(root, citation) !== 'string'));
}

/** Keeping a type keeps its methods. */
export function isOnList(kept: Kept[], name: string, file: string): boolean {
  return kept.some((entry) => isSame(entry, { name, file }) || isSame(entry, { name: name.replace(/\.[^.]*$/, ''), file }));
}

/** Sorted, so that two branches that both add to it merge well. */
export function remember(root: string, entries: Kept[]): void {
  if (entries.length === 0) return;
  const kept = [...readKeepList(root).filter((old) => !entries.some((entry) => isSame(old, entry))), ...entries];
  kept.sort((a, b) => a.file.localeCompare(b.file, 'en') || a.name.localeCompare(b.name, 'en'));
  writeJson(path.join(root, KEEP_FILE), { format_version: 1, kept });
}
