import { isRecord } from '../../../shared/validate.js';
import { oncePer } from '../caches.js';
import { itemsOf, type DataPath, type Located } from './json.js';
import type { Plugin, Workspace } from './types.js';

export interface Server {
  protocol: 'mcp' | 'lsp';
  owner: Located;
  path: DataPath;
  name: string;
  config: unknown;
  plugin?: Plugin;
}

/** The MCP and LSP servers in files of their own, in manifests, and in a project's agents. */
export const serversIn = oncePer(({ manifests, plugins, parsed, inScope }: Workspace): Server[] => {
  const listed = (protocol: Server['protocol'], owner: Located, path: DataPath, table: unknown, plugin?: Plugin): Server[] =>
    Object.entries(isRecord(table) && inScope(owner.file) ? table : {})
      .filter(([name]) => name !== '$schema')
      .map(([name, config]) => ({ protocol, owner, path: [...path, name], name, config, plugin }));
  const inline = (protocol: Server['protocol'], owner: Located, plugin: Plugin): Server[] =>
    itemsOf(owner.data[`${protocol}Servers`], [`${protocol}Servers`]).flatMap(({ value, path }) =>
      listed(protocol, owner, path, value, plugin),
    );
  return [
    ...manifests.flatMap(({ json, type, plugin }) => {
      const isWrapped = type === 'project-mcp' || (type === 'mcp' && 'mcpServers' in json.data);
      if (isWrapped) return listed('mcp', json, ['mcpServers'], json.data.mcpServers, plugin);
      return type === 'mcp' || type === 'lsp' ? listed(type, json, [], json.data, plugin) : [];
    }),
    ...plugins.flatMap((plugin) =>
      plugin.declarations.flatMap((owner) => [...inline('mcp', owner, plugin), ...inline('lsp', owner, plugin)]),
    ),
    ...parsed.flatMap(({ kind, plugin, doc }) =>
      kind === 'agent' && plugin.type === 'project' ? inline('mcp', doc.frontmatter, plugin) : [],
    ),
  ];
});
