import fs from 'node:fs';
import path from 'node:path';
import { contains, openPublishable, versionOf, type Marketplace, type Plugin } from '../lint/api.js';
import { writeAtomic } from '../../shared/atomic-file.js';
import { InputError } from '../../shared/errors.js';
import { sha256 } from '../../shared/sha256.js';
import { relativePath } from '../../shared/workspace.js';
import { contentsOf } from './contents.js';
import { zipOf } from './zip.js';

export interface PackOptions {
  cwd: string;
  out: string;
  /** Where the zips will be served. */
  baseUrl?: string;
  withPackages: boolean;
}

export interface Packed {
  archives: { name: string; version?: string; file: string; sha256: string; files: number; bytes: number }[];
  checksums: string;
  /** Absent for a plugin outside a marketplace. */
  index?: string;
  notes: string[];
}

interface Archive {
  plugin: Plugin;
  fileName: string;
  digest: string;
}

/** Nothing is written until every zip has been built. */
export function pack(target: string, { cwd, out, baseUrl, withPackages }: PackOptions): Packed {
  const { workspace, marketplace, plugins: all } = openPublishable(target, cwd);
  const folder = fs.realpathSync.native(path.resolve(cwd, target));
  const plugins = all.filter(({ dir }) => contains(folder, dir));
  if (plugins.length === 0)
    throw new InputError(`${target} contains no plugin with a folder of its own to pack. Name the marketplace's or a plugin's folder.`);
  const outDir = path.resolve(fs.realpathSync.native(cwd), out);
  if ([workspace.root, ...all.map(({ dir }) => dir)].includes(outDir) || path.basename(outDir) === '.claude-plugin') {
    throw new InputError(`--out ${out} would write among the sources. Name a folder of its own, such as dist.`);
  }
  const built = plugins.map((plugin) => {
    const { members, notes } = contentsOf(plugin, workspace, outDir, withPackages);
    const zip = zipOf(members);
    return { plugin, fileName: fileNameOf(plugin), digest: sha256(zip), zip, files: members.length, notes };
  });
  const outputs = new Map<string, string | Uint8Array>(built.map(({ fileName, zip }) => [fileName, zip]));
  if (outputs.size < built.length) throw new InputError('Two plugins would be written to the same zip. Give them different names.');
  const hasIndex = marketplace !== undefined && plugins.length === all.length;
  if (hasIndex) outputs.set('marketplace.json', indexOf(marketplace, built, baseUrl));
  outputs.set('SHA256SUMS', [...outputs].map(([name, content]) => `${sha256(content)}  ${name}\n`).join(''));
  for (const [name, content] of outputs) writeAtomic(path.join(outDir, name), content);

  const shown = (name: string): string => relativePath(fs.realpathSync.native(cwd), path.join(outDir, name));
  const hint =
    hasIndex && baseUrl === undefined ? ['The index names the zips by file name. To serve it, pack with --base-url https://…'] : [];
  return {
    archives: built.map(({ plugin, fileName, digest, files, zip }) => {
      return { name: plugin.name, version: versionOf(plugin), file: shown(fileName), sha256: digest, files, bytes: zip.length };
    }),
    checksums: shown('SHA256SUMS'),
    index: hasIndex ? shown('marketplace.json') : undefined,
    notes: [...built.flatMap(({ notes }) => notes), ...hint],
  };
}

function fileNameOf(plugin: Plugin): string {
  return `${[plugin.name, versionOf(plugin)]
    .filter(Boolean)
    .join('-')
    .replace(/[^\w.+-]|^\./g, '_')}.zip`;
}

/** The marketplace with each folder source replaced by its archive. */
function indexOf({ json, entries }: Marketplace, archives: Archive[], baseUrl: string | undefined): string {
  const plugins = entries.map((entry) => {
    const archive = archives.find(({ plugin }) => plugin.entry === entry);
    if (!archive) return entry.data;
    const url = baseUrl === undefined ? archive.fileName : `${baseUrl.replace(/\/$/, '')}/${encodeURIComponent(archive.fileName)}`;
    // The zip now has a manifest with the entry's components, and "strict": false would clash with it.
    const strict = archive.plugin.manifest ? entry.data.strict : undefined;
    const declared = archive.plugin.declarations.flatMap(({ data }) => data.dependencies ?? []);
    const dependencies = declared.length > 0 ? [...new Map(declared.map((item) => [JSON.stringify(item), item])).values()] : undefined;
    return { ...entry.data, strict, dependencies, source: { source: 'archive', url, sha256: archive.digest } };
  });
  return `${JSON.stringify({ ...json.data, plugins }, null, 2)}\n`;
}
