// Finds the marketplaces, plugins and skills of one root, and what the client loads from each.
import path from 'node:path';
import { groupBy } from '../../../shared/group-by.js';
import { memoized, oncePer } from '../caches.js';
import { namesOf, placeComponents } from './components.js';
import { below, contains, isMarkdown, nearest } from './paths.js';
import { findPlugins } from './plugins.js';
import { parsedMarkdown, type Store } from './store.js';
import type { Doc, Marketplace, Plugin } from './types.js';

const FOR_PEOPLE = /^([^/]+$|(docs?|tests?|examples?|\.[^/]+)\/)|(^|\/)(README|CHANGELOG)[^/]*$/;
const SKILL_MATERIAL = /(^|\/)(references?|assets|resources)\//;

export interface Survey {
  marketplaces: Marketplace[];
  plugins: Plugin[];
  markdownFiles: string[];
  /** The files that load as a skill, command or agent. */
  claimed: Set<string>;
  filesUnder(dir: string): string[];
  docAt(file: string): Doc;
  pluginAt(file: string): Plugin | undefined;
  marketplaceAt(file: string): Marketplace | undefined;
}

/** The walk lists a folder's files together, so each folder is one stretch of the list. */
const markdownIn = oncePer(({ files }: Store): Pick<Survey, 'markdownFiles' | 'filesUnder'> => {
  const markdownFiles = files.filter(isMarkdown);
  const ranges = new Map<string, [number, number]>();
  markdownFiles.forEach((file, index) => {
    for (let end = file.lastIndexOf(path.sep); end > 0; end = file.lastIndexOf(path.sep, end - 1)) {
      const range = ranges.get(file.slice(0, end));
      if (range) range[1] = index + 1;
      else ranges.set(file.slice(0, end), [index, index + 1]);
    }
  });
  const filesUnder = (dir: string): string[] =>
    dir.endsWith(path.sep) ? markdownFiles : markdownFiles.slice(...(ranges.get(dir) ?? [0, 0]));
  return { markdownFiles, filesUnder };
});

/** `isAside` tells the folders that are not taken for a plugin, project or skill unless a marketplace lists them. */
export function survey(store: Store, isAside: (dir: string) => boolean): Survey {
  const { markdownFiles, filesUnder } = markdownIn(store);
  const { marketplaces, plugins } = findPlugins(store, isAside);
  const pluginsByDir = groupBy(plugins, ({ dir }) => dir);
  const pluginAt = (file: string): Plugin | undefined => pluginsByDir.get(nearest(path.dirname(file), pluginsByDir) ?? '')?.[0];
  const innermostFirst = marketplaces.toSorted((a, b) => b.dir.length - a.dir.length);
  const marketplaceAt = (file: string): Marketplace | undefined => innermostFirst.find(({ dir }) => contains(dir, file));
  const docAt = memoized((file: string): Doc => {
    const plugin = pluginAt(file);
    const isPrompt = plugin !== undefined && !FOR_PEOPLE.test(below(plugin.dir, file));
    const source = store.sourceAt(file);
    const { frontmatter, markdown } = parsedMarkdown(source);
    return { file, source, frontmatter, markdown, plugin, marketplace: plugin?.marketplace ?? marketplaceAt(file), isPrompt };
  });

  const claimed = new Set<string>();
  const addComponents = (plugin: Plugin): void => {
    const isSkillFolder = plugin.type === 'loose' && store.disk.has(path.join(plugin.dir, 'SKILL.md'));
    for (const placement of placeComponents(plugin, filesUnder(plugin.dir))) {
      const doc = docAt(placement.file);
      // A skill may keep the prompts that it hands to agents in a folder named agents.
      if (isSkillFolder && placement.kind !== 'skill' && doc.frontmatter.state === 'absent') continue;
      // A plugin that bundles the skills of others does not take them from the plugins that they were written for.
      const isHome = plugin === pluginAt(doc.file) && plugin.dir !== path.dirname(doc.file);
      if (isHome || !claimed.has(doc.file)) Object.assign(doc, { plugin, isPrompt: true });
      claimed.add(doc.file);
      plugin.components.push({ kind: placement.kind, plugin, doc, names: namesOf(placement, plugin, doc.frontmatter) });
    }
  };
  plugins.forEach(addComponents);

  // A skill folder in no plugin stands alone, and so does one beside the SKILL.md of a collection.
  const standsAlone = (file: string): boolean => {
    const holder = pluginAt(file);
    if (!holder) return true;
    const inside = below(holder.dir, file);
    if (holder.type !== 'loose' || holder.dir !== store.root || SKILL_MATERIAL.test(inside)) return false;
    return holder.namespace === '' || !/^(skills|commands|agents)\//.test(inside);
  };
  const unclaimed = markdownFiles.filter((file) => !claimed.has(file) && /[\\/]skill\.md$/i.test(file));
  for (const file of unclaimed.sort((a, b) => a.length - b.length)) {
    const dir = path.dirname(file);
    if (claimed.has(file) || pluginsByDir.has(dir) || isAside(dir) || !standsAlone(file)) continue;
    const skill: Plugin = { type: 'loose', dir, name: path.basename(dir), namespace: '', declarations: [], components: [] };
    plugins.push(skill);
    pluginsByDir.set(dir, [skill]);
    addComponents(skill);
  }
  return { marketplaces, plugins, markdownFiles, claimed, filesUnder, docAt, pluginAt, marketplaceAt };
}
