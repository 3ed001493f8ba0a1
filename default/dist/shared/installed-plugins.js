// Generated from scripts/shared/installed-plugins.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { pluginFolders } from "./install.js";
import { isFolder } from "./is-folder.js";
const ENTRIES = ["ring-default", "ring-dev-team", "ring-pm-team"];
export function installedPlugins() {
  const folders = pluginFolders();
  return folders.flatMap((folder, index) => {
    if (!isFolder(folder)) return [];
    const inside = () => [path.basename(folders[0] ?? ""), ...fs.readdirSync(folder).sort().reverse()];
    const hasAgents = (dir2) => isFolder(path.join(dir2, "agents"));
    const dir = hasAgents(folder) ? folder : inside().map((version) => path.join(folder, version)).find(hasAgents);
    return dir ? [{ entry: ENTRIES[index] ?? "", dir }] : [];
  });
}
