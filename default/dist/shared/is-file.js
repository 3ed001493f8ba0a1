// Generated from scripts/shared/is-file.ts by `npm run compile`. Do not edit.
import fs from "node:fs";
export function isFile(file) {
  return fs.existsSync(file) && fs.statSync(file).isFile();
}
