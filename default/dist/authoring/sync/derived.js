// Generated from scripts/authoring/sync/derived.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { configSchema } from "../../project/config.js";
import { schemaFile } from "../../shared/derived.js";
import { readJson } from "../../shared/text-file.js";
import { catalog } from "./catalog.js";
import { PLUGIN_FOLDERS } from "./files.js";
export const derive = async (root) => [
  { region: "catalog", content: await catalog(root) },
  schemaFile("config", "Ring project configuration (.ring/config.json)", configSchema),
  ...pluginPackageFiles(root),
  ...PLUGIN_FOLDERS.map((plugin) => ({ file: `${plugin}/LICENSE`, content: fs.readFileSync(path.join(root, "LICENSE"), "utf8") }))
];
function pluginPackageFiles(root) {
  const { version, license, engines, dependencies } = readJson(path.join(root, "package.json"));
  const { lockfileVersion, packages } = readJson(path.join(root, "package-lock.json"));
  const own = { name: "ring-default", version, license, dependencies, engines };
  const needed = Object.entries(packages).filter(
    ([folder, { dev, optional, devOptional }]) => folder !== "" && !(dev || optional || devOptional)
  );
  const documents = {
    "default/package.json": { ...own, private: true, type: "module" },
    "default/package-lock.json": {
      name: own.name,
      version,
      lockfileVersion,
      requires: true,
      packages: { "": own, ...Object.fromEntries(needed) }
    }
  };
  return Object.entries(documents).map(([file, document]) => ({ file, content: `${JSON.stringify(document, null, 2)}
` }));
}
