// The libraries that ship in default/sweeps. Listing them needs no package.
import fs from 'node:fs';
import path from 'node:path';
import { pluginRoot } from '../../shared/install.js';

export function bundledFile(name: string): string {
  return path.join(pluginRoot, 'sweeps', `${name}.yaml`);
}

export function bundledLibraries(): string[] {
  return fs
    .readdirSync(path.join(pluginRoot, 'sweeps'))
    .flatMap((file) => /^(.+)\.yaml$/.exec(file)?.[1] ?? [])
    .sort();
}
