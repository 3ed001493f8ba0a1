// Generated from scripts/workflows/branch/forge-merge.ts by `npm run compile`. Do not edit.
import { joinWords } from "../../shared/command-line.js";
import { Refusal } from "../../shared/errors.js";
import { findOpenPull } from "../../git/forge/find-pull.js";
import { rest } from "../../git/forge/gh.js";
import { oneLine } from "../../shared/markdown.js";
const OBSTACLES = {
  blocked: "a branch rule blocks it, such as a missing approval or required check",
  behind: "it must be brought up to date with its base",
  dirty: "it conflicts with its base",
  draft: "it is a draft",
  unknown: "GitHub is still working out whether it can be merged; try again in a moment"
};
export async function mergeOnGitHub({ branch, head, base, method }, github) {
  const number = await findOpenPull(github, branch, base.name);
  if (number === void 0) throw new Refusal(`There is no open pull request from ${branch} into ${base.name}. Open one first.`);
  const pull = await rest(github, "GET", `pulls/${number}`);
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
export function mergeByHand({ branch, head, base, method }, forge) {
  const how = forge.kind === "gitlab" ? `Run: glab mr merge ${joinWords([branch])} --sha ${head} --auto-merge=false --yes${method === "squash" ? " --squash" : ""}` : forge.kind === "forgejo" ? `Check that the pull request is at ${head.slice(0, 7)}, then run: tea pulls merge NUMBER --style ${method}` : `The user merges on the pull request's page, after checking that it is at ${head.slice(0, 7)}.`;
  return {
    preview: [`Merge ${branch} at ${head.slice(0, 7)} into ${base.name}, by ${method}.`],
    run: () => `Approved, and not merged yet. ${how}`
  };
}
