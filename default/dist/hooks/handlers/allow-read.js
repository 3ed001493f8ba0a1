// Generated from scripts/hooks/handlers/allow-read.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { pluginFolders } from "../../shared/install.js";
import { findProjectRoot, isInside } from "../../shared/workspace.js";
export const handle = ({ file: named, cwd }) => {
  const file = fs.realpathSync.native(path.resolve(cwd, named));
  const root = findProjectRoot(cwd);
  const folders = [...pluginFolders(), ...root ? [path.join(fs.realpathSync.native(root), ".ring")] : []];
  return folders.some((folder) => isInside(folder, file)) ? { kind: "allow", reason: "One of Ring's own files." } : void 0;
};
