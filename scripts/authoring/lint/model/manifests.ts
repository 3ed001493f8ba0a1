import path from 'node:path';
import { declaredPaths } from './plugins.js';
import type { Store } from './store.js';
import type { Manifest, Marketplace, Plugin } from './types.js';

/** Every JSON file that the client reads. */
export function listManifests(marketplaces: Marketplace[], plugins: Plugin[], { root, files, jsonAt }: Store): Manifest[] {
  const present = new Set(files);
  const read = (type: Manifest['type'], plugin: Plugin | undefined, candidates: string[]): Manifest[] =>
    [...new Set(candidates)].filter((file) => present.has(file)).map((file) => ({ json: jsonAt(file), type, plugin }));
  const ofPlugins = plugins.flatMap((plugin) => {
    const own = (...names: string[]): string => [plugin.dir, ...names].join(path.sep);
    const declared = (key: string): string[] => declaredPaths(plugin, key).flatMap(({ file }) => (file.endsWith('.json') ? [file] : []));
    if (plugin.type === 'project') return read('settings', plugin, [own('settings.json'), own('settings.local.json')]);
    return [
      ...read('plugin', plugin, [own('.claude-plugin', 'plugin.json')]),
      ...read('hooks', plugin, [own('hooks', 'hooks.json'), ...declared('hooks')]),
      ...read('mcp', plugin, [own('.mcp.json'), ...declared('mcpServers')]),
      ...read('lsp', plugin, [own('.lsp.json'), ...declared('lspServers')]),
    ];
  });
  const projects = [root, ...plugins.filter(({ type }) => type === 'project').map(({ dir }) => path.dirname(dir))];
  const serverLists = projects
    .map((dir) => path.join(dir, '.mcp.json'))
    .filter((file) => !ofPlugins.some(({ json }) => json.file === file));
  return [
    ...marketplaces.map(({ json }): Manifest => ({ json, type: 'marketplace' })),
    ...ofPlugins,
    ...read('project-mcp', undefined, serverLists),
  ];
}
