import path from 'node:path';
import { isRecord } from '../../../shared/validate.js';
import { itemsOf, partOf, textField, type DataPath, type Located } from './json.js';
import { below, contains } from './paths.js';
import type { Store } from './store.js';
import type { Marketplace, Plugin } from './types.js';
import { spelt } from './values.js';

export function findPlugins(store: Store, isAside: (dir: string) => boolean): { marketplaces: Marketplace[]; plugins: Plugin[] } {
  const { root, files } = store;
  const holding = (name: string): string[] => {
    const ending = path.join(path.sep, '.claude-plugin', name);
    return files
      .filter((file) => file.endsWith(ending))
      .map((file) => file.slice(0, -ending.length) || path.sep)
      .filter((dir) => !isAside(dir));
  };
  const marketplaces = holding('marketplace.json').map((dir) => readMarketplace(dir, store));
  const plugins = marketplaces.flatMap((marketplace) => marketplace.plugins);
  const taken = new Set(plugins.map(({ dir }) => dir));
  const add = (type: Plugin['type'], dir: string): void => {
    if (!taken.has(dir)) plugins.push(newPlugin(type, dir, store));
    taken.add(dir);
  };
  for (const dir of holding('plugin.json')) add('plugin', dir);
  for (const file of files.filter((name) => name.includes(`${path.sep}.claude${path.sep}`))) {
    const [dir] = /^.*[\\/]\.claude(?=[\\/])/.exec(file) ?? [];
    if (dir !== undefined && contains(root, dir) && !taken.has(dir) && !isAside(dir)) add('project', dir);
  }
  const isComponent = (file: string): boolean =>
    /^(skills\/.+\/skill\.md|(agents|commands)\/[^/]+\.md|hooks\/hooks\.json)$/i.test(below(root, file));
  if (!marketplaces.some(({ dir }) => dir === root) && files.some(isComponent)) add('loose', root);
  return { marketplaces, plugins };
}

function readMarketplace(dir: string, store: Store): Marketplace {
  const json = store.jsonAt(path.join(dir, '.claude-plugin', 'marketplace.json'));
  const entries = itemsOf(json.data.plugins, ['plugins']).flatMap(({ value, path: at }) =>
    isRecord(value) ? [partOf(json, at, value)] : [],
  );
  const marketplace: Marketplace = { dir, json, entries, plugins: [] };
  for (const entry of entries) {
    const source = sourceFolder(marketplace, entry);
    const found = source !== undefined && contains(dir, source) ? store.disk.find(source) : undefined;
    if (found !== undefined && store.disk.isFolder(found))
      marketplace.plugins.push({ ...newPlugin('plugin', found, store, entry), marketplace });
  }
  return marketplace;
}

/** A source with no `/` lies under `metadata.pluginRoot`, where the marketplace sets one. */
export function bareSourceRoot({ json: { data } }: Marketplace, source: string): string | undefined {
  return isRecord(data.metadata) && /^[^./][^/]*$/.test(source) ? textField({ data: data.metadata }, 'pluginRoot') : undefined;
}

/** Undefined for a plugin that is fetched from elsewhere. */
export function sourceFolder(marketplace: Marketplace, { data: { source } }: Located): string | undefined {
  return typeof source === 'string' ? path.resolve(marketplace.dir, bareSourceRoot(marketplace, source) ?? '', source) : undefined;
}

function newPlugin(type: Plugin['type'], dir: string, { disk, jsonAt }: Store, entry?: Located): Plugin {
  const file = path.join(dir, '.claude-plugin', 'plugin.json');
  const manifest = disk.has(file) ? jsonAt(file) : undefined;
  const [ownName, entryName] = [manifest, entry].map((declaration) => declaration && textField(declaration, 'name'));
  const name = entryName ?? ownName ?? path.basename(dir);
  const declarations = [manifest, entry].filter((declaration) => declaration !== undefined);
  return { type, dir, name, namespace: type === 'project' ? '' : (ownName ?? name), manifest, entry, declarations, components: [] };
}

export interface DeclaredPath {
  declaration: Located;
  path: DataPath;
  written: string;
  file: string;
}

/** The paths that the manifest and the entry give under a key such as `agents`. */
export function declaredPaths(plugin: Plugin, key: string, section?: 'experimental'): DeclaredPath[] {
  if (!plugin.declarations.some(({ data }) => (section ?? key) in data)) return [];
  return plugin.declarations.flatMap((declaration) => {
    const holder = section ? declaration.data[section] : declaration.data;
    return itemsOf(isRecord(holder) ? holder[key] : undefined, section ? [section, key] : [key]).flatMap(({ value, path: at }) =>
      typeof value === 'string' ? [{ declaration, path: at, written: value, file: path.resolve(plugin.dir, value) }] : [],
    );
  });
}

interface Dependency {
  name: string;
  marketplace?: string;
  path: DataPath;
}

export function dependenciesIn(declaration: Located, key = 'dependencies'): Dependency[] {
  return itemsOf(declaration.data[key], [key]).flatMap(({ value, path: at }) => {
    const [name, marketplace] = isRecord(value) ? [value.name, value.marketplace] : spelt(value).split('@');
    const isMarketplace = typeof marketplace === 'string' && /^[a-z]/i.test(marketplace);
    return typeof name === 'string' ? [{ name, marketplace: isMarketplace ? marketplace : undefined, path: at }] : [];
  });
}

/** Whether it is on a plugin of this marketplace, which it may name or leave out. */
export function isWithin(own: Marketplace | undefined, { marketplace }: Dependency): boolean {
  return marketplace === undefined || marketplace === own?.json.data.name;
}

/** The plugin, and all of its marketplace that is installed along with it. */
export function installedWith(plugin: Plugin): Set<Plugin> {
  const installed = new Set([plugin]);
  for (const member of installed) {
    const names = member.declarations
      .flatMap((declaration) => dependenciesIn(declaration))
      .filter((dependency) => isWithin(plugin.marketplace, dependency))
      .map(({ name }) => name);
    for (const other of plugin.marketplace?.plugins ?? []) if (names.includes(other.name)) installed.add(other);
  }
  return installed;
}

export function versionOf(plugin: Plugin): string | undefined {
  return plugin.declarations.map((declaration) => textField(declaration, 'version')).find(Boolean);
}
