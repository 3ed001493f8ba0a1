// Generated from scripts/branch/merge.ts by `npm run compile`. Do not edit.
import { joinWords } from "../shared/command-line.js";
import { InputError, Refusal } from "../shared/errors.js";
import { rest, restList } from "../shared/forge/gh.js";
import { detectForge } from "../shared/forge/remote.js";
import { fetchRefs } from "../shared/forge/transfer.js";
import { git, headCommit, runGit } from "../shared/git.js";
import { oneLine } from "../shared/markdown.js";
import { contains } from "../shared/work-tree.js";
import { commitOf, requireBase } from "./base.js";
import { requireGreen } from "./ci.js";
import { mergeStyle } from "./facts.js";
import { committedBranch, previewOrRun, requireChecked } from "./step.js";
const OBSTACLES = {
  blocked: "a branch rule blocks it, such as a missing approval or required check",
  behind: "it must be brought up to date with its base",
  dirty: "it conflicts with its base",
  draft: "it is a draft",
  unknown: "GitHub is still working out whether it can be merged; try again in a moment"
};
export async function mergeBranch(root, options) {
  const { branch, head } = committedBranch(root);
  const { remote } = requireBase(root, options.base);
  const forge = detectForge(root, remote);
  const isLocal = forge.kind === "none" || forge.kind === "unknown";
  if (isLocal && remote) fetchRefs(root, remote);
  const base = requireBase(root, options.base);
  if (branch === base.name || contains(root, base.commit, head))
    throw new Refusal(`There is nothing to merge: ${base.ref} has every commit to come from ${branch}.`);
  const merge = { root, branch, head, base, method: options.method ?? (isLocal ? void 0 : mergeStyle(root, base)) ?? "merge" };
  const way = forge.kind === "github" ? await onGitHub(merge, { root, ...forge }) : isLocal ? here(merge, options) : byHand(merge, forge);
  const ci = await requireGreen(root, forge, head, options["no-ci"] === true);
  const subject = { branch, commit: head, base: base.ref, method: merge.method };
  return previewOrRun(root, { word: "merge", options, subject, preview: [...way.preview, ci], run: way.run });
}
async function onGitHub({ root, branch, head, base, method }, github) {
  const pushedTo = detectForge(root);
  const owner = ("path" in pushedTo ? pushedTo : github).path.split("/")[0];
  const query = new URLSearchParams({ state: "open", head: `${owner}:${branch}`, base: base.name });
  const [found] = await restList(github, `pulls?${query.toString()}`);
  if (!found) throw new Refusal(`There is no open pull request from ${branch} into ${base.name}. Open one first.`);
  const pull = await rest(github, "GET", `pulls/${found.number}`);
  if (pull.head.sha !== head) {
    throw new Refusal(
      `Pull request #${pull.number} is at ${pull.head.sha.slice(0, 7)} and this branch at ${head.slice(0, 7)}. Push or pull first.`
    );
  }
  const obstacle = OBSTACLES[pull.draft ? "draft" : pull.mergeable_state];
  if (obstacle) throw new Refusal(`Pull request #${pull.number} cannot be merged: ${obstacle}.`);
  return {
    preview: [
      `Merge #${pull.number} "${oneLine(pull.title, 100)}" at ${head.slice(0, 7)} into ${base.name} of ${github.path}, by ${method}.`
    ],
    async run() {
      const { sha } = await rest(github, "PUT", `pulls/${pull.number}/merge`, { sha: head, merge_method: method });
      return `Merged #${pull.number} into ${base.name} as ${sha}.`;
    }
  };
}
function here({ root, branch, head, base, method }, options) {
  if (method === "squash") throw new InputError("With no forge, --method takes merge, or rebase for a fast-forward.");
  const localBase = commitOf(root, `refs/heads/${base.name}`);
  const lacking = !contains(root, head, base.commit) ? base.ref : localBase && !contains(root, head, localBase) && base.name;
  if (lacking) throw new Refusal(`${lacking} has commits that ${branch} lacks. Merge it into ${branch}, and check again.`);
  return {
    preview: [
      `Merge ${branch} at ${head.slice(0, 7)} into the local ${base.name}, by ${method}.`,
      requireChecked(root, head, options.unchecked === true)
    ],
    run() {
      git(root, ["switch", "--quiet", "--no-overwrite-ignore", ...localBase ? [base.name] : ["--create", base.name, base.commit]]);
      git(root, ["merge", "--quiet", "--ff-only", base.commit]);
      const how = method === "merge" ? ["--no-ff", "-m", `Merge branch '${branch}'`] : ["--ff-only"];
      const { ok, stderr } = runGit(root, ["merge", "--quiet", ...how, head]);
      if (!ok) {
        runGit(root, ["merge", "--abort"]);
        git(root, ["switch", "--quiet", branch]);
        throw new Refusal(`git merge failed, and you are on ${branch} again:
${stderr}`);
      }
      return `Merged into ${base.name} as ${headCommit(root)}.${base.remote ? " It is only in this clone until `ring branch push`." : ""}`;
    }
  };
}
function byHand({ branch, head, base, method }, forge) {
  const how = forge.kind === "gitlab" ? `Run: glab mr merge ${joinWords([branch])} --sha ${head} --yes${method === "merge" ? "" : ` --${method}`}` : forge.kind === "forgejo" ? `Check that the pull request is at ${head.slice(0, 7)}, then run: tea pulls merge NUMBER --style ${method}` : `The user merges on the pull request's page, after checking that it is at ${head.slice(0, 7)}.`;
  return {
    preview: [`Merge ${branch} at ${head.slice(0, 7)} into ${base.name}, by ${method}.`],
    run: () => `Approved, and not merged yet. ${how}`
  };
}
