// Generated from scripts/cli/setup/changes.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { isFile } from "../../shared/is-file.js";
import { isFolder } from "../../shared/is-folder.js";
import { MARK } from "./clients.js";
export function changesFor(folder, wanted) {
  const present = isFolder(folder) ? fs.readdirSync(folder).filter((name) => /^ring[.-]/.test(name)) : [];
  return [.../* @__PURE__ */ new Set([...Object.keys(wanted), ...present])].flatMap((name) => {
    const file = path.join(folder, name);
    const content = wanted[name];
    if (!fs.lstatSync(file, { throwIfNoEntry: false })) return [{ file, action: "write", content }];
    const now = isFile(file) ? fs.readFileSync(file, "utf8") : "";
    if (!now.split("\n", 1)[0]?.includes(MARK)) return content === void 0 ? [] : [{ file, action: "taken" }];
    return [{ file, action: content === void 0 ? "remove" : now === content ? "keep" : "write", content }];
  });
}
