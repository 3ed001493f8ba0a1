// Generated from scripts/shared/is-folder.ts by `npm run compile`. Do not edit.
import fs from "node:fs";
export function isFolder(file) {
  return fs.existsSync(file) && fs.statSync(file).isDirectory();
}
