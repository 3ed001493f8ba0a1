// Generated from scripts/plan/store.ts by `npm run compile`. Do not edit.
import fs from "node:fs";
import path from "node:path";
import { writeJson } from "../shared/atomic-file.js";
import { InputError } from "../shared/errors.js";
import { refuseNewerFormat } from "../shared/format-version.js";
import { isFolder } from "../shared/is-folder.js";
import { shortList } from "../shared/markdown.js";
import { s } from "../shared/schema.js";
import { closestMatch } from "../shared/similarity.js";
import { readJson } from "../shared/text-file.js";
import { validated } from "../shared/validate.js";
import { findProjectRoot, relativePath } from "../shared/workspace.js";
import { TRACK_NAMES } from "./steps.js";
export const PLANS_FOLDER = "docs/pre-dev";
const RECORD_FILE = "plan.json";
const FORMAT_VERSION = 1;
const approvalSchema = s.object({
  hash: s.text({ description: "SHA-256 of the document as approved. Line ends, trailing space and ticked boxes do not count." }),
  built_on: s.record(s.text(), { description: "The hashes that the earlier documents had then, by step." }),
  at: s.text(),
  by: s.optional(s.string({ description: "git's user.name." })),
  via: s.enum(["message", "terminal"])
});
export const recordSchema = s.object({
  format_version: s.enum([FORMAT_VERSION]),
  track: s.enum(TRACK_NAMES),
  idea: s.string({ description: "What the user asked for." }),
  approvals: s.record(approvalSchema, { description: "By step." })
});
export function folderAt(root, dir) {
  const label = relativePath(root, dir);
  const file = path.join(dir, RECORD_FILE);
  const folder = { root, dir, name: path.basename(dir), label };
  if (!fs.existsSync(file)) return folder;
  const value = readJson(file, { label: `${label}/${RECORD_FILE}` });
  refuseNewerFormat(value, `${label}/${RECORD_FILE}`, FORMAT_VERSION);
  return { ...folder, record: validated(recordSchema, value, `${label}/${RECORD_FILE}`) };
}
export function savePlan(folder, content) {
  const record = { format_version: FORMAT_VERSION, ...content };
  writeJson(path.join(folder.dir, RECORD_FILE), record);
  return { ...folder, record };
}
export function isPlan(folder) {
  return folder.record !== void 0;
}
export function planNames(root) {
  const dir = path.join(root, PLANS_FOLDER);
  return isFolder(dir) ? fs.readdirSync(dir).filter((name) => isFolder(path.join(dir, name))).sort() : [];
}
export function folderNameOf(feature) {
  const unaccented = feature.normalize("NFKD").replace(new RegExp("(?<=[a-z])\\p{M}+", "giu"), "").normalize("NFC");
  const name = unaccented.toLowerCase().replace(/[^\p{L}\p{M}\p{N}]+/gu, "-").replace(/^-|-$/g, "");
  if (!name || name.length > 60 || /^(con|prn|aux|nul|com\d|lpt\d)$/.test(name)) {
    throw new InputError(`"${feature.slice(0, 80)}" makes no folder name. Give a few words, such as csv-export.`);
  }
  return name;
}
export function findFolder(cwd, given) {
  const root = findProjectRoot(cwd) ?? cwd;
  const names = planNames(root);
  const named = names.find((name) => name === given) ?? names.find((name) => name.toLowerCase() === given.toLowerCase().replace(/\s+/g, "-"));
  if (named) return folderAt(root, path.join(root, PLANS_FOLDER, named));
  const target = path.resolve(cwd, given);
  if (fs.existsSync(target)) return folderAt(root, isFolder(target) ? target : path.dirname(target));
  const meant = closestMatch(given, names);
  const hint = meant ? `Did you mean ${meant}?` : names.length > 0 ? `The plans are ${shortList(names, 10)}.` : "Begin one with `ring plan start`.";
  throw new InputError(`There is no plan "${given}" in ${PLANS_FOLDER}/. ${hint}`);
}
