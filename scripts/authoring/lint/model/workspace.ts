import path from 'node:path';
import { groupBy } from '../../../shared/group-by.js';
import { relativePath } from '../../../shared/workspace.js';
import { memoized } from '../caches.js';
import type { LintConfig } from '../config.js';
import type { LintOptions } from '../types.js';
import { fileMatcher } from './ignore.js';
import { listManifests } from './manifests.js';
import { readMemory } from './memory.js';
import { below, contains, nearest } from './paths.js';
import { declaredPaths } from './plugins.js';
import { reachedFrom } from './reach.js';
import type { Store } from './store.js';
import { survey, type Survey } from './survey.js';
import type { Headed, Workspace } from './types.js';

/** Test data is often faulty on purpose. */
const FIXTURES = /(^|\/)((tests?|__tests__|evals?)\/(.*\/)?fixtures|__fixtures__|testdata)\//;
/** Folders of samples, of old copies, and of copies for other clients. */
const ASIDE =
  /(^|\/)(\.(?!claude(-plugin)?\/)[^/]+|docs?|examples?|samples?|templates?|tests?|evals?|_?archived?|_?deprecated|backups?|i18n|translations?|vendor)\//i;

type FileTest = (file: string) => boolean;

export interface Selection {
  /** The files and folders that the user named. */
  targets: string[];
  /** Narrows the report to these files, without making them count as named. */
  only?: Set<string>;
}

export function loadWorkspace(store: Store, { targets, only }: Selection, config: LintConfig, options: LintOptions): Workspace {
  const { root } = store;
  const profile = options.profile ?? config.profile ?? 'claude-code';
  const wantsAll = options.allDocs ?? config.all_docs ?? false;
  const named = new Set(targets);
  const isAside = (file: string): boolean => !wantsAll && ASIDE.test(below(nearest(file, named) ?? root, file));
  const usual = profile === 'claude-code' ? survey(store, isAside) : undefined;
  // Skills that are all kept in such a folder are the repository's real ones.
  const found = usual?.claimed.size ? usual : survey(store, () => false);
  const { marketplaces, plugins, claimed, docAt, pluginAt } = found;

  const isLeftOut = fileMatcher(config.dir, config.ignore ?? []);
  const isWanted = (file: string): boolean => {
    const target = nearest(file, named);
    return target !== undefined && !FIXTURES.test(below(target, file)) && !isLeftOut(file);
  };
  const aliases = aliasesIn(store, found, isWanted, isAside);
  const inScope = memoized((file: string) => (only?.has(file) ?? true) && isWanted(file) && nearest(file, aliases) === undefined);
  const inScopeFiles = found.markdownFiles.filter(inScope);

  const byFile = groupBy(
    plugins.flatMap((plugin) => plugin.components).filter(({ doc }) => inScope(doc.file)),
    ({ doc }) => doc.file,
  );
  const components = [...byFile.values()].flatMap((same) => same.find(({ plugin, doc }) => plugin === doc.plugin) ?? []);
  const stylesAndRules = stylesAndRulesIn(found);
  const rules = stylesAndRules.filter(({ kind }) => kind === 'rule').map(({ doc }) => doc);
  const memory = readMemory(store, found, rules, isAside);
  const loaded = new Set([...claimed, ...stylesAndRules.map(({ doc }) => doc.file), ...memory.keys()]);

  const belongs = (file: string): boolean => (pluginAt(file) ?? found.marketplaceAt(file)) !== undefined;
  const homes = new Set([root, ...[...plugins, ...marketplaces].map(({ dir }) => dir)]);
  const isReadme = (file: string): boolean => /[\\/]readme\.md$/i.test(file) && homes.has(path.dirname(file)) && belongs(file);
  // To name a folder from which nothing loads is to ask for its documents.
  const asked = new Set(targets.filter((target) => target !== root && !found.filesUnder(target).some((file) => loaded.has(file))));
  const isAsked = (file: string): boolean =>
    named.has(file) || ((wantsAll || nearest(file, asked) !== undefined) && (belongs(file) || loaded.size > 0));
  const isCheckedForItself = (file: string): boolean => loaded.has(file) || isAsked(file) || isReadme(file);
  let reached: Set<string> | undefined;
  const isReached = (file: string): boolean => (reached ??= reachedFrom(loaded, store, found)).has(file);

  return {
    ...store,
    config,
    options,
    profile,
    marketplaces,
    plugins,
    docs: inScopeFiles.filter((file) => isCheckedForItself(file) || isReached(file)).map(docAt),
    markdownFiles: inScopeFiles.filter(belongs),
    components,
    parsed: components.filter(({ doc }) => doc.frontmatter.state === 'read'),
    headed: [...components, ...stylesAndRules.filter(({ doc }) => inScope(doc.file))],
    memory,
    manifests: listManifests(marketplaces, plugins, store),
    inScope,
    isGitIgnored: (file) => store.ignored.some((hidden) => contains(hidden, file)),
    isLoaded: (file) => claimed.has(file),
    isCheckedForItself,
    isReached,
    isAside,
    docAt,
    pluginAt,
    label: (file) => (file !== root && contains(root, file) ? below(root, file) : relativePath(root, file)),
  };
}

/** Symlinks to what is checked where it really is: AGENTS.md to the CLAUDE.md beside it, or a project's link to a plugin's skill. */
function aliasesIn({ symlinks }: Store, { claimed, filesUnder, pluginAt }: Survey, isWanted: FileTest, isAside: FileTest): Set<string> {
  const aliases = symlinks.filter(({ file, target, loops }) => {
    if (target === undefined || loops || !isWanted(target)) return false;
    if (path.dirname(target) === path.dirname(file) && /\.md$/i.test(target)) return true;
    return (pluginAt(file)?.type !== 'plugin' || isAside(file)) && [target, ...filesUnder(target)].some((real) => claimed.has(real));
  });
  return new Set(aliases.map(({ file }) => file));
}

function stylesAndRulesIn({ plugins, filesUnder, docAt }: Survey): Headed[] {
  return plugins.flatMap((plugin) => {
    const declared = declaredPaths(plugin, 'outputStyles').map(({ file }) => file);
    const places = declared.length > 0 ? declared : [path.join(plugin.dir, 'output-styles')];
    const styles = places.flatMap((place) => filesUnder(path.dirname(place)).filter((file) => contains(place, file)));
    const rules = plugin.type === 'project' ? filesUnder(path.join(plugin.dir, 'rules')) : [];
    return [
      ...styles.map((file): Headed => ({ kind: 'style', doc: docAt(file) })),
      ...rules.map((file): Headed => ({ kind: 'rule', doc: docAt(file) })),
    ];
  });
}
