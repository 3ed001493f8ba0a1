import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../../shared/errors.js';
import { isFolder } from '../../shared/is-folder.js';

export const PLANS_FOLDER = 'docs/pre-dev';

export function planNames(root: string): string[] {
  const dir = path.join(root, PLANS_FOLDER);
  return isFolder(dir)
    ? fs
        .readdirSync(dir)
        .filter((name) => isFolder(path.join(dir, name)))
        .sort()
    : [];
}

/** Such as `export-em-acao` for "Export em Ação". A script with no Latin form keeps its letters. */
export function slugOf(feature: string): string {
  const unaccented = feature
    .normalize('NFKD')
    .replace(/(?<=[a-z])\p{M}+/giu, '')
    .normalize('NFC');
  return unaccented
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '');
}

export function folderNameOf(feature: string): string {
  const name = slugOf(feature);
  if (!name || name.length > 60 || /^(con|prn|aux|nul|com\d|lpt\d)$/.test(name)) {
    throw new InputError(`"${feature.slice(0, 80)}" cannot be a folder name. Give a few words, such as csv-export.`);
  }
  return name;
}
