// Generated from scripts/project/project-text.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { InputError } from "../shared/errors.js";
import { decodeSource } from "../shared/text-file.js";
const MAX_BYTES = 64 * 1024 * 1024;
export function projectText(folder, file) {
  const full = path.join(folder, file);
  const stats = fs.existsSync(full) ? fs.statSync(full) : void 0;
  if (stats && stats.size > MAX_BYTES) throw new InputError(`${file} has ${stats.size} bytes; the limit is ${MAX_BYTES}.`);
  return stats?.isFile() && decodeSource(fs.readFileSync(full)) || "";
}
