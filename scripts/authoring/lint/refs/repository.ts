import { tryGit } from '../../../git/git.js';
import { findProgram } from '../../../shared/process.js';
import { memoized, oncePer } from '../caches.js';
import type { Disk } from '../model/disk.js';
import { gitRootOf } from '../model/paths.js';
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

/** This repository as GitHub's `owner/name`: from the config, or else from the git remotes and the manifests. */
export const ownRepositories = oncePer((workspace: Workspace): string[] => {
  const { config, plugins } = workspace;
  if (config.repository) return stringsIn(config.repository).flatMap((url) => slugOf(url) ?? []);
  const remotes = gitLines(workspace, 'config', '--get-regexp', '^remote\\.(origin|upstream)\\.url$').filter((line) =>
    line.includes('github.com'),
  );
  const named = plugins
    .filter(({ declarations }) => declarations.length > 0)
    .map(({ declarations }) => declarations.flatMap(({ data }) => stringsIn(data.repository ?? data.homepage)))
    .map((urls) => urls.filter((url) => url.includes('github.com')).map(slugOf));
  // A plugin that was copied in names the repository that it came from, so a name counts only if most plugins give it.
  const agreed = [...new Set(named.flat())].filter(
    (slug) => named.filter((slugs) => slugs.includes(slug)).length * 2 > named.filter((slugs) => slugs.length > 0).length,
  );
  return [...remotes.map(slugOf), ...agreed].filter((slug) => slug !== undefined);
});

/** The refs that mean "as it is now". A tag or commit pins another state, which the checkout cannot speak for. */
export const liveRefs = oncePer((workspace: Workspace): string[] => {
  const heads = ['HEAD', 'refs/remotes/origin/HEAD'].flatMap((name) => gitLines(workspace, 'symbolic-ref', '-q', '--short', name));
  return ['HEAD', 'main', 'master', ...heads.map((branch) => branch.replace(/^origin\//, ''))];
});
