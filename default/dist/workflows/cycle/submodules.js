// Generated from scripts/workflows/cycle/submodules.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { editsInSubmodules } from "../../git/work-tree.js";
import { writeJson } from "../../shared/atomic-file.js";
import { Refusal } from "../../shared/errors.js";
import { shortList } from "../../shared/markdown.js";
import { tryReadJson } from "../../shared/text-file.js";
export function refuseSubmoduleEdits(root, unitDir) {
  const file = path.join(unitDir, "submodules.json");
  const now = editsInSubmodules(root);
  if (!fs.existsSync(file)) return writeJson(file, now);
  const before = tryReadJson(file);
  const edited = Object.keys(now).filter((dir) => now[dir] !== before?.[dir]);
  if (edited.length === 0) return;
  throw new Refusal(
    `Files changed inside the submodule ${shortList(edited)}, and a commit here would not hold them. Ask the user to commit them in the submodule, so that this unit moves it to that commit, or undo them.`
  );
}
