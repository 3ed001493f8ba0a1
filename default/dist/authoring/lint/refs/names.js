// Generated from scripts/authoring/lint/refs/names.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { groupBy } from "../../../shared/group-by.js";
import { oncePer } from "../caches.js";
import { textField } from "../model/json.js";
import { isHistory, stem } from "../model/paths.js";
import { metaOf, workflowFiles } from "../model/workflows.js";
import { mentionsIn } from "./mentions.js";
import { isPlaceholderName } from "./placeholders.js";
const BUILT_IN_AGENTS = ["general-purpose", "explore", "plan", "claude", "statusline-setup", "claude-code-guide", "bash", "fork"];
const BUILT_IN_SKILLS = `batch claude-api code-review compact dataviz debug deep-research fewer-permission-prompts init loop review run
  schedule security-review simplify update-config verify`.split(/\s+/);
function catalogOf(plugins) {
  const named = plugins.flatMap(({ components }) => components).flatMap((component) => component.names.map((name) => ({ name, component })));
  const groups = groupBy(named, ({ name }) => name.toLowerCase());
  return {
    plugins,
    namespaces: new Set(plugins.filter(({ type }) => type === "plugin").flatMap(({ name, namespace }) => [name, namespace])),
    byName: new Map([...groups].map(([name, same]) => [name, same.map(({ component }) => component)]))
  };
}
const catalogOfOwner = oncePer((owner) => catalogOf("plugins" in owner ? owner.plugins : [owner]));
export function catalogFor({ plugin, marketplace }) {
  const owner = plugin?.marketplace ?? plugin ?? marketplace;
  return owner ? catalogOfOwner(owner) : catalogOf([]);
}
export function fits({ wants }, { kind }) {
  return wants === "any" || wants === "agent" === (kind === "agent");
}
export const resolutions = oncePer((workspace) => {
  const componentFiles = new Set(workspace.components.map(({ doc }) => doc.file));
  return workspace.docs.flatMap((doc) => {
    if (!doc.marketplace && (!doc.plugin || doc.plugin.type === "loose" && doc.plugin.namespace === "")) return [];
    const catalog = catalogFor(doc);
    const mentions = mentionsIn(doc, catalog.namespaces, componentFiles.has(doc.file));
    if (mentions.length === 0 || !doc.isPrompt && isHistory(workspace.label(doc.file))) return [];
    return mentions.flatMap((mention) => resolve(mention, catalog, workspace) ?? []);
  });
});
function resolve(mention, catalog, workspace) {
  const [, namespace, separator, bareName = mention.name] = /^([\w-]+)(::?)(.+)$/.exec(mention.name) ?? [];
  const lower = bareName.toLowerCase();
  if (namespace === void 0 ? isBuiltIn(lower, mention) : !catalog.namespaces.has(namespace)) return void 0;
  const namesakes = catalog.byName.get(lower) ?? [];
  const isReached = (component) => {
    if (!fits(mention, component)) return false;
    if (namespace !== void 0) return separator === ":" && component.plugin.namespace === namespace;
    return component.kind !== "agent" || component.plugin.type !== "plugin" || mention.form !== "dispatch";
  };
  const reached = namesakes.filter(isReached);
  if (namesakes.length === 0 && isPlaceholderName(bareName)) return void 0;
  const owners = reached.length === 0 && mention.wants !== "agent" ? catalog.plugins.filter((plugin) => plugin.namespace === namespace) : [];
  if (owners.some((plugin) => otherNames(plugin, workspace).includes(bareName))) return void 0;
  return { ...mention, catalog, namespace, bareName, reached, namesakes };
}
function isBuiltIn(name, { wants }) {
  return wants !== "skill" && BUILT_IN_AGENTS.includes(name) || wants !== "agent" && BUILT_IN_SKILLS.includes(name);
}
function otherNames(plugin, workspace) {
  const [{ dir, declarations }, { disk, jsonAt, docAt, sourceAt }] = [plugin, workspace];
  const filesIn = (folder) => disk.entries(path.join(dir, folder)).map(({ name }) => path.join(dir, folder, name));
  const servers = disk.has(path.join(dir, ".mcp.json")) ? jsonAt(path.join(dir, ".mcp.json")).data : {};
  const maps = [servers, servers.mcpServers, ...declarations.flatMap(({ data }) => [data.commands, data.mcpServers])];
  return [
    ...[...filesIn("workflows"), ...filesIn("output-styles")].map(stem),
    ...workflowFiles(plugin, workspace).flatMap((file) => metaOf(sourceAt(file)).texts.get("name") ?? []),
    ...filesIn("output-styles").flatMap((file) => textField(docAt(file).frontmatter, "name") ?? []),
    ...maps.flatMap((map) => typeof map === "object" && map !== null ? Object.keys(map) : [])
  ];
}
