// Generated from scripts/hooks/pre-approval.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { hasPlainSettings, isPlainRepository } from "../git/plain-repository.js";
import { boundsOf } from "../shared/bounds.js";
import { confined } from "../shared/confine.js";
import { RingError } from "../shared/errors.js";
import { isFolder } from "../shared/is-folder.js";
import { findProgram } from "../shared/process.js";
import { fromShellPath, joinAsTyped, realPath } from "../shared/real-path.js";
import { isInside } from "../shared/workspace.js";
export async function isPreApproved(action, args, cwd) {
  const bounds = boundsOf(cwd);
  return await callQualifies(action, args, cwd, bounds) && projectQualifies(args, cwd, bounds);
}
export async function runForModel(action, args, cwd) {
  const bounds = boundsOf(cwd);
  const run = () => action.run(args, cwd);
  return await callQualifies(action, args, cwd, bounds) ? confined(bounds, () => !projectQualifies(args, cwd, bounds), run) : run();
}
async function callQualifies(action, args, cwd, bounds) {
  try {
    return !valuesIn(args).some((value) => leadsOutside(value, cwd, bounds)) && await action.isPreApproved(args, cwd);
  } catch (error) {
    if (error instanceof RingError) return false;
    throw error;
  }
}
function projectQualifies(args, cwd, bounds) {
  if (!findProgram("git")) return true;
  const named = [cwd, ...valuesIn(args).map((value) => path.resolve(cwd, value))].filter((file) => fs.existsSync(file));
  const folders = new Set(named.map((file) => realPath(isFolder(file) ? file : path.dirname(file))));
  folders.delete(bounds.top);
  return isPlainRepository(bounds.top, bounds) && [...folders].every((dir) => hasPlainSettings(dir, bounds));
}
function valuesIn(args) {
  const values = args.map((arg) => arg.replace(/^--[\w-]+=/, ""));
  return [...new Set(values.flatMap((value) => [value, .../\s/.test(value) ? [] : value.split(",")]))].map(fromShellPath);
}
function leadsOutside(value, cwd, { top, mayRead }) {
  if (/^[\\/]{2}[^\s\\/]/.test(value) && !isInside(top, value)) return true;
  const places = [path.resolve(cwd, value), joinAsTyped(cwd, value)].map((file) => realPath(file));
  const isSentence = (place) => /\s/.test(value) && !fs.existsSync(place) && (path.dirname(place) === path.parse(place).root || !fs.existsSync(path.dirname(place)));
  return places.some((place) => !mayRead(place) && !isSentence(place));
}
