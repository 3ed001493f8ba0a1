// Generated from scripts/authoring/version/places.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { readJsonFile, readSource } from "../lint/api.js";
import { InputError } from "../../shared/errors.js";
import { isRecord } from "../../shared/validate.js";
const MAX_LOCKFILE_BYTES = 32 * 1024 * 1024;
export function placeAt(owner, at) {
  const value = at.reduce(
    (inner, step) => isRecord(inner) ? inner[step] : Array.isArray(inner) ? inner[Number(step)] : void 0,
    owner.data
  );
  return typeof value === "string" ? [{ owner, path: at, value }] : [];
}
export function unitsOf({ workspace, marketplace, plugins }) {
  const units = plugins.map(({ name, dir, entry }) => ({
    plugin: name,
    places: [...entry ? placeAt(entry, ["version"]) : [], ...placesIn(dir, workspace)]
  }));
  if (marketplace) {
    const json = readable(marketplace.json.file, workspace);
    const own = [...placeAt(json, ["version"]), ...placeAt(json, ["metadata", "version"])];
    const atRoot = units[plugins.findIndex(({ dir }) => dir === marketplace.dir)];
    if (atRoot) atRoot.places.push(...own);
    else units.unshift({ places: [...own, ...placesIn(marketplace.dir, workspace)] });
  }
  return units.filter(({ places }) => places.length > 0);
}
function placesIn(dir, workspace) {
  const manifests = workspace.disk.entries(dir).filter(({ name }) => /^\.\w+-plugin$/.test(name)).map(({ name }) => `${name}/plugin.json`);
  return [...manifests, "package.json", "package-lock.json", "npm-shrinkwrap.json"].map((name) => path.join(dir, name)).filter(workspace.disk.has).map((file) => readable(file, workspace)).flatMap((json) => [...placeAt(json, ["version"]), ...placeAt(json, ["packages", "", "version"])]);
}
function readable(file, { label }) {
  const json = readJsonFile(readSource(file, MAX_LOCKFILE_BYTES));
  const { source, error } = json;
  const cause = source.unreadable ?? (source.encoding === "utf-8" ? error && `it is not valid JSON (${error.message})` : "it is not UTF-8");
  if (cause) throw new InputError(`Cannot use ${label(file)}, because ${cause}. No version was changed.`);
  return json;
}
