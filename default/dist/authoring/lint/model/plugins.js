// Generated from scripts/authoring/lint/model/plugins.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { isRecord } from "../../../shared/validate.js";
import { itemsOf, partOf, textField } from "./json.js";
import { below, contains } from "./paths.js";
import { spelt } from "./values.js";
export function findPlugins(store, isAside) {
  const { root, files } = store;
  const holding = (name) => {
    const ending = path.join(path.sep, ".claude-plugin", name);
    return files.filter((file) => file.endsWith(ending)).map((file) => file.slice(0, -ending.length) || path.sep).filter((dir) => !isAside(dir));
  };
  const marketplaces = holding("marketplace.json").map((dir) => readMarketplace(dir, store));
  const plugins = marketplaces.flatMap((marketplace) => marketplace.plugins);
  const taken = new Set(plugins.map(({ dir }) => dir));
  const add = (type, dir) => {
    if (!taken.has(dir)) plugins.push(newPlugin(type, dir, store));
    taken.add(dir);
  };
  for (const dir of holding("plugin.json")) add("plugin", dir);
  for (const file of files.filter((name) => name.includes(`${path.sep}.claude${path.sep}`))) {
    const [dir] = /^.*[\\/]\.claude(?=[\\/])/.exec(file) ?? [];
    if (dir !== void 0 && contains(root, dir) && !taken.has(dir) && !isAside(dir)) add("project", dir);
  }
  const isComponent = (file) => /^(skills\/.+\/skill\.md|(agents|commands)\/[^/]+\.md|hooks\/hooks\.json)$/i.test(below(root, file));
  if (!marketplaces.some(({ dir }) => dir === root) && files.some(isComponent)) add("loose", root);
  return { marketplaces, plugins };
}
function readMarketplace(dir, store) {
  const json = store.jsonAt(path.join(dir, ".claude-plugin", "marketplace.json"));
  const entries = itemsOf(json.data.plugins, ["plugins"]).flatMap(
    ({ value, path: at }) => isRecord(value) ? [partOf(json, at, value)] : []
  );
  const marketplace = { dir, json, entries, plugins: [] };
  for (const entry of entries) {
    const source = sourceFolder(marketplace, entry);
    const found = source !== void 0 && contains(dir, source) ? store.disk.find(source) : void 0;
    if (found !== void 0 && store.disk.isFolder(found))
      marketplace.plugins.push({ ...newPlugin("plugin", found, store, entry), marketplace });
  }
  return marketplace;
}
export function bareSourceRoot({ json: { data } }, source) {
  return isRecord(data.metadata) && /^[^./][^/]*$/.test(source) ? textField({ data: data.metadata }, "pluginRoot") : void 0;
}
export function sourceFolder(marketplace, { data: { source } }) {
  return typeof source === "string" ? path.resolve(marketplace.dir, bareSourceRoot(marketplace, source) ?? "", source) : void 0;
}
function newPlugin(type, dir, { disk, jsonAt }, entry) {
  const file = path.join(dir, ".claude-plugin", "plugin.json");
  const manifest = disk.has(file) ? jsonAt(file) : void 0;
  const [ownName, entryName] = [manifest, entry].map((declaration) => declaration && textField(declaration, "name"));
  const name = entryName ?? ownName ?? path.basename(dir);
  const declarations = [manifest, entry].filter((declaration) => declaration !== void 0);
  return { type, dir, name, namespace: type === "project" ? "" : ownName ?? name, manifest, entry, declarations, components: [] };
}
export function declaredPaths(plugin, key) {
  if (!plugin.declarations.some(({ data }) => key in data)) return [];
  return plugin.declarations.flatMap(
    (declaration) => itemsOf(declaration.data[key], [key]).flatMap(
      ({ value, path: at }) => typeof value === "string" ? [{ declaration, path: at, written: value, file: path.resolve(plugin.dir, value) }] : []
    )
  );
}
export function dependenciesIn(declaration) {
  return itemsOf(declaration.data.dependencies, ["dependencies"]).flatMap(({ value, path: at }) => {
    const [name, marketplace] = isRecord(value) ? [value.name, value.marketplace] : spelt(value).split("@");
    const isMarketplace = typeof marketplace === "string" && /^[a-z]/i.test(marketplace);
    return typeof name === "string" ? [{ name, marketplace: isMarketplace ? marketplace : void 0, path: at }] : [];
  });
}
export function isWithin(own, { marketplace }) {
  return marketplace === void 0 || marketplace === own?.json.data.name;
}
export function installedWith(plugin) {
  const installed = /* @__PURE__ */ new Set([plugin]);
  for (const member of installed) {
    const names = member.declarations.flatMap(dependenciesIn).filter((dependency) => isWithin(plugin.marketplace, dependency)).map(({ name }) => name);
    for (const other of plugin.marketplace?.plugins ?? []) if (names.includes(other.name)) installed.add(other);
  }
  return installed;
}
export function versionOf(plugin) {
  return plugin.declarations.map((declaration) => textField(declaration, "version")).find(Boolean);
}
