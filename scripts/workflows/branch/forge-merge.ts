// The merge of a pull request, on its forge.
import { joinWords } from '../../shared/command-line.js';
import { Refusal } from '../../shared/errors.js';
import { findOpenPull } from '../../git/forge/find-pull.js';
import { rest, type GitHub } from '../../git/forge/gh.js';
import type { Forge } from '../../git/forge/remote.js';
import { oneLine } from '../../shared/markdown.js';
import type { Merge, Way } from './merge-request.js';

/** An administrator's token can merge past these, so Ring stops at them itself. */
const OBSTACLES: Record<string, string> = {
  blocked: 'a branch rule blocks it, such as a missing approval or required check',
  behind: 'it must be brought up to date with its base',
  dirty: 'it conflicts with its base',
  draft: 'it is a draft',
  unknown: 'GitHub is still working out whether it can be merged; try again in a moment',
};

export async function mergeOnGitHub({ branch, head, base, method }: Merge, github: GitHub): Promise<Way> {
  interface Pull {
    number: number;
    title: string;
    draft: boolean;
    mergeable_state: string;
    head: { sha: string };
  }
  const number = await findOpenPull(github, branch, base.name);
  if (number === undefined) throw new Refusal(`There is no open pull request from ${branch} into ${base.name}. Open one first.`);
  const pull = await rest<Pull>(github, 'GET', `pulls/${number}`);
  if (pull.head.sha !== head) {
    throw new Refusal(
      `Pull request #${pull.number} is at ${pull.head.sha.slice(0, 7)} and this branch at ${head.slice(0, 7)}. Push or pull first.`,
    );
  }
  const obstacle = OBSTACLES[pull.draft ? 'draft' : pull.mergeable_state];
  if (obstacle) throw new Refusal(`Pull request #${pull.number} cannot be merged: ${obstacle}.`);
  return {
    preview: [
      `Merge #${pull.number} "${oneLine(pull.title, 100)}" at ${head.slice(0, 7)} into ${base.name} of ${github.path}, by ${method}.`,
    ],
    async run() {
      const { sha } = await rest<{ sha: string }>(github, 'PUT', `pulls/${pull.number}/merge`, { sha: head, merge_method: method });
      return `Merged #${pull.number} into ${base.name} as ${sha}.`;
    },
  };
}

/**
 * Ring checks the evidence and the user's consent. The forge's own client does the merge. On GitLab a fast-forward is a
 * project setting: glab's --rebase only rewrites the branch first, after which --sha no longer fits.
 */
export function mergeByHand({ branch, head, base, method }: Merge, forge: Forge): Way {
  const how =
    forge.kind === 'gitlab'
      ? `Run: glab mr merge ${joinWords([branch])} --sha ${head} --auto-merge=false --yes${method === 'squash' ? ' --squash' : ''}`
      : forge.kind === 'forgejo'
        ? `Check that the pull request is at ${head.slice(0, 7)}, then run: tea pulls merge NUMBER --style ${method}`
        : `The user merges on the pull request's page, after checking that it is at ${head.slice(0, 7)}.`;
  return {
    preview: [`Merge ${branch} at ${head.slice(0, 7)} into ${base.name}, by ${method}.`],
    run: () => `Approved, and not merged yet. ${how}`,
  };
}
