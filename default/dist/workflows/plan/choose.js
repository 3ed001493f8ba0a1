// Generated from scripts/workflows/plan/choose.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { InputError, RingError } from "../../shared/errors.js";
import { isFolder } from "../../shared/is-folder.js";
import { shortList } from "../../shared/markdown.js";
import { closestMatch } from "../../shared/similarity.js";
import { findProjectRoot, isInside } from "../../shared/workspace.js";
import { PLANS_FOLDER, planNames, slugOf } from "./names.js";
import { currentStep, progressOf } from "./progress.js";
import { folderAt, folderNamed, isPlan } from "./store.js";
export function listPlans(root) {
  return planNames(root).map((name) => {
    try {
      const folder = folderNamed(root, name);
      if (!isPlan(folder)) return { name, status: "written by hand", unfinished: false };
      const current = currentStep(progressOf(folder));
      const { track, idea } = folder.record;
      return { name, status: current ? `at ${current.step} (${current.state})` : "approved", unfinished: Boolean(current), track, idea };
    } catch (error) {
      if (!(error instanceof RingError)) throw error;
      return { name, status: `unreadable (${error.message})`, unfinished: true };
    }
  });
}
export function chooseFolder(cwd, given) {
  if (given !== void 0) return findFolder(cwd, given);
  const root = findProjectRoot(cwd) ?? cwd;
  const names = planNames(root);
  if (names.length === 0)
    throw new InputError(`There is no plan in ${PLANS_FOLDER}/. Begin one with \`ring plan start\`, or name a folder.`);
  const obvious = names.find((name) => names.length === 1 || isInside(path.join(root, PLANS_FOLDER, name), cwd));
  const candidates = obvious ? [obvious] : listPlans(root).flatMap(({ name, unfinished }) => unfinished ? [name] : []);
  if (candidates.length === 1) return folderNamed(root, candidates[0] ?? "");
  throw new InputError(`Name the plan: ${shortList(candidates.length > 0 ? candidates : names, 20)}.`);
}
export function findFolder(cwd, given) {
  const root = findProjectRoot(cwd) ?? cwd;
  const names = planNames(root);
  const named = names.find((name) => name === given) ?? names.find((name) => name.toLowerCase() === given.toLowerCase().replace(/\s+/g, "-"));
  if (named) return folderNamed(root, named);
  const target = path.resolve(cwd, given);
  if (fs.existsSync(target)) return folderAt(root, isFolder(target) ? target : path.dirname(target));
  if (names.includes(slugOf(given))) return folderNamed(root, slugOf(given));
  const meant = closestMatch(given, names);
  const hint = meant ? `Did you mean ${meant}?` : names.length > 0 ? `The plans are ${shortList(names, 10)}.` : "Begin one with `ring plan start`.";
  throw new InputError(`There is no plan "${given}" in ${PLANS_FOLDER}/. ${hint}`);
}
