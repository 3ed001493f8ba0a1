// Generated from scripts/standards/dependencies.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { parseDirectives } from "../project/go-mod.js";
import { readText } from "../shared/text-file.js";
import { isRecord } from "../shared/validate.js";
export function manifestReader(root) {
  const known = /* @__PURE__ */ new Map();
  const inFolder = (dir, manifest) => {
    const file = path.join(dir, manifest);
    const isTop = dir === path.dirname(dir) || fs.existsSync(path.join(dir, ".git"));
    const found = known.get(file) ?? (fs.existsSync(file) ? dependenciesIn(file) : isTop ? [] : inFolder(path.dirname(dir), manifest));
    known.set(file, found);
    return found;
  };
  return (file, manifest) => inFolder(path.resolve(root, path.dirname(file)), manifest);
}
function dependenciesIn(file) {
  try {
    const text = readText(file);
    if (file.endsWith("go.mod")) return directRequirements(text);
    const manifest = JSON.parse(text);
    const groups = isRecord(manifest) ? [manifest.dependencies, manifest.peerDependencies] : [];
    return groups.filter(isRecord).flatMap((group) => Object.keys(group));
  } catch {
    return [];
  }
}
export function directRequirements(goMod) {
  const direct = parseDirectives(goMod).directives.filter(({ verb, indirect }) => verb === "require" && !indirect);
  return direct.flatMap(({ words: [module] }) => module?.toLowerCase() ?? []);
}
