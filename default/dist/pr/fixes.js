// Generated from scripts/pr/fixes.ts by `npm run compile`. Do not edit.
import { describeCheckRun, runChecks } from "../branch/api.js";
import { propose, whenConfirmed } from "../shared/confirm.js";
import { Refusal } from "../shared/errors.js";
import { gitSetting } from "../shared/forge/remote.js";
import { pushRef } from "../shared/forge/transfer.js";
import { git, tryGit } from "../shared/git.js";
import { count, oneLine, shortList } from "../shared/markdown.js";
import { changedFiles, sameContent } from "../shared/tree.js";
import { commitsBetween, requireCommitted, uncommitted } from "../shared/work-tree.js";
import { mayRun, requireCheckedOut } from "./checkout.js";
import { needsDecision, requireBoard } from "./items.js";
import { workSnapshot } from "./snapshot.js";
import { saveState } from "./state.js";
import { githubRemotes } from "./target.js";
const SEARCHED_COMMITS = 30;
export function isFix({ decision }) {
  return decision?.action === "fix";
}
function fileOf({ decision, file }) {
  return decision?.file ?? file;
}
export function requireDecided(root, state) {
  const { items } = requireBoard(root, state);
  const undecided = items.filter(needsDecision).map(({ id }) => id);
  if (undecided.length > 0) throw new Refusal(`Fixes go in as one batch, after every decision. Undecided: ${shortList(undecided, 20)}.`);
  return items;
}
function unmadeFixes(root, { review }, fixes, tree) {
  const changes = /* @__PURE__ */ new Map();
  const changedSince = (from) => {
    if (!changes.has(from))
      changes.set(
        from,
        changedFiles(root, from, tree).flatMap((change) => [change.path, change.oldPath ?? change.path])
      );
    return changes.get(from) ?? [];
  };
  return fixes.filter((item) => {
    const sinceDecision = changedSince(item.decision?.commit ?? tree);
    if (item.stance === "fixed" && sinceDecision.length > 0) return false;
    const changed = item.comment?.kind === "check" || item.comment?.closed || item.question ? sinceDecision : changedSince(review?.tree ?? tree);
    const file = fileOf(item);
    return file === void 0 ? item.comment?.kind !== "check" || changed.length === 0 : !changed.includes(file);
  });
}
export async function verifyFixes(root, state, choice) {
  requireCheckedOut(root, state);
  const fixes = requireDecided(root, state).filter(isFix);
  if (!mayRun(root, state)) throw new Refusal("The checks would run code from a fork. That is the user's decision: run `ring pr trust`.");
  const tree = workSnapshot(root, state);
  const unmade = unmadeFixes(root, state, fixes, tree).map(({ id }) => id);
  if (unmade.length > 0) {
    throw new Refusal(
      `Ring sees no change for ${shortList(unmade, 20)}. Make the fix, or say where it went: \`ring pr decide fix ID --file PATH\`.`
    );
  }
  const before = uncommitted(root).untracked;
  const run = await runChecks(root, choice);
  const unrelated = [...state.unrelated, ...uncommitted(root).untracked.filter((file) => !before.includes(file))];
  const ids = fixes.map(({ id }) => id);
  const verified = run.passed ? { tree, fixes: ids, commands: run.results.map(({ command }) => command) } : void 0;
  saveState(root, { ...state, verified, unrelated });
  const outcome = run.passed ? `Verified: ${count(ids.length, "fix", "fixes")}. Next: \`ring pr summary\`.` : "Not verified. Mend the cause and verify again.";
  return { text: `${describeCheckRun(run)}
${outcome}`, json: { ...run, fixes: ids }, exitCode: run.passed ? 0 : 1 };
}
export function verifiedCommit(root, { verified }, tip) {
  const commits = (verified && tryGit(root, ["rev-list", `--max-count=${SEARCHED_COMMITS}`, tip, "--"])?.split("\n")) ?? [];
  return commits.find((commit) => verified && sameContent(root, verified.tree, commit));
}
export function commitOfFix(root, item, verified) {
  const file = fileOf(item);
  return file && tryGit(root, ["rev-list", "-1", `${item.decision?.commit}..${verified}`, "--", `:(literal)${file}`]) || verified;
}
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
    const heading = `Push ${count(commits.length, "commit")} to ${where}, the branch of ${pull.author}'s #${pull.number}:`;
    return { text: [heading, ...commits.map((commit) => `  ${commit}`), propose(root, proposal)].join("\n"), json };
  }
  await whenConfirmed(root, proposal, () => pushRef(root, remote, head, `refs/heads/${pull.branch}`));
  saveState(root, { ...state, pull: { ...pull, commit: head }, trusted: state.trusted && head, checked_out: head, checks: void 0 });
  return { text: `Pushed ${head.slice(0, 7)}. Next: \`ring pr post\`.`, json };
}
function headRemote(root, { pull: { fork }, repository }) {
  if (fork === void 0) return repository.remote;
  if (fork === "") throw new Refusal("The pull request's fork is deleted, so nothing can be pushed to it.");
  const known = githubRemotes(root).find(({ github }) => github.path.toLowerCase() === fork.toLowerCase());
  const address = gitSetting(root, `remote.${repository.remote}.url`) ?? "";
  return known?.remote ?? (address.includes(repository.path) ? address.replace(/[^/:]+\/[^/]+?(\.git)?\/*$/, `${fork}.git`) : `${repository.url}/${fork}.git`);
}
