import fs from 'node:fs';
import path from 'node:path';
import { isFile } from '../../shared/is-file.js';
import { isFolder } from '../../shared/is-folder.js';
import { MARK } from './clients.js';

export interface Change {
  file: string;
  /** `taken` is a file of the user's, where Ring would write its own. */
  action: 'write' | 'keep' | 'remove' | 'taken';
  content?: string;
}

/** What would leave `wanted` as the only files of Ring's in the folder. */
export function changesFor(folder: string, wanted: Record<string, string>): Change[] {
  const present = isFolder(folder) ? fs.readdirSync(folder).filter((name) => /^ring[.-]/.test(name)) : [];
  return [...new Set([...Object.keys(wanted), ...present])].flatMap((name): Change[] => {
    const file = path.join(folder, name);
    const content = wanted[name];
    if (!fs.lstatSync(file, { throwIfNoEntry: false })) return [{ file, action: 'write', content }];
    const now = isFile(file) ? fs.readFileSync(file, 'utf8') : '';
    if (!now.split('\n', 1)[0]?.includes(MARK)) return content === undefined ? [] : [{ file, action: 'taken' }];
    return [{ file, action: content === undefined ? 'remove' : now === content ? 'keep' : 'write', content }];
  });
}
