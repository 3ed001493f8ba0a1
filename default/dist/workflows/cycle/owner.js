// Generated from scripts/workflows/cycle/owner.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { ringDir } from "../../shared/workspace.js";
const FOLDER = "runs-cycle";
export function ownerOf(root) {
  const dir = path.join(root, ".ring", FOLDER);
  return fs.existsSync(dir) ? fs.readdirSync(dir)[0] : void 0;
}
export function setOwner(root, session) {
  fs.rmSync(path.join(root, ".ring", FOLDER), { recursive: true, force: true });
  if (session) fs.writeFileSync(path.join(ringDir(root, FOLDER), path.basename(session)), "");
}
