// Generated from scripts/authoring/lint/model/manifests.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { declaredPaths } from "./plugins.js";
export function listManifests(marketplaces, plugins, { root, files, jsonAt }) {
  const present = new Set(files);
  const read = (type, plugin, candidates) => [...new Set(candidates)].filter((file) => present.has(file)).map((file) => ({ json: jsonAt(file), type, plugin }));
  const ofPlugins = plugins.flatMap((plugin) => {
    const own = (...names) => [plugin.dir, ...names].join(path.sep);
    const declared = (key) => declaredPaths(plugin, key).flatMap(({ file }) => file.endsWith(".json") ? [file] : []);
    if (plugin.type === "project") return read("settings", plugin, [own("settings.json"), own("settings.local.json")]);
    return [
      ...read("plugin", plugin, [own(".claude-plugin", "plugin.json")]),
      ...read("hooks", plugin, [own("hooks", "hooks.json"), ...declared("hooks")]),
      ...read("mcp", plugin, [own(".mcp.json"), ...declared("mcpServers")]),
      ...read("lsp", plugin, [own(".lsp.json"), ...declared("lspServers")])
    ];
  });
  const projects = [root, ...plugins.filter(({ type }) => type === "project").map(({ dir }) => path.dirname(dir))];
  const serverLists = projects.map((dir) => path.join(dir, ".mcp.json")).filter((file) => !ofPlugins.some(({ json }) => json.file === file));
  return [
    ...marketplaces.map(({ json }) => ({ json, type: "marketplace" })),
    ...ofPlugins,
    ...read("project-mcp", void 0, serverLists)
  ];
}
