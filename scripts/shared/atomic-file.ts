import fs from 'node:fs';
import path from 'node:path';
import { InputError, messageOf } from './errors.js';

/** Leaves the old content or the new, never a part, however the process ends. Makes missing folders. */
export function writeAtomic(file: string, content: string | Uint8Array): void {
  const temporary = `${file}.${process.pid}.ring-tmp`;
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(temporary, content, { flush: true });
    fs.renameSync(temporary, file);
  } catch (error) {
    if (fs.existsSync(temporary)) fs.rmSync(temporary, { recursive: true });
    throw new InputError(`Cannot write ${file}: ${messageOf(error)}. The file is as it was.`);
  }
}

export function writeJson(file: string, value: unknown): void {
  writeAtomic(file, `${JSON.stringify(value, null, 2)}\n`);
}
