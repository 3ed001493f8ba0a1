import path from 'node:path';
import { groupBy } from '../../../shared/group-by.js';
import { oncePer } from '../caches.js';
import { textField } from '../model/json.js';
import { isHistory, stem } from '../model/paths.js';
import type { Component, Doc, Marketplace, Plugin, Workspace } from '../model/types.js';
import { metaOf, workflowFiles } from '../model/workflows.js';
import { mentionsIn, type Mention } from './mentions.js';
import { isPlaceholderName } from './placeholders.js';

const BUILT_IN_AGENTS = ['general-purpose', 'explore', 'plan', 'claude', 'statusline-setup', 'claude-code-guide', 'bash', 'fork'];
const BUILT_IN_SKILLS = `batch claude-api code-review compact dataviz debug deep-research fewer-permission-prompts init loop review run
  schedule security-review simplify update-config verify`.split(/\s+/);

/** The names that one marketplace, or one plugin on its own, provides. */
export interface Catalog {
  plugins: Plugin[];
  /** By the name in plugin.json, and by the entry's name, which people mistake for it. */
  namespaces: Set<string>;
  /** By name without the namespace, in lower case. */
  byName: Map<string, Component[]>;
}

export interface Resolution extends Mention {
  catalog: Catalog;
  namespace?: string;
  bareName: string;
  /** What the mention reaches. Empty when it fails. */
  reached: Component[];
  /** What has the bare name, in any plugin and of any kind. */
  namesakes: Component[];
}

function catalogOf(plugins: Plugin[]): Catalog {
  const named = plugins
    .flatMap(({ components }) => components)
    .flatMap((component) => component.names.map((name) => ({ name, component })));
  const groups = groupBy(named, ({ name }) => name.toLowerCase());
  return {
    plugins,
    namespaces: new Set(plugins.filter(({ type }) => type === 'plugin').flatMap(({ name, namespace }) => [name, namespace])),
    byName: new Map([...groups].map(([name, same]) => [name, same.map(({ component }) => component)])),
  };
}

const catalogOfOwner = oncePer((owner: Marketplace | Plugin) => catalogOf('plugins' in owner ? owner.plugins : [owner]));

/** The names that this file can use. */
export function catalogFor({ plugin, marketplace }: Doc): Catalog {
  const owner = plugin?.marketplace ?? plugin ?? marketplace;
  return owner ? catalogOfOwner(owner) : catalogOf([]);
}

export function fits({ wants }: Mention, { kind }: Component): boolean {
  return wants === 'any' || (wants === 'agent') === (kind === 'agent');
}

/** Every mention that is this marketplace's to answer for. Built-in names, placeholders and other people's namespaces are left out. */
export const resolutions = oncePer((workspace: Workspace): Resolution[] => {
  const componentFiles = new Set(workspace.components.map(({ doc }) => doc.file));
  return workspace.docs.flatMap((doc) => {
    // A skill that stands alone cannot tell what is installed beside it.
    if (!doc.marketplace && (!doc.plugin || (doc.plugin.type === 'loose' && doc.plugin.namespace === ''))) return [];
    const catalog = catalogFor(doc);
    const mentions = mentionsIn(doc, catalog.namespaces, componentFiles.has(doc.file));
    if (mentions.length === 0 || (!doc.isPrompt && isHistory(workspace.label(doc.file)))) return [];
    return mentions.flatMap((mention) => resolve(mention, catalog, workspace) ?? []);
  });
});

function resolve(mention: Mention, catalog: Catalog, workspace: Workspace): Resolution | undefined {
  const [, namespace, separator, bareName = mention.name] = /^([\w-]+)(::?)(.+)$/.exec(mention.name) ?? [];
  const lower = bareName.toLowerCase();
  if (namespace === undefined ? isBuiltIn(lower, mention) : !catalog.namespaces.has(namespace)) return undefined;
  const namesakes = catalog.byName.get(lower) ?? [];
  const isReached = (component: Component): boolean => {
    if (!fits(mention, component)) return false;
    if (namespace !== undefined) return separator === ':' && component.plugin.namespace === namespace;
    // The Agent tool wants the full name of a plugin's agent.
    return component.kind !== 'agent' || component.plugin.type !== 'plugin' || mention.form !== 'dispatch';
  };
  const reached = namesakes.filter(isReached);
  if (namesakes.length === 0 && isPlaceholderName(bareName)) return undefined;
  const owners =
    reached.length === 0 && mention.wants !== 'agent' ? catalog.plugins.filter((plugin) => plugin.namespace === namespace) : [];
  if (owners.some((plugin) => otherNames(plugin, workspace).includes(bareName))) return undefined;
  return { ...mention, catalog, namespace, bareName, reached, namesakes };
}

function isBuiltIn(name: string, { wants }: Mention): boolean {
  return (wants !== 'skill' && BUILT_IN_AGENTS.includes(name)) || (wants !== 'agent' && BUILT_IN_SKILLS.includes(name));
}

/** What else goes by `plugin:name`: workflows, output styles, servers, and commands that a manifest spells out. */
function otherNames(plugin: Plugin, workspace: Workspace): string[] {
  const [{ dir, declarations }, { disk, jsonAt, docAt, sourceAt }] = [plugin, workspace];
  const filesIn = (folder: string): string[] => disk.entries(path.join(dir, folder)).map(({ name }) => path.join(dir, folder, name));
  const servers = disk.has(path.join(dir, '.mcp.json')) ? jsonAt(path.join(dir, '.mcp.json')).data : {};
  const maps = [servers, servers.mcpServers, ...declarations.flatMap(({ data }) => [data.commands, data.mcpServers])];
  return [
    ...[...filesIn('workflows'), ...filesIn('output-styles')].map(stem),
    ...workflowFiles(plugin, workspace).flatMap((file) => metaOf(sourceAt(file)).texts.get('name') ?? []),
    ...filesIn('output-styles').flatMap((file) => textField(docAt(file).frontmatter, 'name') ?? []),
    ...maps.flatMap((map) => (typeof map === 'object' && map !== null ? Object.keys(map) : [])),
  ];
}
