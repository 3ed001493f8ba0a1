// Generated from scripts/pr/checkout.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { propose, whenConfirmed } from "../shared/confirm.js";
import { Refusal } from "../shared/errors.js";
import { detectForge, gitSetting } from "../shared/forge/remote.js";
import { fetchRefs } from "../shared/forge/transfer.js";
import { currentBranch, git, runGit, splitNul, tryGit } from "../shared/git.js";
import { oneLine, shortList } from "../shared/markdown.js";
import { contains, requireCommitted } from "../shared/work-tree.js";
import { relativePath } from "../shared/workspace.js";
import { saveState } from "./state.js";
const ACTS_ON_CHECKOUT = [
  /(^|\/)\.(claude|ring|husky|githooks|vscode)(\/|$)/i,
  /(^|\/)(\.mcp\.json|\.envrc|(CLAUDE(\.local)?|AGENTS)\.md|\.?lefthook\.ya?ml|\.pre-commit-config\.yaml)$/i
];
const RUNS_IN_CHECKS = /(^|\/)(package\.json|Makefile|justfile|Taskfile\.ya?ml|setup\.py|conftest\.py|pyproject\.toml|build\.rs|go\.mod|[^/]*\.(sh|mk|config\.\w+))$/i;
export function isStrangers(root, { fork }) {
  const own = detectForge(root);
  return fork !== void 0 && !("path" in own && own.path.toLowerCase() === fork.toLowerCase());
}
export function mayRun(root, { pull, trusted }) {
  return !isStrangers(root, pull) || trusted === pull.commit;
}
export function localBranchFor(root, pull) {
  return isStrangers(root, pull) || pull.branch.startsWith("-") ? `pr/${pull.number}` : pull.branch;
}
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
function actingFiles(root, state) {
  const hooks = relativePath(root, gitSetting(root, "core.hooksPath") ?? ".git/hooks");
  return filesOf(root, state).filter((file) => ACTS_ON_CHECKOUT.some((name) => name.test(file)) || file.startsWith(`${hooks}/`));
}
export function checkOut(root, state, earlierHead) {
  const { pull, local_branch: branch } = state;
  const local = tryGit(root, ["rev-parse", "--verify", "-q", `refs/heads/${branch}`]);
  const isCurrent = local !== void 0 && contains(root, local, pull.commit);
  if (isCurrent && currentBranch(root) === branch && state.review) return;
  requireCommitted(root, { untracked: "allow" });
  if (local && !isCurrent && local !== earlierHead && !contains(root, pull.commit, local)) {
    throw new Refusal(
      `The local branch ${branch} and #${pull.number} have diverged. With the user, merge refs/ring/pr/${pull.number} into it or rename it.`
    );
  }
  const isTrusted = mayRun(root, state);
  const acting = isTrusted ? [] : actingFiles(root, state);
  if (acting.length > 0) {
    throw new Refusal(
      `#${pull.number} comes from a fork and changes ${oneLine(shortList(acting))}, which take effect on checkout. Run \`ring pr trust\`.`
    );
  }
  const hooks = isTrusted ? [] : ["-c", `core.hooksPath=${path.join(root, ".git", "ring-no-hooks")}`];
  const where = isCurrent ? [branch] : ["--force-create", branch, pull.commit];
  const { ok, stderr } = runGit(root, [...hooks, "switch", "--quiet", "--no-overwrite-ignore", ...where]);
  if (!ok) throw new Refusal(`Cannot check out #${pull.number}: ${stderr}`);
}
export function requireCheckedOut(root, { local_branch, pull }) {
  if (currentBranch(root) !== local_branch || !contains(root, "HEAD", pull.commit)) {
    throw new Refusal(`The working tree is not on #${pull.number}. Run \`ring pr open ${pull.number}\`.`);
  }
}
export async function trustFork(root, state, confirm) {
  const { pull } = state;
  if (mayRun(root, state)) return { text: `The code of #${pull.number} needs no further consent.`, json: { trusted: true } };
  const proposal = { word: "trust", command: "ring pr trust", subject: [pull.url, pull.commit] };
  if (confirm) {
    await whenConfirmed(root, proposal, () => saveState(root, { ...state, trusted: pull.commit }));
    return { text: `Commit ${pull.commit.slice(0, 7)} may run. Repeat the command that was refused.`, json: { trusted: true } };
  }
  const files = [.../* @__PURE__ */ new Set([...actingFiles(root, state), ...filesOf(root, state).filter((file) => RUNS_IN_CHECKS.test(file))])];
  const lines = [
    `#${pull.number} is ${pull.author}'s code, from the fork ${pull.fork || "(deleted)"}, at ${pull.commit.slice(0, 7)}.`,
    "Its checks, tests and git hooks would run on this machine with the user's files and credentials.",
    files.length > 0 && `It changes what tools run or load: ${oneLine(shortList(files, 20))}. Read those first: ${pull.url}/files`,
    propose(root, proposal)
  ];
  return { text: lines.filter(Boolean).join("\n"), json: { trusted: false, files } };
}
