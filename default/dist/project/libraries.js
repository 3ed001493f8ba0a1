// Generated from scripts/project/libraries.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { InputError } from "../shared/errors.js";
import { isFolder } from "../shared/is-folder.js";
import { Folder } from "./ecosystems/ecosystem.js";
import { ecosystemNamed } from "./ecosystems/index.js";
export function libraryReader(root) {
  const known = /* @__PURE__ */ new Map();
  const inFolder = (folder, name) => {
    const ecosystem = ecosystemNamed(name);
    if (!folder || !ecosystem) return [];
    const key = `${name} ${folder.dir}`;
    const hasManifest = () => isFolder(folder.path) && fs.readdirSync(folder.path).some((file) => ecosystem.manifest.test(file));
    try {
      known.set(key, known.get(key) ?? (hasManifest() ? ecosystem.libraries?.(folder) ?? [] : inFolder(folder.upwards()[1], name)));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
    return known.get(key) ?? [];
  };
  return (file, ecosystem) => inFolder(new Folder(root, path.posix.dirname(file)), ecosystem);
}
