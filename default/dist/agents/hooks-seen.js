// Generated from scripts/agents/hooks-seen.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { writeAtomic } from "../shared/atomic-file.js";
import { ringDir } from "../shared/workspace.js";
const FOLDER = "hooks-seen";
export function noteHooksRan(root, session) {
  if (!hooksRan(root, session)) writeAtomic(path.join(ringDir(root, FOLDER), path.basename(session)), "");
}
export function hooksRan(root, session) {
  return fs.existsSync(path.join(root, ".ring", FOLDER, path.basename(session)));
}
