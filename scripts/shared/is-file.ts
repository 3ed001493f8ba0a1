import fs from 'node:fs';

/** False for any path that cannot be read, where `statSync` alone would throw. */
export function isFile(file: string): boolean {
  return fs.existsSync(file) && fs.statSync(file).isFile();
}
