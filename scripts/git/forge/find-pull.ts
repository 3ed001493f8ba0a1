import { gitSetting } from '../git.js';
import { restList, type GitHub } from './gh.js';
import { detectForge, listRemotes, pushRemote } from './remote.js';

/** The number of a local branch's open pull request. The branch is on the remote that it is pushed to, or on the one that it follows. */
export async function findOpenPull(github: GitHub, branch: string, base?: string): Promise<number | undefined> {
  const { root } = github;
  const remotes = listRemotes(root);
  const paths = [pushRemote(root, branch), gitSetting(root, `branch.${branch}.remote`)]
    .filter((remote) => remotes.some((name) => name === remote))
    .map((remote) => detectForge(root, remote))
    .flatMap((forge) => (forge.kind === 'github' ? forge.path : []));
  for (const path of new Set(paths.length > 0 ? paths : [github.path])) {
    const query = new URLSearchParams({ state: 'open', head: `${path.split('/')[0]}:${branch}`, ...(base && { base }) });
    const [pull] = await restList<{ number: number }>(github, `pulls?${query.toString()}`);
    if (pull) return pull.number;
  }
  return undefined;
}
