// Generated from scripts/workflows/review/scope.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { UsageError } from "../../shared/command.js";
import { InputError } from "../../shared/errors.js";
import { commitOf, currentBranch, detectBaseBranch, headCommit, isShallow, recordedBase, resolveCommit, tryGit } from "../../git/git.js";
import { shortList } from "../../shared/markdown.js";
import { emptyTree, snapshotIndex, snapshotTree } from "../../git/tree.js";
import { isInside, relativePath } from "../../shared/workspace.js";
export function resolveScope(root, cwd, flags, given) {
  const modes = ["branch", "staged", "unstaged", "all-modified"].filter(
    (mode2) => flags[mode2] || mode2 === "branch" && flags.base !== void 0
  );
  if (modes.length > 1) throw new UsageError("Give one scope: --branch (or --base REF), --staged, --unstaged or --all-modified.");
  if (tryGit(root, ["ls-files", "--unmerged"]))
    throw new InputError("A merge conflict is unresolved. Resolve it and `git add` the files, then review.");
  const mode = modes[0] ?? (given.length > 0 ? "files" : "branch");
  const paths = [...new Set(given.map((typed) => projectPath(root, cwd, typed, mode === "files")))].sort();
  const head = headCommit(root) ?? emptyTree(root);
  const starts = {
    branch: () => branchStart(root, flags) ?? starts["all-modified"](),
    staged: () => ({ base: head, label: "staged changes", anchor: head }),
    unstaged: () => ({ base: snapshotIndex(root), label: "unstaged changes", anchor: head }),
    "all-modified": () => ({ base: head, label: "uncommitted changes", anchor: head }),
    files: () => ({ base: emptyTree(root), label: "whole files", anchor: "" })
  };
  const { base, label, anchor } = starts[mode]();
  const staged = mode === "staged";
  return {
    base,
    tree: staged ? snapshotIndex(root) : snapshotTree(root),
    scope: {
      key: JSON.stringify([mode, currentBranch(root) ?? head, anchor, paths]),
      label: paths.length > 0 ? `${label}: ${shortList(paths, 3)}` : label,
      command: [...modes.flatMap((name) => flags.base === void 0 ? [`--${name}`] : ["--base", flags.base]), ...given],
      staged,
      paths
    }
  };
}
function branchStart(root, flags) {
  if (flags.base === void 0 && headCommit(root) === void 0) return void 0;
  const branch = currentBranch(root);
  const name = flags.base ?? recordedBase(root, branch) ?? detectBaseBranch(root);
  if (name === void 0) throw new InputError("Ring found no base branch. Pass --base REF, or --all-modified for uncommitted work alone.");
  const base = tryGit(root, ["merge-base", resolveCommit(root, name), "HEAD"]);
  if (base === void 0) {
    const hint = isShallow(root) ? "This clone is shallow: run `git fetch --unshallow`." : "Pass another --base.";
    throw new InputError(`HEAD and ${name} have no commit in common. ${hint}`);
  }
  const baseBranch = name.replace(/^origin\//, "");
  const label = branch === name ? "uncommitted changes" : `${branch ?? "HEAD"} against ${name}`;
  return { base, label, anchor: branch === baseBranch ? base : baseBranch };
}
function projectPath(root, cwd, typed, mustExist) {
  const absolute = path.resolve(cwd, typed);
  if (!isInside(root, absolute)) throw new InputError(`${typed} is outside the project.`);
  if (mustExist && !fs.existsSync(absolute)) {
    const isRef = !typed.startsWith("-") && [typed, `origin/${typed}`].some((ref) => commitOf(root, ref));
    throw new InputError(`${typed} does not exist.${isRef ? ` To review against that ref, use --base ${typed}.` : ""}`);
  }
  return relativePath(root, absolute);
}
