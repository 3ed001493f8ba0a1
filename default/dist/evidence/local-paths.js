// Generated from scripts/evidence/local-paths.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import os from "node:os";
const { pathToFileURL } = requireBuiltin("node:url");
export function pathShortener(root) {
  const project = folderPattern([root, fs.realpathSync(root)]);
  const home = folderPattern([os.homedir()]);
  return (text) => text.replace(project, (_, slash) => slash ? "" : ".").replace(home, "~$1");
}
function folderPattern(dirs) {
  const forms = dirs.filter((dir) => dir.length > 1).flatMap((dir) => [pathToFileURL(dir).href, dir, dir.replaceAll("\\", "/")]);
  const choices = forms.map((form) => form.replace(/\W/g, "\\$&")).join("|") || "(?!)";
  return new RegExp(`(?<![\\w.-])(?:${choices})(?:([\\\\/])|(?![\\w.-]))`, "g");
}
