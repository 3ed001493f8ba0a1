// Generated from scripts/workflows/branch/merge-style.ts by `npm run compile`. Do not edit.
import { git } from "../../git/git.js";
export function mergeStyle(root, base) {
  const rows = git(root, ["log", "--first-parent", "-30", "--no-show-signature", "--format=%p%x09%s", base.commit, "--"]).split("\n");
  const merges = rows.filter((row) => /^\w+ \w+/.test(row)).length;
  const squashes = rows.filter((row) => /^\w+\t.*\([#!]\d+\)$/.test(row)).length;
  if (merges + squashes === 0) return rows.length >= 10 ? "rebase" : void 0;
  return merges >= squashes ? "merge" : "squash";
}
