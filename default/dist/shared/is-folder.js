// Generated from scripts/shared/is-folder.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
export function isFolder(file) {
  return fs.existsSync(file) && fs.statSync(file).isDirectory();
}
