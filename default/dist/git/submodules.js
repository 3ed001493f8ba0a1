// Generated from scripts/git/submodules.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { isFolder } from "../shared/is-folder.js";
import { git, splitNul } from "./git.js";
export function emptySubmodules(root) {
  return splitNul(git(root, ["ls-files", "-z", "--stage"])).filter((row) => row.startsWith("160000")).map((row) => row.slice(row.indexOf("	") + 1)).filter((dir) => !isFolder(path.join(root, dir)) || fs.readdirSync(path.join(root, dir)).length === 0);
}
