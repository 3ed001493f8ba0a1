// Generated from scripts/code/analyze/linters/jobs.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { batchesUpTo } from "../../../shared/batches.js";
import { append } from "../../../shared/group-by.js";
import { familyOfFile } from "../../lowering/lower.js";
const MAX_ARGUMENT_CHARACTERS = process.platform === "win32" ? 7e3 : 1e5;
export function jobsFor(root, linter, files) {
  const byDir = /* @__PURE__ */ new Map();
  for (const file of files) {
    if (familyOfFile(file) !== linter.family || linter.accepts?.(file) === false) continue;
    append(byDir, projectDir(root, path.posix.dirname(file), linter.projectFiles) ?? (linter.needsProject ? void 0 : "."), file);
  }
  return [...byDir].flatMap(
    ([dir, group]) => (linter.checksProject ? [group] : batches(group)).map((batch) => ({ linter, dir, files: batch }))
  );
}
function projectDir(root, dir, names) {
  if (names.some((name) => fs.existsSync(path.join(root, dir, name)))) return dir;
  const isTop = fs.existsSync(path.join(root, dir, ".git")) || path.resolve(root, dir) === path.resolve(root, dir, "..");
  return isTop ? void 0 : projectDir(root, path.posix.join(dir, ".."), names);
}
function batches(files) {
  return batchesUpTo(files, MAX_ARGUMENT_CHARACTERS, (file) => file.length + 3);
}
