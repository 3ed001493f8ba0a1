// Generated from scripts/authoring/lint/model/roots.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { InputError, codeOf } from "../../../shared/errors.js";
import { groupBy } from "../../../shared/group-by.js";
import { isFolder } from "../../../shared/is-folder.js";
import { ancestorsInRepository } from "./paths.js";
const COMPONENT_FOLDERS = ["skills", "commands", "agents"];
export function rootsOf(paths, cwd) {
  return groupBy(new Set(paths.map((name) => realTarget(name, cwd))), rootOf);
}
function realTarget(name, cwd) {
  const file = path.resolve(cwd, name);
  try {
    const inPlace = path.join(fs.realpathSync.native(path.dirname(file)), path.basename(file));
    const isLink = fs.lstatSync(file).isSymbolicLink();
    return isLink && (!isFolder(file) || markedRoot(path.dirname(inPlace)) !== void 0) ? inPlace : fs.realpathSync.native(file);
  } catch (error) {
    throw new InputError(codeOf(error) === "ENOENT" ? `${name} does not exist.` : `Cannot read ${name} (${codeOf(error)}).`);
  }
}
function markedRoot(dir) {
  const folders = ancestorsInRepository(dir);
  const holding = (name) => folders.find((folder) => fs.existsSync(path.join(folder, ".claude-plugin", name)));
  return holding("marketplace.json") ?? holding("plugin.json") ?? folders.find((folder) => path.basename(folder) === ".claude");
}
function rootOf(target) {
  const dir = fs.lstatSync(target).isDirectory() ? target : path.dirname(target);
  const marked = markedRoot(dir);
  if (marked !== void 0) return marked;
  const folders = ancestorsInRepository(dir);
  const skill = folders.find((folder) => fs.existsSync(path.join(folder, "SKILL.md")));
  if (skill !== void 0) return path.basename(path.dirname(skill)) === "skills" ? path.dirname(path.dirname(skill)) : skill;
  const isPartOfPlugin = [...COMPONENT_FOLDERS, "hooks"].includes(path.basename(dir)) && folders.length > 1;
  const holdsComponents = COMPONENT_FOLDERS.some((name) => fs.existsSync(path.join(dir, name)));
  return isPartOfPlugin && !holdsComponents ? path.dirname(dir) : dir;
}
