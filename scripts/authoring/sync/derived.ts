import fs from 'node:fs';
import path from 'node:path';
import { configSchema } from '../../project/config.js';
import { schemaFile, type Derive, type Derived } from '../../shared/derived.js';
import { readJson } from '../../shared/text-file.js';
import { catalog } from './catalog.js';
import { PLUGIN_FOLDERS } from './files.js';

interface Manifest {
  version: string;
  license: string;
  engines: object;
  dependencies: Record<string, string>;
}

interface Lockfile {
  lockfileVersion: number;
  packages: Record<string, { dev?: boolean; optional?: boolean; devOptional?: boolean }>;
}

export const derive: Derive = async (root) => [
  { region: 'catalog', content: await catalog(root) },
  schemaFile('config', 'Ring project configuration (.ring/config.json)', configSchema),
  ...pluginPackageFiles(root),
  ...PLUGIN_FOLDERS.map((plugin) => ({ file: `${plugin}/LICENSE`, content: fs.readFileSync(path.join(root, 'LICENSE'), 'utf8') })),
];

/**
 * The plugin installs the very versions that the checkout's tests ran with, less the development packages and the optional ones,
 * which only the language server needs.
 */
function pluginPackageFiles(root: string): Derived[] {
  const { version, license, engines, dependencies } = readJson(path.join(root, 'package.json')) as Manifest;
  const { lockfileVersion, packages } = readJson(path.join(root, 'package-lock.json')) as Lockfile;
  const own = { name: 'ring-default', version, license, dependencies, engines };
  const needed = Object.entries(packages).filter(
    ([folder, { dev, optional, devOptional }]) => folder !== '' && !(dev || optional || devOptional),
  );
  const documents = {
    'default/package.json': { ...own, private: true, type: 'module' },
    'default/package-lock.json': {
      name: own.name,
      version,
      lockfileVersion,
      requires: true,
      packages: { '': own, ...Object.fromEntries(needed) },
    },
  };
  return Object.entries(documents).map(([file, document]) => ({ file, content: `${JSON.stringify(document, null, 2)}\n` }));
}
