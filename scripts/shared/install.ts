import fs from 'node:fs';
import path from 'node:path';

const twoUp = path.join(import.meta.dirname, '..', '..');

/** The ring-default plugin's folder, whether this code runs from its build or from its source. */
export const pluginRoot: string = import.meta.filename.endsWith('.ts') ? path.join(twoUp, 'default') : twoUp;

export interface PluginPackage {
  version: string;
  dependencies: Record<string, string>;
}

export function pluginPackage(): PluginPackage {
  return JSON.parse(fs.readFileSync(path.join(pluginRoot, 'package.json'), 'utf8')) as PluginPackage;
}

export function isOffline(): boolean {
  return !['', '0', 'false'].includes(process.env.RING_OFFLINE ?? '');
}

/** While offline, the variables that keep the go command from downloading modules or a toolchain. */
export function offlineGoVariables(): NodeJS.ProcessEnv {
  return isOffline() ? { GOPROXY: 'off', GOTOOLCHAIN: 'local' } : {};
}

/** The three plugins' real folders. An install has MARKETPLACE/ENTRY/VERSION, or no VERSION; a checkout has the plugins side by side. */
export function pluginFolders(): string[] {
  const own = fs.realpathSync.native(pluginRoot);
  const parent = path.dirname(own);
  const installed = [parent, own].find((dir) => path.basename(dir) === 'ring-default');
  if (installed) return [own, ...['ring-dev-team', 'ring-pm-team'].map((entry) => path.join(installed, '..', entry))];
  const isCheckout = fs.existsSync(path.join(parent, '.claude-plugin', 'marketplace.json'));
  return [own, ...(isCheckout ? ['dev-team', 'pm-team'].map((folder) => path.join(parent, folder)) : [])];
}
