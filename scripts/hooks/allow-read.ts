import fs from 'node:fs';
import path from 'node:path';
import { pluginRoot } from '../shared/install.js';
import { findProjectRoot, isInside } from '../shared/workspace.js';
import { permission, type Handler } from './event.js';

/** Lifts the prompt for reading the three plugins' files and this project's `.ring/`. Links are followed first. */
export const handle: Handler = ({ tool_input: input, cwd }) => {
  const file = fs.realpathSync(path.resolve(cwd, input?.file_path ?? ''));
  const root = findProjectRoot(cwd);
  const folders = [...pluginFolders(), ...(root ? [path.join(fs.realpathSync(root), '.ring')] : [])];
  return folders.some((folder) => isInside(folder, file)) ? permission('allow', "One of Ring's own files.") : undefined;
};

/** An install has MARKETPLACE/ENTRY/VERSION; a checkout has the plugins side by side. */
function pluginFolders(): string[] {
  const own = fs.realpathSync(pluginRoot);
  const parent = path.dirname(own);
  if (path.basename(parent) === 'ring-default')
    return [own, ...['ring-dev-team', 'ring-pm-team'].map((entry) => path.join(parent, '..', entry))];
  const isCheckout = fs.existsSync(path.join(parent, '.claude-plugin', 'marketplace.json'));
  return [own, ...(isCheckout ? ['dev-team', 'pm-team'].map((folder) => path.join(parent, folder)) : [])];
}
