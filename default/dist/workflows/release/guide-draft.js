// Generated from scripts/workflows/release/guide-draft.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import os from "node:os";
import path from "node:path";
const PREFIX = "ring-guide-";
export function newDraftFolder() {
  return fs.mkdtempSync(path.join(os.tmpdir(), PREFIX));
}
export function isGuideDraft(file) {
  if (!fs.existsSync(file)) return false;
  const real = fs.realpathSync(file);
  const folder = path.dirname(real);
  return real.endsWith(".md") && path.basename(folder).startsWith(PREFIX) && path.dirname(folder) === fs.realpathSync(os.tmpdir());
}
