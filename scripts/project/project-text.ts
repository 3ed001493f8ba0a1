import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../shared/errors.js';
import { decodeSource } from '../shared/text-file.js';

const MAX_BYTES = 64 * 1024 * 1024;

/** Empty where there is no such text file. Ring looks only for ASCII here (targets, versions), so a legacy code page does no harm. */
export function projectText(folder: string, file: string): string {
  const full = path.join(folder, file);
  const stats = fs.existsSync(full) ? fs.statSync(full) : undefined;
  if (stats && stats.size > MAX_BYTES) throw new InputError(`${file} has ${stats.size} bytes; the limit is ${MAX_BYTES}.`);
  return (stats?.isFile() && decodeSource(fs.readFileSync(full))) || '';
}
