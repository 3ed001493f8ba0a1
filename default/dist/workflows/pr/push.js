// Generated from scripts/workflows/pr/push.ts by `npm run compile`. Do not edit.
import { describeLeftOut } from "../branch/api.js";
import { propose, whenConfirmed } from "../../agents/confirm.js";
import { Refusal } from "../../shared/errors.js";
import { pushRef } from "../../git/forge/transfer.js";
import { git, gitSetting } from "../../git/git.js";
import { count, oneLine, shortList } from "../../shared/markdown.js";
import { changedFiles } from "../../git/tree.js";
import { commitsBetween, requireCommitted } from "../../git/work-tree.js";
import { awaitedChecks } from "./after-push.js";
import { requireCheckedOut } from "./checkout.js";
import { nextStep } from "./next.js";
import { saveState } from "./state.js";
import { githubRemotes } from "./target.js";
import { mayRun } from "./trust.js";
export async function pushFixes(root, state, confirm) {
  const { pull } = state;
  requireCheckedOut(root, state);
  requireCommitted(root, { untracked: "allow" });
  const head = git(root, ["rev-parse", "HEAD"]);
  const commits = commitsBetween(root, pull.commit, head);
  if (commits.length === 0) throw new Refusal(`There is nothing to push: #${pull.number} is at this commit.`);
  if (!state.verified || !mayRun(root, state)) throw new Refusal("The fixes are not verified. Run `ring pr verify`.");
  const differing = oneLine(shortList(changedFiles(root, state.verified.tree, head).map((change) => change.path)));
  if (differing)
    throw new Refusal(`This commit is not what was verified, in ${differing}. Commit what it lacks, or run \`ring pr verify\` again.`);
  const remote = headRemote(root, state);
  const proposal = { word: "push", command: "ring pr push", subject: [pull.url, pull.branch, head] };
  const json = { commit: head, branch: pull.branch, done: confirm };
  if (!confirm) {
    const where = `${pull.branch} of ${pull.fork ?? state.repository.path}`;
    const heading = `Push ${count(commits.length, "commit")} to ${where}, the branch of #${pull.number} (author: ${pull.author}):`;
    const leftOut = describeLeftOut(state.last_verify?.not_run ?? [], state.last_verify?.failed_earlier);
    return { text: [heading, ...commits.map((commit) => `  ${commit}`), ...leftOut, propose(root, proposal)].join("\n"), json };
  }
  await whenConfirmed(root, proposal, () => pushRef(root, remote, head, `refs/heads/${pull.branch}`));
  const pushed = {
    ...state,
    pull: { ...pull, commit: head },
    trusted: state.trusted && head,
    checked_out: head,
    checks: void 0,
    awaited_checks: awaitedChecks(root, state, head, 0)
  };
  saveState(root, pushed);
  return { text: `Pushed ${head.slice(0, 7)}. Next: ${nextStep(root, pushed)}`, json };
}
function headRemote(root, { pull: { fork }, repository }) {
  if (fork === void 0) return repository.remote;
  if (fork === "") throw new Refusal("The pull request's fork is deleted, so nothing can be pushed to it.");
  const known = githubRemotes(root).find(({ github }) => github.path.toLowerCase() === fork.toLowerCase());
  const address = gitSetting(root, `remote.${repository.remote}.url`) ?? "";
  return known?.remote ?? (address.includes(repository.path) ? address.replace(/[^/:]+\/[^/]+?(\.git)?\/*$/, `${fork}.git`) : `${repository.url}/${fork}.git`);
}
