// Generated from scripts/authoring/lint/model/workspace.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { groupBy } from "../../../shared/group-by.js";
import { relativePath } from "../../../shared/workspace.js";
import { memoized } from "../caches.js";
import { fileMatcher } from "./ignore.js";
import { listManifests } from "./manifests.js";
import { readMemory } from "./memory.js";
import { below, contains, nearest } from "./paths.js";
import { declaredPaths } from "./plugins.js";
import { reachedFrom } from "./reach.js";
import { survey } from "./survey.js";
const FIXTURES = /(^|\/)((tests?|__tests__|evals?)\/(.*\/)?fixtures|__fixtures__|testdata)\//;
const ASIDE = /(^|\/)(\.(?!claude(-plugin)?\/)[^/]+|docs?|examples?|samples?|templates?|tests?|evals?|_?archived?|_?deprecated|backups?|i18n|translations?|vendor)\//i;
export function loadWorkspace(store, { targets, only }, config, options) {
  const { root } = store;
  const profile = options.profile ?? config.profile ?? "claude-code";
  const wantsAll = options.allDocs ?? config.all_docs ?? false;
  const named = new Set(targets);
  const isAside = (file) => !wantsAll && ASIDE.test(below(nearest(file, named) ?? root, file));
  const usual = profile === "claude-code" ? survey(store, isAside) : void 0;
  const found = usual?.claimed.size ? usual : survey(store, () => false);
  const { marketplaces, plugins, claimed, docAt, pluginAt } = found;
  const isLeftOut = fileMatcher(config.dir, config.ignore ?? []);
  const isWanted = (file) => {
    const target = nearest(file, named);
    return target !== void 0 && !FIXTURES.test(below(target, file)) && !isLeftOut(file);
  };
  const aliases = aliasesIn(store, found, isWanted, isAside);
  const inScope = memoized((file) => (only?.has(file) ?? true) && isWanted(file) && nearest(file, aliases) === void 0);
  const inScopeFiles = found.markdownFiles.filter(inScope);
  const byFile = groupBy(
    plugins.flatMap((plugin) => plugin.components).filter(({ doc }) => inScope(doc.file)),
    ({ doc }) => doc.file
  );
  const components = [...byFile.values()].flatMap((same) => same.slice(0, 1));
  const stylesAndRules = stylesAndRulesIn(found);
  const rules = stylesAndRules.filter(({ kind }) => kind === "rule").map(({ doc }) => doc);
  const memory = readMemory(store, found, rules, isAside);
  const loaded = /* @__PURE__ */ new Set([...claimed, ...stylesAndRules.map(({ doc }) => doc.file), ...memory.keys()]);
  const belongs = (file) => (pluginAt(file) ?? found.marketplaceAt(file)) !== void 0;
  const homes = /* @__PURE__ */ new Set([root, ...[...plugins, ...marketplaces].map(({ dir }) => dir)]);
  const isReadme = (file) => /[\\/]readme\.md$/i.test(file) && homes.has(path.dirname(file)) && belongs(file);
  const asked = new Set(targets.filter((target) => target !== root && !found.filesUnder(target).some((file) => loaded.has(file))));
  const isAsked = (file) => named.has(file) || (wantsAll || nearest(file, asked) !== void 0) && (belongs(file) || loaded.size > 0);
  let reached;
  const isReached = (file) => (reached ??= reachedFrom(loaded, store, found)).has(file);
  return {
    ...store,
    config,
    options,
    profile,
    marketplaces,
    plugins,
    docs: inScopeFiles.filter((file) => loaded.has(file) || isAsked(file) || isReadme(file) || isReached(file)).map(docAt),
    markdownFiles: inScopeFiles.filter(belongs),
    components,
    parsed: components.filter(({ doc }) => doc.frontmatter.state === "read"),
    headed: [...components, ...stylesAndRules.filter(({ doc }) => inScope(doc.file))],
    memory,
    manifests: listManifests(marketplaces, plugins, store),
    inScope,
    isGitIgnored: (file) => store.ignored.some((hidden) => contains(hidden, file)),
    isLoaded: (file) => claimed.has(file),
    isReached,
    isAside,
    docAt,
    pluginAt,
    label: (file) => relativePath(root, file)
  };
}
function aliasesIn({ symlinks }, { claimed, filesUnder, pluginAt }, isWanted, isAside) {
  const aliases = symlinks.filter(({ file, target, loops }) => {
    if (target === void 0 || loops || !isWanted(target)) return false;
    if (path.dirname(target) === path.dirname(file) && /\.md$/i.test(target)) return true;
    return (pluginAt(file)?.type !== "plugin" || isAside(file)) && [target, ...filesUnder(target)].some((real) => claimed.has(real));
  });
  return new Set(aliases.map(({ file }) => file));
}
function stylesAndRulesIn({ plugins, filesUnder, docAt }) {
  return plugins.flatMap((plugin) => {
    const declared = declaredPaths(plugin, "outputStyles").map(({ file }) => file);
    const places = declared.length > 0 ? declared : [path.join(plugin.dir, "output-styles")];
    const styles = places.flatMap((place) => filesUnder(path.dirname(place)).filter((file) => contains(place, file)));
    const rules = plugin.type === "project" ? filesUnder(path.join(plugin.dir, "rules")) : [];
    return [
      ...styles.map((file) => ({ kind: "style", doc: docAt(file) })),
      ...rules.map((file) => ({ kind: "rule", doc: docAt(file) }))
    ];
  });
}
