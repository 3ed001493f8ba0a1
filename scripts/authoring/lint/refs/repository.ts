import path from 'node:path';
import { tryGit } from '../../../git/git.js';
import { findProgram } from '../../../shared/process.js';
import { memoized, oncePer } from '../caches.js';
import type { Disk } from '../model/disk.js';
import { gitRootOf } from '../model/paths.js';
import { readSource } from '../model/source.js';
import type { Workspace } from '../model/types.js';
import { stringsIn } from '../model/values.js';

function slugOf(url: string): string | undefined {
  const match = /(?:^|github\.com[:/]|^github:)([\w-]+\/[\w.-]+?)(?:\.git)?(?:[/#?]|$)/i.exec(url);
  return match?.[1]?.toLowerCase();
}

/** Kept with the disk, so that the language server does not start git at each edit. */
const gitAnswers = oncePer((disk: Disk) =>
  memoized((command: string) =>
    gitRootOf(disk.root) !== undefined && findProgram('git') ? (tryGit(disk.root, command.split(' '))?.split('\n') ?? []) : [],
  ),
);

function gitLines({ disk }: Workspace, ...args: string[]): string[] {
  return gitAnswers(disk)(args.join(' '));
}

/** Whether a GitHub `owner/name`, or an `owner/`, is this repository's: by the config, or else by the manifests or the git remotes. */
export function isOwnRepository(slug: string, workspace: Workspace): boolean {
  const isMatch = (own: string | undefined): boolean => own === slug || (slug.endsWith('/') && own?.startsWith(slug) === true);
  const { repository } = workspace.config;
  if (repository) return stringsIn(repository).map(slugOf).some(isMatch);
  if (namedByManifests(workspace).some(isMatch)) return true;
  if (plainGitConfig(workspace)?.includes(slug) === false) return false;
  const remotes = gitLines(workspace, 'config', '--get-regexp', '^remote\\.(origin|upstream)\\.url$');
  return remotes.some((line) => line.includes('github.com') && isMatch(slugOf(line)));
}

/** Most URLs are of other repositories, and this file's text shows that without starting git. Undefined where git reads more than it. */
const plainGitConfig = oncePer(({ top }: Workspace): string | undefined => {
  const { text, unreadable } = readSource(path.join(top, '.git', 'config'));
  return unreadable || /include|worktreeconfig|\\/i.test(text) ? undefined : text.toLowerCase();
});

const namedByManifests = oncePer(({ plugins }: Workspace): (string | undefined)[] => {
  const named = plugins
    .filter(({ declarations }) => declarations.length > 0)
    .map(({ declarations }) => declarations.flatMap(({ data }) => stringsIn(data.repository ?? data.homepage)))
    .map((urls) => urls.filter((url) => url.includes('github.com')).map(slugOf));
  // A plugin that was copied in names the repository that it came from, so a name counts only if most plugins give it.
  return [...new Set(named.flat())].filter(
    (slug) => named.filter((slugs) => slugs.includes(slug)).length * 2 > named.filter((slugs) => slugs.length > 0).length,
  );
});

/** The refs that mean "as it is now". A tag or commit pins another state, which the checkout cannot speak for. */
export const liveRefs = oncePer((workspace: Workspace): string[] => {
  const heads = ['HEAD', 'refs/remotes/origin/HEAD'].flatMap((name) => gitLines(workspace, 'symbolic-ref', '-q', '--short', name));
  return ['HEAD', 'main', 'master', ...heads.map((branch) => branch.replace(/^origin\//, ''))];
});
