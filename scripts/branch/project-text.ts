import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../shared/errors.js';
import { decodeText } from '../shared/text-file.js';

const MAX_BYTES = 64 * 1024 * 1024;

/** Ring looks only for ASCII in these files (targets, version numbers), so one in a legacy code page reads as well as any. */
export function decodeLoosely(bytes: Buffer): string {
  try {
    return decodeText(bytes, 'text');
  } catch {
    return bytes.toString('latin1').replace(/\r\n?/g, '\n');
  }
}

/** Empty where there is no such file. */
export function projectText(folder: string, file: string): string {
  const full = path.join(folder, file);
  const stats = fs.existsSync(full) ? fs.statSync(full) : undefined;
  if (stats && stats.size > MAX_BYTES) throw new InputError(`${file} has ${stats.size} bytes; the limit is ${MAX_BYTES}.`);
  return stats?.isFile() ? decodeLoosely(fs.readFileSync(full)) : '';
}
