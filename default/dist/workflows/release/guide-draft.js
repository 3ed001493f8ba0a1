// Generated from scripts/workflows/release/guide-draft.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { findProjectRoot, projectRoot, ringDir } from "../../shared/workspace.js";
const PREFIX = "ring-guide-";
export function newDraftFolder(cwd) {
  return fs.mkdtempSync(path.join(ringDir(projectRoot(cwd), "drafts"), PREFIX));
}
export function isGuideDraft(cwd, file) {
  const root = findProjectRoot(cwd);
  if (!root || !fs.existsSync(file)) return false;
  const real = fs.realpathSync.native(file);
  const folder = path.dirname(real);
  const drafts = path.join(fs.realpathSync.native(root), ".ring", "drafts");
  return real.endsWith(".md") && path.basename(folder).startsWith(PREFIX) && path.dirname(folder) === drafts;
}
