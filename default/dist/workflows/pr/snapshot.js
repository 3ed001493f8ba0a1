// Generated from scripts/workflows/pr/snapshot.ts by `npm run compile`. Do not edit.
import { git } from "../../git/git.js";
import { changedFiles, snapshotEnv, snapshotTree, withScratchIndex } from "../../git/tree.js";
export function workSnapshot(root, { unrelated }) {
  const whole = snapshotTree(root);
  const isUnrelated = (file) => unrelated.some((entry) => file === entry || entry.endsWith("/") && file.startsWith(entry));
  const strays = changedFiles(root, "HEAD", whole).filter(({ status, path }) => status === "added" && isUnrelated(path));
  if (strays.length === 0) return whole;
  return withScratchIndex(root, "empty", (index) => {
    const env = { ...snapshotEnv(root), ...index };
    git(root, ["read-tree", whole], { env });
    git(root, ["update-index", "--force-remove", "-z", "--stdin"], { env, input: strays.map(({ path }) => `${path}\0`).join("") });
    return git(root, ["write-tree"], { env });
  });
}
