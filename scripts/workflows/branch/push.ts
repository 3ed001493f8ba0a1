import type { Result } from '../../shared/command.js';
import { Refusal } from '../../shared/errors.js';
import { detectForge, pushRemote, type Forge } from '../../git/forge/remote.js';
import { pushRef } from '../../git/forge/transfer.js';
import { commitOf, git } from '../../git/git.js';
import { count, firstLines, oneLine, shortList } from '../../shared/markdown.js';
import { commitsBetween, uncommitted } from '../../git/work-tree.js';
import { requireBase } from './base.js';
import { wasMergedHere } from './local-merge.js';
import { committedBranch, previewOrRun, requireChecked } from './step.js';

export interface PushOptions {
  base?: string;
  unchecked?: boolean;
  confirm?: boolean;
}

export function pushBranch(root: string, options: PushOptions): Promise<Result> {
  const { branch, head } = committedBranch(root);
  const remote = pushRemote(root, branch);
  if (remote === undefined)
    throw new Refusal('This repository has no remote. Merge here with `ring branch merge`, or share a `git bundle`.');
  const base = requireBase(root, options.base);
  if (base.remote && base.commit === head) throw new Refusal(`There is nothing to push: ${branch} is at ${base.ref}.`);
  const commits = commitsBetween(root, commitOf(root, `refs/remotes/${remote}/${branch}`) ?? base.commit, head);
  const { untracked } = uncommitted(root);
  const remark = wasMergedHere(root, branch, head)
    ? ', which publishes the merge made here'
    : branch === base.name
      ? ', THE BASE BRANCH ITSELF'
      : '';
  return previewOrRun(root, {
    word: 'push',
    options,
    subject: { remote, branch, commit: head },
    preview: [
      `Push ${count(commits.length, 'commit')} to ${remote}/${branch}${remark}:`,
      ...firstLines(commits, 15).map((commit) => `  ${commit}`),
      requireChecked(root, head, options.unchecked === true),
      untracked.length > 0 && `Untracked, so not pushed: ${oneLine(shortList(untracked))}`,
    ],
    run() {
      pushRef(root, remote, head, `refs/heads/${branch}`);
      git(root, ['config', `branch.${branch}.remote`, remote]);
      git(root, ['config', `branch.${branch}.merge`, `refs/heads/${branch}`]);
      const page = branch === base.name ? undefined : newPullRequestPage(detectForge(root, remote), branch, base.name);
      return `Pushed ${head.slice(0, 7)} to ${remote}/${branch}.${page ? `\nPage for a new pull request: ${page}` : ''}`;
    },
  });
}

function newPullRequestPage(forge: Forge, branch: string, base: string): string | undefined {
  if (!('url' in forge)) return undefined;
  const [from, to] = [branch, base].map((name) => encodeURIComponent(name).replaceAll('%2F', '/'));
  const pages = {
    github: `compare/${to}...${from}?expand=1`,
    forgejo: `compare/${to}...${from}`,
    gitlab: `-/merge_requests/new?merge_request[source_branch]=${from}&merge_request[target_branch]=${to}`,
    bitbucket: `pull-requests/new?source=${from}&dest=${to}`,
  };
  return `${forge.url}/${forge.path}/${pages[forge.kind]}`;
}
