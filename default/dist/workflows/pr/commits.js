// Generated from scripts/workflows/pr/commits.ts by `npm run compile`. Do not edit.
import { Refusal } from "../../shared/errors.js";
import { fetchRefs } from "../../git/forge/transfer.js";
import { git, splitNul, tryGit } from "../../git/git.js";
import { contains } from "../../git/work-tree.js";
export function fetchPull(root, { remote, number }, pull) {
  fetchRefs(root, remote, [
    `+refs/pull/${number}/head:refs/ring/pr/${number}`,
    `+refs/heads/${pull.base}:refs/remotes/${remote}/${pull.base}`
  ]);
  if (!contains(root, `refs/ring/pr/${number}`, pull.commit))
    throw new Refusal(`#${number} changed while it was read. Run the same command again.`);
}
export function mergeBase(root, { repository, pull }, commit) {
  const base = tryGit(root, ["merge-base", `refs/remotes/${repository.remote}/${pull.base}`, commit]);
  if (base === void 0)
    throw new Refusal(`#${pull.number} shares no history with ${pull.base} here. In a shallow clone, run \`git fetch --unshallow\`.`);
  return base;
}
export function filesOf(root, state) {
  return splitNul(git(root, ["diff", "--name-only", "--no-renames", "-z", mergeBase(root, state, state.pull.commit), state.pull.commit]));
}
