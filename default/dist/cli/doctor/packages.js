// Generated from scripts/cli/doctor/packages.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import { createRequire } from "node:module";
import path from "node:path";
import { pluginPackage, pluginRoot } from "../../shared/install.js";
import { npmInstall } from "../../shared/npm-install.js";
export function missingPackages() {
  const missing = /* @__PURE__ */ new Set();
  const seen = /* @__PURE__ */ new Set();
  const visit = (from, dependencies = {}) => {
    for (const name of Object.keys(dependencies)) {
      const folders = createRequire(from).resolve.paths(`${name}/package.json`) ?? [];
      const manifest = folders.map((folder) => path.join(folder, name, "package.json")).find((file) => fs.existsSync(file));
      if (!manifest) missing.add(name);
      else if (!seen.has(manifest)) {
        seen.add(manifest);
        visit(fs.realpathSync(manifest), JSON.parse(fs.readFileSync(manifest, "utf8")).dependencies);
      }
    }
  };
  visit(path.join(pluginRoot, "package.json"), pluginPackage().dependencies);
  return [...missing];
}
export async function installPackages() {
  if (missingPackages().length > 0) await npmInstall(pluginRoot);
}
