// Generated from scripts/shared/commands.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import { createRequire } from "node:module";
import path from "node:path";
const codeDir = path.join(import.meta.dirname, "..");
const extension = path.extname(import.meta.filename);
export function foldersWith(module) {
  return fs.readdirSync(codeDir).filter((folder) => folder !== "shared" && holds(folder, module)).sort();
}
function holds(folder, module) {
  return fs.existsSync(path.join(codeDir, folder, module + extension));
}
export async function importFrom(folder, module) {
  if (extension === ".js" && process.features.require_module) return createRequire(import.meta.url)(`../${folder}/${module}.js`);
  return await import(new URL(`../${folder}/${module}${extension}`, import.meta.url).href);
}
export async function resolveCommand(argv) {
  const [name = ""] = argv;
  if (!/^[a-z-]+$/.test(name) || name === "shared" || !holds(name, "command")) return void 0;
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
