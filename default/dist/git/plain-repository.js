// Generated from scripts/git/plain-repository.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { realPath } from "../shared/real-path.js";
import { isInside } from "../shared/workspace.js";
import { splitNul, tryGit } from "./git.js";
const NAMES_A_PROGRAM = new RegExp(
  `^(${[
    "core\\.(fsmonitor|alternaterefscommand)",
    "filter\\..*\\.(clean|smudge|process)",
    "diff\\.(external|.*\\.(command|textconv))",
    "merge\\..*\\.driver",
    "gpg\\.(.*\\.)?(program|defaultkeycommand)",
    "trailer\\..*\\.(cmd|command)",
    "gc\\.recentobjectshook",
    "hook\\..*"
  ].join("|")})\\n`
);
const HARMLESS = /^(core\.fsmonitor\n(true|false)?|filter\.lfs\.\w+\ngit-lfs (filter-process|clean -- %f|smudge -- %f)( --skip)?)$/;
export function hasPlainSettings(dir, bounds) {
  const fields = tryGit(dir, ["config", "--list", "--show-scope", "-z"])?.split("\0");
  if (!fields) return false;
  const own = fields.filter((_, index) => index % 2 === 1 && ["local", "worktree"].includes(fields[index - 1] ?? ""));
  if (own.some((setting) => NAMES_A_PROGRAM.test(setting) && !HARMLESS.test(setting))) return false;
  const movedTo = own.some((setting) => setting.startsWith("core.worktree\n")) && tryGit(dir, ["rev-parse", "--show-toplevel"]);
  return !movedTo || isInside(bounds.top, realPath(movedTo));
}
export function isPlainRepository(dir, bounds) {
  if (!hasPlainSettings(dir, bounds)) return false;
  return splitNul(tryGit(dir, ["ls-files", "-z", "--stage"]) ?? "").every((entry) => {
    if (!/^1[26]0000 /.test(entry)) return true;
    const file = realPath(path.join(dir, entry.slice(entry.indexOf("	") + 1)));
    if (!bounds.mayWrite(file)) return false;
    const isSubmodule = entry.startsWith("160000") && file !== dir && isInside(dir, file) && fs.existsSync(path.join(file, ".git"));
    return !isSubmodule || isPlainRepository(file, bounds);
  });
}
