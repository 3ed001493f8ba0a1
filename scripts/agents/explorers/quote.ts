import fs from 'node:fs';
import path from 'node:path';
import { isFile } from '../../shared/is-file.js';
import { s, type Infer } from '../../shared/schema.js';
import { MAX_SOURCE_BYTES } from '../../code/syntax/source-files.js';
import { decodeSource } from '../../shared/text-file.js';
import { isInside, relativePath } from '../../shared/workspace.js';

export const citationSchema = s.object({ file: s.text(), line: s.integer({ minimum: 1 }), quote: s.text() });
export type Citation = Infer<typeof citationSchema>;

const squeeze = (text: string): string => text.replace(/\s+/g, '');

/**
 * Where a quote really is, or else why it is refused. White space may differ and the line may be off, because models
 * miscount; the nearest occurrence wins.
 */
export function locateQuote(root: string, { file: named, line, quote }: Citation): { file: string; line: number } | string {
  const file = relativePath(root, named.replaceAll('\\', '/'));
  const absolute = path.join(root, file);
  if (!isInside(root, file) || /^\.(ring|git)\//.test(file)) return "the file is not one of the project's";
  if (file.includes('\0') || !isFile(absolute)) return 'there is no such file';
  if (!isInside(fs.realpathSync(root), fs.realpathSync(absolute))) return "the file is not one of the project's";
  const text = fs.statSync(absolute).size > 4 * MAX_SOURCE_BYTES ? undefined : decodeSource(fs.readFileSync(absolute));
  if (text === undefined) return 'the file is binary or too large';
  const wanted = squeeze(quote);
  if (!/[\p{L}\p{N}]/u.test(wanted)) return 'the quote has no word in it';
  const lines = text.split('\n').map(squeeze);
  const whole = lines.join('');
  let nearest: number | undefined;
  let [row, rowEnd] = [0, 0];
  for (let at = whole.indexOf(wanted); at >= 0; at = whole.indexOf(wanted, at + 1)) {
    while (rowEnd <= at) rowEnd += lines[row++]?.length ?? Infinity;
    if (nearest === undefined || Math.abs(row - line) < Math.abs(nearest - line)) nearest = row;
  }
  return nearest === undefined ? 'the quote is not in the file' : { file, line: nearest };
}
