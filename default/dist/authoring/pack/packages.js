// Generated from scripts/authoring/pack/packages.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { InputError, Refusal } from "../../shared/errors.js";
import { shortList } from "../../shared/markdown.js";
import { s } from "../../shared/schema.js";
import { readJson, readJsonIfPresent } from "../../shared/text-file.js";
import { isRecord, validated } from "../../shared/validate.js";
const flag = s.optional(s.boolean());
const lockfileSchema = s.object({
  packages: s.record(s.object({ version: s.optional(s.string()), dev: flag, optional: flag, devOptional: flag }))
});
const PACKAGE_FOLDER = /^(node_modules\/(@[\w.-]+\/)?\w[\w.-]*\/)+$/;
export function packageFiles(pluginDir) {
  const lockfile = ["npm-shrinkwrap.json", "package-lock.json"].map((name) => path.join(pluginDir, name)).find(fs.existsSync);
  if (lockfile === void 0 || !fs.existsSync(path.join(pluginDir, "package.json"))) return [];
  const { packages } = validated(
    lockfileSchema,
    readJson(lockfile, { maxBytes: 32 * 1024 * 1024 }),
    `${lockfile} (npm 7 or later must write it)`
  );
  const needed = Object.entries(packages).filter(
    ([folder, { dev, optional, devOptional }]) => folder !== "" && !dev && !optional && !devOptional
  );
  const located = needed.map(([folder, { version }]) => {
    if (!PACKAGE_FOLDER.test(`${folder}/`))
      throw new InputError(`${lockfile}: "${folder}" is not a package from a registry. Pack with --no-packages.`);
    return { folder, version, dir: installedCopy(pluginDir, folder, version) };
  });
  const missing = located.filter(({ dir }) => dir === void 0).map(({ folder, version }) => `${folder.replace(/.*node_modules\//, "")}@${version}`);
  if (missing.length > 0) {
    throw new Refusal(`Not installed: ${shortList(missing)}. Run \`npm ci --ignore-scripts\` in ${pluginDir}, or pack with --no-packages.`);
  }
  return located.flatMap(({ folder, dir = "" }) => filesOf(dir, folder));
}
function installedCopy(from, folder, version) {
  const hoisted = folder.slice(folder.lastIndexOf("node_modules/"));
  const copy = [folder, hoisted].map((name) => path.join(from, name)).find((dir) => {
    const manifest = readJsonIfPresent(path.join(dir, "package.json"));
    return isRecord(manifest) && manifest.version === version;
  });
  return copy ?? (from === path.dirname(from) ? void 0 : installedCopy(path.dirname(from), folder, version));
}
function filesOf(dir, name) {
  return fs.readdirSync(dir, { withFileTypes: true }).flatMap((entry) => {
    const inner = { name: `${name}/${entry.name}`, file: path.join(dir, entry.name) };
    if (entry.isDirectory()) return entry.name === "node_modules" ? [] : filesOf(inner.file, inner.name);
    return entry.isFile() ? [inner] : [];
  });
}
