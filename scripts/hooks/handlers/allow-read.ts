import fs from 'node:fs';
import path from 'node:path';
import { pluginFolders } from '../../shared/install.js';
import { findProjectRoot, isInside } from '../../shared/workspace.js';
import type { Handler } from '../events.js';

/** Skips the prompt for reading the three plugins' files and this project's `.ring/`. Links are followed first. */
export const handle: Handler<'read'> = ({ file: named, cwd }) => {
  const file = fs.realpathSync.native(path.resolve(cwd, named));
  const root = findProjectRoot(cwd);
  const folders = [...pluginFolders(), ...(root ? [path.join(fs.realpathSync.native(root), '.ring')] : [])];
  return folders.some((folder) => isInside(folder, file)) ? { kind: 'allow', reason: "One of Ring's own files." } : undefined;
};
