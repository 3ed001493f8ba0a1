// Generated from scripts/workflows/plan/names.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { InputError } from "../../shared/errors.js";
import { isFolder } from "../../shared/is-folder.js";
export const PLANS_FOLDER = "docs/pre-dev";
export function planNames(root) {
  const dir = path.join(root, PLANS_FOLDER);
  return isFolder(dir) ? fs.readdirSync(dir).filter((name) => isFolder(path.join(dir, name))).sort() : [];
}
export function slugOf(feature) {
  const unaccented = feature.normalize("NFKD").replace(new RegExp("(?<=[a-z])\\p{M}+", "giu"), "").normalize("NFC");
  return unaccented.toLowerCase().replace(/[^\p{L}\p{M}\p{N}]+/gu, "-").replace(/^-|-$/g, "");
}
export function folderNameOf(feature) {
  const name = slugOf(feature);
  if (!name || name.length > 60 || /^(con|prn|aux|nul|com\d|lpt\d)$/.test(name)) {
    throw new InputError(`"${feature.slice(0, 80)}" cannot be a folder name. Give a few words, such as csv-export.`);
  }
  return name;
}
