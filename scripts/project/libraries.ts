import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../shared/errors.js';
import { isFolder } from '../shared/is-folder.js';
import { Folder } from './ecosystems/ecosystem.js';
import { ecosystemNamed } from './ecosystems/index.js';

/** Gives the libraries that an ecosystem's nearest manifest above a file names, reading each folder once. */
export function libraryReader(root: string): (file: string, ecosystem: string) => string[] {
  const known = new Map<string, string[]>();
  const inFolder = (folder: Folder | undefined, name: string): string[] => {
    const ecosystem = ecosystemNamed(name);
    if (!folder || !ecosystem) return [];
    const key = `${name} ${folder.dir}`;
    const hasManifest = (): boolean => isFolder(folder.path) && fs.readdirSync(folder.path).some((file) => ecosystem.manifest.test(file));
    try {
      known.set(key, known.get(key) ?? (hasManifest() ? (ecosystem.libraries?.(folder) ?? []) : inFolder(folder.upwards()[1], name)));
    } catch (error) {
      // A manifest that cannot be read is for the compiler to report.
      if (!(error instanceof InputError)) throw error;
    }
    return known.get(key) ?? [];
  };
  return (file, ecosystem) => inFolder(new Folder(root, path.posix.dirname(file)), ecosystem);
}
