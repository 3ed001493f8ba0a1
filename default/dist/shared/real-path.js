// Generated from scripts/shared/real-path.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
const MAX_LINKS = 40;
export function realPath(file, linksLeft = MAX_LINKS) {
  try {
    return fs.realpathSync.native(file);
  } catch {
    const parent = path.dirname(file);
    if (parent === file) return path.resolve(file);
    const place = path.join(realPath(parent, linksLeft), path.basename(file));
    const target = linksLeft > 0 ? linkTarget(place) : void 0;
    return target === void 0 ? place : realPath(joinAsTyped(path.dirname(place), target), linksLeft - 1);
  }
}
export function joinAsTyped(dir, file) {
  return process.platform === "win32" ? path.resolve(dir, file) : path.isAbsolute(file) ? file : `${dir}/${file}`;
}
function linkTarget(file) {
  try {
    return fs.readlinkSync(file);
  } catch {
    return void 0;
  }
}
export function fromShellPath(file) {
  return process.platform === "win32" ? file.replace(/^\/([a-z])(?:\/|$)/i, "$1:/") : file;
}
