// Generated from scripts/shared/commands.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import { createRequire } from "node:module";
import path from "node:path";
const { pathToFileURL } = requireBuiltin("node:url");
const codeDir = path.join(import.meta.dirname, "..");
const extension = path.extname(import.meta.filename);
const PARENTS = ["workflows", "audits", "authoring", "code", "project", "cli", "."];
export function foldersWith(module) {
  const names = PARENTS.map((parent) => path.join(codeDir, parent)).flatMap((dir) => fs.existsSync(dir) ? fs.readdirSync(dir) : []);
  return [...new Set(names)].filter((name) => fileOf(name, module) !== void 0).sort();
}
function fileOf(name, module) {
  if (name === "shared" || !/^[a-z-]+$/.test(name)) return void 0;
  return PARENTS.map((parent) => path.join(codeDir, parent, name, module + extension)).find((file) => fs.existsSync(file));
}
export async function importFrom(name, module) {
  const file = fileOf(name, module);
  if (file === void 0) throw new Error(`No folder "${name}" has a module "${module}".`);
  if (extension === ".js" && process.features.require_module) return createRequire(import.meta.url)(file);
  return await import(pathToFileURL(file).href);
}
export async function resolveCommand(argv) {
  const [name = ""] = argv;
  if (fileOf(name, "command") === void 0) return void 0;
  let { command } = await importFrom(name, "command");
  let depth = 1;
  while ("subcommands" in command) {
    const word = argv[depth] ?? "";
    const next = Object.hasOwn(command.subcommands, word) ? command.subcommands[word] : void 0;
    if (!next) break;
    command = next;
    depth++;
  }
  return { words: argv.slice(0, depth), command, args: argv.slice(depth) };
}
