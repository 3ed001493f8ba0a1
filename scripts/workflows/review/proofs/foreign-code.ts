// A checkout may hold someone else's code, which must not run unasked.
import { currentBranch, gitSetting, tryGit } from '../../../git/git.js';
import { oneLine } from '../../../shared/markdown.js';

/** Why the checkout looks like a fork's, if it does. */
export function signOfFork(root: string): string | undefined {
  const branch = currentBranch(root) ?? '';
  const setting = (key: string): string | undefined => (branch ? gitSetting(root, `branch.${branch}.${key}`) : undefined);
  if (/^pr\/\d+$/.test(branch) || /^refs\/(pull|merge-requests)\//.test(setting('merge') ?? ''))
    return `${branch} is a pull request's branch`;
  const remote = [setting('remote'), setting('pushRemote')].find((name) => name && name !== 'origin' && name !== '.');
  if (remote) return `${branch} comes from ${oneLine(remote, 100)}, not from origin`;
  if (!tryGit(root, ['remote'])) return undefined;
  const own = gitSetting(root, 'user.email')?.toLowerCase();
  const unpushed = [
    'log',
    '--no-show-signature',
    '--format=%ae',
    '--max-count=200',
    'HEAD',
    '--not',
    '--exclude=origin/pr/*',
    '--remotes=origin',
    '--',
  ];
  const author = tryGit(root, unpushed)
    ?.split('\n')
    .find((email) => email && email.toLowerCase() !== own);
  return author && `it has commits by ${oneLine(author, 100)} that are on no branch of origin`;
}
