import fs from 'node:fs';
import path from 'node:path';
import { pluginFolders } from './install.js';
import { isFolder } from './is-folder.js';

export interface InstalledPlugin {
  /** Its name in the marketplace. */
  entry: string;
  dir: string;
}

const ENTRIES = ['ring-default', 'ring-dev-team', 'ring-pm-team'];

/** Ring's plugins beside this one. Where a client keeps a folder for each version, this one's version is preferred. */
export function installedPlugins(): InstalledPlugin[] {
  const folders = pluginFolders();
  return folders.flatMap((folder, index) => {
    if (!isFolder(folder)) return [];
    const inside = (): string[] => [path.basename(folders[0] ?? ''), ...fs.readdirSync(folder).sort().reverse()];
    const hasAgents = (dir: string): boolean => isFolder(path.join(dir, 'agents'));
    const dir = hasAgents(folder)
      ? folder
      : inside()
          .map((version) => path.join(folder, version))
          .find(hasAgents);
    return dir ? [{ entry: ENTRIES[index] ?? '', dir }] : [];
  });
}
