import path from 'node:path';
import { groupBy } from '../../../shared/group-by.js';
import { relativePath } from '../../../shared/workspace.js';
import { memoized } from '../caches.js';
import type { LintConfig } from '../config.js';
import { Markdown } from '../markdown/document.js';
import type { LintOptions } from '../types.js';
import { namesOf, placeComponents } from './components.js';
import { openDisk } from './disk.js';
import { readFrontmatter } from './frontmatter.js';
import { fileMatcher } from './ignore.js';
import { readJsonFile } from './json.js';
import { ancestors, below, contains, gitRootOf, isMarkdown } from './paths.js';
import { declaredPaths, findPlugins, type Reader } from './plugins.js';
import { readSource } from './source.js';
import type { Doc, Marketplace, Plugin, Workspace } from './types.js';
import { walk, type Symlink } from './walk.js';

/** Test data is often faulty on purpose. */
const FIXTURES = /(^|\/)((tests?|__tests__|evals?)\/(.*\/)?fixtures|__fixtures__|testdata)\//;
const FOR_PEOPLE = /^([^/]+$|(docs?|tests?|examples?|\.[^/]+)\/)|(^|\/)(README|CHANGELOG)[^/]*$/;

export function loadWorkspace(root: string, targets: string[], config: LintConfig, options: LintOptions): Workspace {
  const disk = openDisk(root);
  const { ignored, ...tree } = walk(root, targets, disk);
  const sourceAt = memoized(readSource);
  const jsonAt = memoized((file: string) => readJsonFile(sourceAt(file)));
  const reader = { root, files: tree.files, disk, jsonAt };
  const { marketplaces, plugins } = findPlugins(reader);
  const pluginsByDir = groupBy(plugins, ({ dir }) => dir);
  const upwards = memoized(ancestors);
  const pluginAt = (file: string): Plugin | undefined =>
    pluginsByDir.get(upwards(path.dirname(file)).find((dir) => pluginsByDir.has(dir)) ?? '')?.[0];
  const docAt = memoized((file: string): Doc => {
    const source = sourceAt(file);
    const frontmatter = readFrontmatter(source);
    const plugin = pluginAt(file);
    const marketplace = plugin?.marketplace ?? innermost(marketplaces, file);
    const isPrompt = plugin !== undefined && !FOR_PEOPLE.test(below(plugin.dir, file));
    return { file, source, frontmatter, markdown: new Markdown(source.text, frontmatter.bodyAt), plugin, marketplace, isPrompt };
  });

  const markdownFiles = tree.files.filter(isMarkdown);
  const filesUnder = rangesOf(markdownFiles);
  const claimed = new Set<string>();
  const addComponents = (plugin: Plugin): void => {
    for (const placement of placeComponents(plugin, filesUnder(plugin.dir))) {
      const doc = docAt(placement.file);
      if (!claimed.has(doc.file)) Object.assign(doc, { plugin, isPrompt: true });
      claimed.add(doc.file);
      plugin.components.push({ kind: placement.kind, plugin, doc, names: namesOf(placement, plugin, doc.frontmatter) });
    }
  };
  plugins.forEach(addComponents);
  // A skill folder in no plugin stands alone.
  for (const file of markdownFiles.filter((name) => /[\\/]skill\.md$/i.test(name))) {
    const holder = pluginAt(file);
    const isApart = holder?.type === 'loose' && holder.namespace !== '' && !/^(skills|commands|agents)\//.test(below(holder.dir, file));
    if (claimed.has(file) || (holder && !isApart)) continue;
    const dir = path.dirname(file);
    const skill: Plugin = { type: 'loose', dir, name: path.basename(dir), namespace: '', declarations: [], components: [] };
    plugins.push(skill);
    pluginsByDir.set(dir, [skill]);
    addComponents(skill);
  }

  const isLeftOut = fileMatcher(config.dir, config.ignore ?? []);
  const named = new Set(targets);
  const inScope = memoized((file: string) => {
    const target = named.has(file) ? file : upwards(path.dirname(file)).find((dir) => named.has(dir));
    return target !== undefined && !FIXTURES.test(below(target, file)) && !isLeftOut(file);
  });
  const belongs = (file: string): boolean => named.has(file) || (pluginAt(file) ?? innermost(marketplaces, file)) !== undefined;
  // AGENTS.md is often a symlink to CLAUDE.md beside it. One report is enough.
  const isAlias = ({ file, target = '' }: Symlink): boolean =>
    path.dirname(target) === path.dirname(file) && isMarkdown(target) && inScope(target);
  const aliases = new Set(tree.symlinks.filter(isAlias).map(({ file }) => file));
  const byFile = groupBy(
    plugins.flatMap((plugin) => plugin.components),
    ({ doc }) => doc.file,
  );
  const components = [...byFile].flatMap(([file, same]) => (inScope(file) ? same.slice(0, 1) : []));
  return {
    ...tree,
    root,
    top: gitRootOf(root) ?? root,
    disk,
    config,
    options,
    profile: options.profile ?? config.profile ?? 'claude-code',
    marketplaces,
    plugins,
    docs: markdownFiles.filter((file) => inScope(file) && belongs(file) && !aliases.has(file)).map(docAt),
    components,
    parsed: components.filter(({ doc }) => doc.frontmatter.state === 'read'),
    manifests: listManifests(marketplaces, plugins, reader),
    inScope,
    isGitIgnored: (file) => ignored.some((hidden) => contains(hidden, file)),
    isLoaded: (file) => claimed.has(file),
    sourceAt,
    jsonAt,
    docAt,
    pluginAt,
    label: (file) => relativePath(root, file),
  };
}

