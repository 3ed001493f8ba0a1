// Generated from scripts/code/analyze/scope/diffs.ts by `npm run compile`. Do not edit.
import { chunks } from "../../../shared/batches.js";
import { git, splitNul } from "../../../git/git.js";
import { parseHunks, snapshotEnv } from "../../../git/tree.js";
const PATHS_PER_CALL = 100;
export function readDiffs(root, { base, head }, changes) {
  const diffs = /* @__PURE__ */ new Map();
  for (const batch of chunks(changes, PATHS_PER_CALL)) {
    const paths = batch.flatMap(({ path, oldPath }) => [path, oldPath ?? path].map((file) => `:(literal)${file}`));
    const options = ["--no-ext-diff", "--no-textconv", "--no-color", "--relative", "--inter-hunk-context=0", "--submodule=short", "-M"];
    const diff = (...more) => git(root, ["diff", ...options, ...more, base, head, "--", ...new Set(paths)], { env: snapshotEnv(root) });
    const names = splitNul(diff("--name-only", "-z"));
    let header = "";
    let current = { hunks: [], binary: false };
    for (const line of diff("-U0").match(/(?<=^|\n)(diff --git|@@|Binary files) [^\n]*/g) ?? []) {
      if (line.startsWith("@@")) current.hunks.push(...parseHunks(line));
      else if (line.startsWith("Binary")) current.binary = true;
      else if (line !== header) {
        header = line;
        current = { hunks: [], binary: false };
        diffs.set(names.shift() ?? "", current);
      }
    }
  }
  return diffs;
}
