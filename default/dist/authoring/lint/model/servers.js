// Generated from scripts/authoring/lint/model/servers.ts by `npm run compile`. Do not edit.
import { isRecord } from "../../../shared/validate.js";
import { oncePer } from "../caches.js";
import { itemsOf } from "./json.js";
export const serversIn = oncePer(({ manifests, plugins, parsed, inScope }) => {
  const listed = (protocol, owner, path, table, plugin) => Object.entries(isRecord(table) && inScope(owner.file) ? table : {}).filter(([name]) => name !== "$schema").map(([name, config]) => ({ protocol, owner, path: [...path, name], name, config, plugin }));
  const inline = (protocol, owner, plugin) => itemsOf(owner.data[`${protocol}Servers`], [`${protocol}Servers`]).flatMap(
    ({ value, path }) => listed(protocol, owner, path, value, plugin)
  );
  return [
    ...manifests.flatMap(({ json, type, plugin }) => {
      const isWrapped = type === "project-mcp" || type === "mcp" && "mcpServers" in json.data;
      if (isWrapped) return listed("mcp", json, ["mcpServers"], json.data.mcpServers, plugin);
      return type === "mcp" || type === "lsp" ? listed(type, json, [], json.data, plugin) : [];
    }),
    ...plugins.flatMap(
      (plugin) => plugin.declarations.flatMap((owner) => [...inline("mcp", owner, plugin), ...inline("lsp", owner, plugin)])
    ),
    ...parsed.flatMap(
      ({ kind, plugin, doc }) => kind === "agent" && plugin.type === "project" ? inline("mcp", doc.frontmatter, plugin) : []
    )
  ];
});
