import path from 'node:path';
import { readJsonFile, readSource, type DataPath, type Located, type Publishable, type Workspace } from '../lint/api.js';
import { InputError } from '../../shared/errors.js';
import { isRecord } from '../../shared/validate.js';

const MAX_LOCKFILE_BYTES = 32 * 1024 * 1024;

/** A field that holds a version. */
export interface Place {
  owner: Located;
  path: DataPath;
  value: string;
}

/** The places that must agree with each other. */
export interface Unit {
  /** A plugin's name. Absent for the marketplace itself. */
  plugin?: string;
  places: Place[];
}

export function placeAt(owner: Located, at: DataPath): Place[] {
  const value = at.reduce<unknown>(
    (inner, step) => (isRecord(inner) ? inner[step] : Array.isArray(inner) ? inner[Number(step)] : undefined),
    owner.data,
  );
  return typeof value === 'string' ? [{ owner, path: at, value }] : [];
}

export function unitsOf({ workspace, marketplace, plugins }: Publishable): Unit[] {
  const units: Unit[] = plugins.map(({ name, dir, entry }) => ({
    plugin: name,
    places: [...(entry ? placeAt(entry, ['version']) : []), ...placesIn(dir, workspace)],
  }));
  if (marketplace) {
    const json = readable(marketplace.json.file, workspace);
    const own = [...placeAt(json, ['version']), ...placeAt(json, ['metadata', 'version'])];
    const atRoot = units[plugins.findIndex(({ dir }) => dir === marketplace.dir)];
    if (atRoot) atRoot.places.push(...own);
    else units.unshift({ places: [...own, ...placesIn(marketplace.dir, workspace)] });
  }
  return units.filter(({ places }) => places.length > 0);
}

/** A folder's manifests, those for other clients (`.codex-plugin` and the like) included, and its npm package. */
function placesIn(dir: string, workspace: Workspace): Place[] {
  const manifests = workspace.disk
    .entries(dir)
    .filter(({ name }) => /^\.\w+-plugin$/.test(name))
    .map(({ name }) => `${name}/plugin.json`);
  return [...manifests, 'package.json', 'package-lock.json', 'npm-shrinkwrap.json']
    .map((name) => path.join(dir, name))
    .filter(workspace.disk.has)
    .map((file) => readable(file, workspace))
    .flatMap((json) => [...placeAt(json, ['version']), ...placeAt(json, ['packages', '', 'version'])]);
}

function readable(file: string, { label }: Workspace): Located {
  const json = readJsonFile(readSource(file, MAX_LOCKFILE_BYTES));
  const { source, error } = json;
  const cause = source.unreadable ?? (source.encoding === 'utf-8' ? error && `it is not valid JSON (${error.message})` : 'it is not UTF-8');
  if (cause) throw new InputError(`Cannot use ${label(file)}, because ${cause}. No version was changed.`);
  return json;
}
