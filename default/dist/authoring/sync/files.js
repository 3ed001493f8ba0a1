// Generated from scripts/authoring/sync/files.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
export const PLUGIN_FOLDERS = ["default", "dev-team", "pm-team"];
export function markdownFiles(root) {
  const walk = (dir) => fs.readdirSync(path.join(root, dir), { withFileTypes: true }).flatMap((entry) => {
    const file = path.posix.join(dir, entry.name);
    if (!entry.isDirectory()) return file.endsWith(".md") ? [file] : [];
    const wanted = dir === "." ? [...PLUGIN_FOLDERS, "shared-patterns", "docs"].includes(entry.name) : entry.name !== "node_modules";
    return wanted ? walk(file) : [];
  });
  return walk(".").sort();
}
