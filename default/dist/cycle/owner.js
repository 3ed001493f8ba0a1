// Generated from scripts/cycle/owner.ts by `npm run compile`. Do not edit.
import fs from "node:fs";
import path from "node:path";
import { ringDir } from "../shared/workspace.js";
const FOLDER = "runs-cycle";
export function ownerOf(root) {
  const dir = path.join(root, ".ring", FOLDER);
  return fs.existsSync(dir) ? fs.readdirSync(dir)[0] : void 0;
}
export function setOwner(root, session) {
  fs.rmSync(path.join(root, ".ring", FOLDER), { recursive: true, force: true });
  if (session) fs.writeFileSync(path.join(ringDir(root, FOLDER), path.basename(session)), "");
}