/** The walk lists a folder's files together, so each folder is one stretch of the list. */
function rangesOf(files: string[]): (dir: string) => string[] {
  const ranges = new Map<string, [number, number]>();
  files.forEach((file, index) => {
    for (let end = file.lastIndexOf(path.sep); end > 0; end = file.lastIndexOf(path.sep, end - 1)) {
      const range = ranges.get(file.slice(0, end));
      if (range) range[1] = index + 1;
      else ranges.set(file.slice(0, end), [index, index + 1]);
    }
  });
  return (dir) => (dir.endsWith(path.sep) ? files : files.slice(...(ranges.get(dir) ?? [0, 0])));
}

function innermost(marketplaces: Marketplace[], file: string): Marketplace | undefined {
  return marketplaces.filter(({ dir }) => contains(dir, file)).sort((a, b) => b.dir.length - a.dir.length)[0];
}

function listManifests(marketplaces: Marketplace[], plugins: Plugin[], { files, jsonAt }: Reader): Workspace['manifests'] {
  const present = new Set(files);
  const ofPlugin = (plugin: Plugin): Workspace['manifests'] => {
    const read = (type: Workspace['manifests'][number]['type'], ...names: string[]): Workspace['manifests'] =>
      [...new Set(names.map((name) => path.resolve(plugin.dir, name)))]
        .filter((file) => present.has(file))
        .map((file) => ({ json: jsonAt(file), type, plugin }));
    const declared = (key: string): string[] =>
      declaredPaths(plugin, key)
        .map(({ file }) => file)
        .filter((file) => file.endsWith('.json'));
    if (plugin.type === 'project') return read('settings', 'settings.json', 'settings.local.json');
    return [
      ...read('plugin', '.claude-plugin/plugin.json'),
      ...read('hooks', 'hooks/hooks.json', ...declared('hooks')),
      ...read('servers', '.mcp.json', '.lsp.json', ...declared('mcpServers'), ...declared('lspServers')),
    ];
  };
  return [...marketplaces.map(({ json }) => ({ json, type: 'marketplace' as const })), ...plugins.flatMap(ofPlugin)];
}
