// Generated from scripts/authoring/pack/pack.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { contains, openPublishable, versionOf } from "../lint/api.js";
import { writeAtomic } from "../../shared/atomic-file.js";
import { InputError } from "../../shared/errors.js";
import { sha256 } from "../../shared/sha256.js";
import { relativePath } from "../../shared/workspace.js";
import { contentsOf } from "./contents.js";
import { zipOf } from "./zip.js";
export function pack(target, { cwd, out, baseUrl, withPackages }) {
  const { workspace, marketplace, plugins: all } = openPublishable(target, cwd);
  const folder = fs.realpathSync.native(path.resolve(cwd, target));
  const plugins = all.filter(({ dir }) => contains(folder, dir));
  if (plugins.length === 0)
    throw new InputError(`${target} contains no plugin with a folder of its own to pack. Name the marketplace's or a plugin's folder.`);
  const outDir = path.resolve(fs.realpathSync.native(cwd), out);
  if ([workspace.root, ...all.map(({ dir }) => dir)].includes(outDir) || path.basename(outDir) === ".claude-plugin") {
    throw new InputError(`--out ${out} would write among the sources. Name a folder of its own, such as dist.`);
  }
  const built = plugins.map((plugin) => {
    const { members, notes } = contentsOf(plugin, workspace, outDir, withPackages);
    const zip = zipOf(members);
    return { plugin, fileName: fileNameOf(plugin), digest: sha256(zip), zip, files: members.length, notes };
  });
  const outputs = new Map(built.map(({ fileName, zip }) => [fileName, zip]));
  if (outputs.size < built.length) throw new InputError("Two plugins would be written to the same zip. Give them different names.");
  const hasIndex = marketplace !== void 0 && plugins.length === all.length;
  if (hasIndex) outputs.set("marketplace.json", indexOf(marketplace, built, baseUrl));
  outputs.set("SHA256SUMS", [...outputs].map(([name, content]) => `${sha256(content)}  ${name}
`).join(""));
  for (const [name, content] of outputs) writeAtomic(path.join(outDir, name), content);
  const shown = (name) => relativePath(fs.realpathSync.native(cwd), path.join(outDir, name));
  const hint = hasIndex && baseUrl === void 0 ? ["The index names the zips by file name. To serve it, pack with --base-url https://\u2026"] : [];
  return {
    archives: built.map(({ plugin, fileName, digest, files, zip }) => {
      return { name: plugin.name, version: versionOf(plugin), file: shown(fileName), sha256: digest, files, bytes: zip.length };
    }),
    checksums: shown("SHA256SUMS"),
    index: hasIndex ? shown("marketplace.json") : void 0,
    notes: [...built.flatMap(({ notes }) => notes), ...hint]
  };
}
function fileNameOf(plugin) {
  return `${[plugin.name, versionOf(plugin)].filter(Boolean).join("-").replace(/[^\w.+-]|^\./g, "_")}.zip`;
}
function indexOf({ json, entries }, archives, baseUrl) {
  const plugins = entries.map((entry) => {
    const archive = archives.find(({ plugin }) => plugin.entry === entry);
    if (!archive) return entry.data;
    const url = baseUrl === void 0 ? archive.fileName : `${baseUrl.replace(/\/$/, "")}/${encodeURIComponent(archive.fileName)}`;
    const strict = archive.plugin.manifest ? entry.data.strict : void 0;
    const declared = archive.plugin.declarations.flatMap(({ data }) => data.dependencies ?? []);
    const dependencies = declared.length > 0 ? [...new Map(declared.map((item) => [JSON.stringify(item), item])).values()] : void 0;
    return { ...entry.data, strict, dependencies, source: { source: "archive", url, sha256: archive.digest } };
  });
  return `${JSON.stringify({ ...json.data, plugins }, null, 2)}
`;
}
