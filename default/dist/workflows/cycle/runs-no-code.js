// Generated from scripts/workflows/cycle/runs-no-code.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import { RingError } from "../../shared/errors.js";
import { tryGit } from "../../git/git.js";
import { gitPath } from "../../git/tree.js";
import { findProjectRoot } from "../../shared/workspace.js";
import { endsWithCurrentUnit } from "./state.js";
import { loadCycle } from "./store.js";
export function approvalRunsNoCode(cwd, scope) {
  const root = findProjectRoot(cwd);
  try {
    const cycle = root && loadCycle(root, "current-unit", scope);
    if (!cycle || cycle.status !== "awaiting_approval" || endsWithCurrentUnit(cycle) !== "cycle") return false;
    return cycle.commit === "never" || !hasGitHooks(root);
  } catch (error) {
    if (error instanceof RingError) return false;
    throw error;
  }
}
function hasGitHooks(root) {
  const dir = gitPath(root, "hooks");
  const files = fs.existsSync(dir) ? fs.readdirSync(dir) : [];
  return files.some((name) => !name.endsWith(".sample")) || tryGit(root, ["config", "--get-regexp", "^hook\\."]) !== void 0;
}
