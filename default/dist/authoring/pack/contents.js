// Generated from scripts/authoring/pack/contents.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import { below, contains, dependenciesIn } from "../lint/api.js";
import { InputError } from "../../shared/errors.js";
import { packageFiles } from "./packages.js";
const MAX_BYTES = 256 * 1024 * 1024;
const MANIFEST = ".claude-plugin/plugin.json";
const CLUTTER = /(^|\/)(\.DS_Store|Thumbs\.db)$|^\.claude-plugin\/marketplace\.json$/;
const PACKED = /(^|[\\/])(SHA256SUMS|marketplace\.json)$|\.zip$/;
const SECRETS = /(^|\/)\.env(\.(?!example|sample|template|dist)[^/]+)?$/;
const ENTRY_ONLY = ["source", "category", "tags", "strict", "relevance"];
export function contentsOf(plugin, workspace, outDir, withPackages) {
  const own = workspace.files.filter((file) => contains(plugin.dir, file) && !(contains(plugin.dir, outDir) && contains(outDir, file) && PACKED.test(file))).map((file) => ({ name: below(plugin.dir, file), file })).filter(({ name, file }) => !CLUTTER.test(name) && fs.statSync(file).isFile() && contains(workspace.root, fs.realpathSync(file)));
  const secrets = own.filter(({ name }) => SECRETS.test(name));
  const files = [...own.filter((item) => !secrets.includes(item)), ...withPackages ? packageFiles(plugin.dir) : []];
  const size = files.reduce((total, { file }) => total + fs.statSync(file).size, 0);
  if (size > MAX_BYTES)
    throw new InputError(`${plugin.name} has ${size} bytes; the limit is ${MAX_BYTES}. Remove large files, or try --no-packages.`);
  const rewritten = standaloneManifest(plugin);
  const members = files.filter(({ name }) => !rewritten || name !== MANIFEST).map(({ name, file }) => readMember(name, file));
  const needed = [...new Set(plugin.declarations.flatMap((each) => dependenciesIn(each)).map(({ name }) => name))];
  const notes = [
    ...secrets.map(({ file }) => `Left out ${workspace.label(file)}, which may hold secrets.`),
    ...needed.length > 0 ? [`With --plugin-dir, load ${needed.join(" and ")} beside ${plugin.name}.`] : []
  ];
  return { members: rewritten ? [...members, rewritten] : members, notes };
}
function readMember(name, file) {
  const bytes = fs.readFileSync(file);
  const executable = process.platform === "win32" ? bytes.subarray(0, 2).toString() === "#!" : (fs.statSync(file).mode & 64) !== 0;
  return { name, bytes, executable };
}
function standaloneManifest({ manifest, entry }) {
  if (!entry || manifest && manifest.data.dependencies === void 0) return void 0;
  const leftOut = ["dependencies", ...manifest ? [] : ENTRY_ONLY];
  const fields = Object.entries((manifest ?? entry).data).filter(([key]) => !leftOut.includes(key));
  return { name: MANIFEST, bytes: Buffer.from(`${JSON.stringify(Object.fromEntries(fields), null, 2)}
`), executable: false };
}
