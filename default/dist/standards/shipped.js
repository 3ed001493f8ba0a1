// Generated from scripts/standards/shipped.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { pluginRoot } from "../shared/install.js";
import { readText } from "../shared/text-file.js";
const FOLDERS = ["common", "go", "typescript", "operations"];
export function shippedFiles(standardsDir = path.join(pluginRoot, "standards")) {
  return FOLDERS.flatMap(
    (folder) => fs.readdirSync(path.join(standardsDir, folder)).filter((name) => name.endsWith(".md") && name !== "README.md").sort().map((name) => ({ file: `${folder}/${name}`, text: readText(path.join(standardsDir, folder, name)) }))
  );
}
