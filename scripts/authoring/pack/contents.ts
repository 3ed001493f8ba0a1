import fs from 'node:fs';
import { below, contains, dependenciesIn, type Plugin, type Workspace } from '../lint/api.js';
import { InputError } from '../../shared/errors.js';
import { packageFiles } from './packages.js';
import type { Member } from './zip.js';

/** The client refuses a larger archive, and everything is zipped in memory. */
const MAX_BYTES = 256 * 1024 * 1024;
const MANIFEST = '.claude-plugin/plugin.json';
const CLUTTER = /(^|\/)(\.DS_Store|Thumbs\.db)$|^\.claude-plugin\/marketplace\.json$/;
/** In the output folder only these are an earlier run's. A plugin may keep its own build there too. */
const PACKED = /(^|[\\/])(SHA256SUMS|marketplace\.json)$|\.zip$/;
const SECRETS = /(^|\/)\.env(\.(?!example|sample|template|dist)[^/]+)?$/;
const ENTRY_ONLY = ['source', 'category', 'tags', 'strict', 'relevance'];

export interface Contents {
  members: Member[];
  notes: string[];
}

/** What an install from git would copy, with symlinks replaced by their targets, and the packages that it would fetch. */
export function contentsOf(plugin: Plugin, workspace: Workspace, outDir: string, withPackages: boolean): Contents {
  const own = workspace.files
    .filter((file) => contains(plugin.dir, file) && !(contains(plugin.dir, outDir) && contains(outDir, file) && PACKED.test(file)))
    .map((file) => ({ name: below(plugin.dir, file), file }))
    .filter(({ name, file }) => !CLUTTER.test(name) && fs.statSync(file).isFile() && contains(workspace.root, fs.realpathSync(file)));
  const secrets = own.filter(({ name }) => SECRETS.test(name));
  const files = [...own.filter((item) => !secrets.includes(item)), ...(withPackages ? packageFiles(plugin.dir) : [])];
  const size = files.reduce((total, { file }) => total + fs.statSync(file).size, 0);
  if (size > MAX_BYTES)
    throw new InputError(`${plugin.name} has ${size} bytes; the limit is ${MAX_BYTES}. Remove large files, or try --no-packages.`);
  const rewritten = standaloneManifest(plugin);
  const members = files.filter(({ name }) => !rewritten || name !== MANIFEST).map(({ name, file }) => readMember(name, file));
  const needed = [...new Set(plugin.declarations.flatMap((each) => dependenciesIn(each)).map(({ name }) => name))];
  const notes = [
    ...secrets.map(({ file }) => `Left out ${workspace.label(file)}, which may hold secrets.`),
    ...(needed.length > 0 ? [`With --plugin-dir, load ${needed.join(' and ')} beside ${plugin.name}.`] : []),
  ];
  return { members: rewritten ? [...members, rewritten] : members, notes };
}

function readMember(name: string, file: string): Member {
  const bytes = fs.readFileSync(file);
  // Windows has no executable bit.
  const executable = process.platform === 'win32' ? bytes.subarray(0, 2).toString() === '#!' : (fs.statSync(file).mode & 0o100) !== 0;
  return { name, bytes, executable };
}

/**
 * Apart from its marketplace, a plugin needs a manifest to keep its name. And the client refuses a zip whose manifest has a
 * dependency on an entry, since no entries exist then; so the index alone declares those. Undefined where the manifest will do.
 */
function standaloneManifest({ manifest, entry }: Plugin): Member | undefined {
  if (!entry || (manifest && manifest.data.dependencies === undefined)) return undefined;
  const leftOut = ['dependencies', ...(manifest ? [] : ENTRY_ONLY)];
  const fields = Object.entries((manifest ?? entry).data).filter(([key]) => !leftOut.includes(key));
  return { name: MANIFEST, bytes: Buffer.from(`${JSON.stringify(Object.fromEntries(fields), null, 2)}\n`), executable: false };
}
