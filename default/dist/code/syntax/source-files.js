// Generated from scripts/code/syntax/source-files.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { InputError } from "../../shared/errors.js";
import { isGenerated, isVendored } from "../../project/file-kinds.js";
import { listProjectFiles, tryGit } from "../../git/git.js";
import { isFolder } from "../../shared/is-folder.js";
import { count } from "../../shared/markdown.js";
import { decodeSource } from "../../shared/text-file.js";
import { isCompiled } from "./compiled.js";
import { grammarOf } from "./parser.js";
export const MAX_SOURCE_BYTES = 1024 * 1024;
const NEVER_ENTERED = /* @__PURE__ */ new Set([".git", ".ring", "node_modules"]);
export function listFiles(dir) {
  if (!isFolder(dir)) throw new InputError(`${dir} is not a folder.`);
  const gitKnowsIt = tryGit(dir, ["rev-parse", "--is-inside-work-tree"]) === "true" && tryGit(dir, ["check-ignore", "-q", "."]) === void 0;
  return (gitKnowsIt ? listProjectFiles(dir) : filesOnDisk(dir, "")).sort();
}
function filesOnDisk(dir, prefix) {
  return fs.readdirSync(path.join(dir, prefix), { withFileTypes: true }).flatMap((entry) => {
    if (!entry.isDirectory()) return [prefix + entry.name];
    return NEVER_ENTERED.has(entry.name) ? [] : filesOnDisk(dir, `${prefix}${entry.name}/`);
  });
}
function readSource(dir, file, grammar, withGenerated) {
  if (isVendored(file)) return { file, reason: "vendored" };
  let text;
  try {
    const stats = fs.lstatSync(path.join(dir, file));
    if (stats.size > MAX_SOURCE_BYTES) return { file, reason: "oversized" };
    if (stats.isFile()) text = decodeSource(fs.readFileSync(path.join(dir, file)));
  } catch {
  }
  if (text === void 0) return { file, reason: "unreadable" };
  if (file.endsWith(".min.js") || isCompiled(file, text)) return { file, reason: "generated" };
  const generated = isGenerated(file, text);
  return generated && !withGenerated ? { file, reason: "generated" } : { file, grammar, text, generated };
}
export function* sourceFiles(dir, { grammars, include, withGenerated = false } = {}) {
  for (const file of listFiles(dir)) {
    const grammar = grammarOf(file);
    if (grammar && (grammars?.includes(grammar) ?? true) && (include?.(file) ?? true)) yield readSource(dir, file, grammar, withGenerated);
  }
}
export function describeSkipped(skipped) {
  const reasons = [...new Set(skipped.map(({ reason }) => reason))].sort();
  const amounts = reasons.map((reason) => `${skipped.filter((file) => file.reason === reason).length} ${reason}`);
  return skipped.length === 0 ? "" : `Left out ${count(skipped.length, "file")}: ${amounts.join(", ")}.`;
}
