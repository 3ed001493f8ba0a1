// Generated from scripts/workflows/plan/store.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { writeJson } from "../../shared/atomic-file.js";
import { readVersioned } from "../../shared/format-version.js";
import { s } from "../../shared/schema.js";
import { relativePath } from "../../shared/workspace.js";
import { PLANS_FOLDER } from "./names.js";
import { TRACK_NAMES } from "./steps.js";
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
  return { ...folder, record: readVersioned(file, recordSchema, FORMAT_VERSION, { label: `${label}/${RECORD_FILE}` }) };
}
export function folderNamed(root, name) {
  return folderAt(root, path.join(root, PLANS_FOLDER, name));
}
export function savePlan(folder, content) {
  const record = { format_version: FORMAT_VERSION, ...content };
  writeJson(path.join(folder.dir, RECORD_FILE), record);
  return { ...folder, record };
}
export function isPlan(folder) {
  return folder.record !== void 0;
}
