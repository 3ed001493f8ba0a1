// Generated from scripts/project/manifests.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { s } from "../shared/schema.js";
import { readJson, readText } from "../shared/text-file.js";
import { validated } from "../shared/validate.js";
const names = s.optional(s.record(s.unknown()));
const packageSchema = s.object({
  scripts: s.optional(s.record(s.unknown())),
  dependencies: names,
  devDependencies: names,
  bin: s.optional(s.unknown())
});
export function readPackage(root) {
  const file = path.join(root, "package.json");
  return fs.existsSync(file) ? validated(packageSchema, readJson(file, { label: "package.json" }), "package.json") : void 0;
}
export function textOfAny(root, ...files) {
  return files.filter((file) => fs.existsSync(path.join(root, file))).map((file) => readText(path.join(root, file), { label: file })).join("\n");
}
export const PYTHON_MANIFESTS = ["pyproject.toml", "setup.py", "setup.cfg", "requirements.txt", "pytest.ini", "tox.ini"];
