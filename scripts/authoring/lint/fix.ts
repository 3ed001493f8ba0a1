import fs from 'node:fs';
import { writeAtomic } from '../../shared/atomic-file.js';
import { groupBy } from '../../shared/group-by.js';
import { floorIndex } from './offsets.js';
import { contains } from './model/paths.js';
import { decode } from './model/source.js';
import type { Workspace } from './model/types.js';
import type { Edit } from './model/edit.js';
import type { Autofix } from './rule.js';

/** Applies what does not overlap, and returns how many fixes that was. The caller lints again for the rest. */
export function applyFixes(fixes: { file: string; autofix: Autofix }[], { sourceAt, top }: Workspace): number {
  let applied = 0;
  // A file that has two names is fixed once, and one that a symlink reaches outside the repository is left alone.
  const isOwn = (file: string): boolean => contains(top, fs.realpathSync(file));
  for (const [real, own] of groupBy(
    fixes.filter(({ file }) => isOwn(file)),
    ({ file }) => fs.realpathSync(file),
  )) {
    const source = sourceAt(own[0]?.file ?? real);
    const edits: Edit[] = [];
    for (const { autofix } of own) {
      if (typeof autofix === 'string') continue;
      if ('start' in autofix) edits.push(autofix);
      else if (isOwn(autofix.makeExecutable)) {
        fs.chmodSync(autofix.makeExecutable, fs.statSync(autofix.makeExecutable).mode | 0o111);
        applied++;
      }
    }
    if (own.some(({ autofix }) => autofix === 'save-as-utf8')) {
      rewrite(real, source.crOnly ? source.text : decode(fs.readFileSync(real)).raw.replace(/^\uFEFF/, ''));
      applied++;
    } else if (edits.length > 0 && source.encoding === 'utf-8') applied += editFile(real, edits);
  }
  return applied;
}

/** Edits a UTF-8 file in place, keeping its byte-order mark and line ends. Returns how many edits did not overlap. */
export function editFile(file: string, edits: Edit[]): number {
  const raw = fs.readFileSync(file, 'utf8');
  const bom = raw.startsWith('\uFEFF') ? 1 : 0;
  // For each CRLF, the first offset in the rules' text that lies past it.
  const pastReturns = [0, ...Array.from(raw.matchAll(/\r\n/g), ({ index }, before) => index - bom - before + 1)];
  const rawOffset = (offset: number): number => offset + bom + floorIndex(pastReturns, offset);
  let [result, done, applied] = ['', 0, 0];
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    const [start, end] = [rawOffset(edit.start), rawOffset(edit.end)];
    if (start < done) continue;
    result += raw.slice(done, start) + (raw.slice(start, end).includes('\r\n') ? edit.text.replaceAll('\n', '\r\n') : edit.text);
    [done, applied] = [end, applied + 1];
  }
  rewrite(fs.realpathSync(file), result + raw.slice(done));
  return applied;
}

function rewrite(file: string, content: string): void {
  const { mode } = fs.statSync(file);
  writeAtomic(file, content);
  fs.chmodSync(file, mode);
}
