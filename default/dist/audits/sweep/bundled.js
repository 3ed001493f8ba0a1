// Generated from scripts/audits/sweep/bundled.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { pluginRoot } from "../../shared/install.js";
export function bundledFile(name) {
  return path.join(pluginRoot, "sweeps", `${name}.yaml`);
}
export function bundledLibraries() {
  return fs.readdirSync(path.join(pluginRoot, "sweeps")).flatMap((file) => /^(.+)\.yaml$/.exec(file)?.[1] ?? []).sort();
}
