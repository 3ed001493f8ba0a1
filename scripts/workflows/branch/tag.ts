import semver from 'semver';
import type { Result } from '../../shared/command.js';
import { InputError, Refusal } from '../../shared/errors.js';
import { detectForge } from '../../git/forge/remote.js';
import { fetchRefs, pushRef } from '../../git/forge/transfer.js';
import { commitOf, git, resolveCommit, runGit } from '../../git/git.js';
import { oneLine } from '../../shared/markdown.js';
import { contains } from '../../git/work-tree.js';
import { requireBase } from './base.js';
import { requireGreen } from './ci.js';
import { parseTag, releaseFacts, versionTags, type VersionTag } from './release-signs.js';
import { previewOrRun } from './step.js';
import { primarySiteAt } from './version-sites.js';

export interface TagOptions {
  base?: string;
  commit?: string;
  'no-ci'?: boolean;
  confirm?: boolean;
}

export async function tagRelease(root: string, name: string, options: TagOptions): Promise<Result> {
  const tag = parseTag(name);
  if (!tag || name.startsWith('-') || !runGit(root, ['check-ref-format', `refs/tags/${name}`]).ok) {
    throw new InputError(`"${oneLine(name)}" is not a version tag such as v1.2.0.`);
  }
  const { name: baseName, remote } = requireBase(root, options.base);
  if (remote) fetchRefs(root, remote, [`+refs/heads/${baseName}:refs/remotes/${remote}/${baseName}`, 'refs/tags/*:refs/tags/*']);
  const base = requireBase(root, options.base);
  const commit = options.commit === undefined ? base.commit : resolveCommit(root, options.commit);
  if (!contains(root, base.commit, commit)) throw new Refusal(`${commit.slice(0, 7)} is not on ${base.ref}. Merge and push it first.`);
  const signs = requireReleaseHabit(root);
  requireFittingVersion(root, tag, commit);
  const ci = await requireGreen(root, detectForge(root, remote), commit, options['no-ci'] === true);
  const subjectLine = oneLine(git(root, ['log', '-1', '--no-show-signature', '--format=%h %s', commit]), 100);
  return previewOrRun(root, {
    word: 'tag',
    positionals: [name],
    options,
    subject: { tag: name, commit, remote },
    preview: [
      `Tag "${subjectLine}" of ${base.ref} as ${name}${remote ? `, and push the tag to ${remote}` : ''}.`,
      `Release signs: ${signs}`,
      ci,
    ],
    run() {
      git(root, ['tag', '--annotate', '--message', name, name, commit]);
      try {
        if (remote) pushRef(root, remote, git(root, ['rev-parse', `refs/tags/${name}`]), `refs/tags/${name}`);
      } catch (error) {
        // Left in place, it would look like an earlier release and block the next try.
        git(root, ['tag', '--delete', name]);
        throw error;
      }
      return `Tagged ${commit.slice(0, 7)} as ${name}${remote ? ` and pushed it to ${remote}` : ''}.`;
    },
  });
}

function requireReleaseHabit(root: string): string {
  const { signs, cuts_releases, released_by } = releaseFacts(root);
  const found = signs.map(({ kind, evidence }) => `${kind} (${evidence})`).join(', ');
  if (released_by) throw new Refusal(`${released_by} makes this project's tags. A manual tag would conflict with it.`);
  if (cuts_releases) return found;
  throw new Refusal(
    `A release needs two independent signs that this project makes releases. Found: ${found || 'none'}. ` +
      'The kinds are version tags, a changelog, release automation and a published package. The user can still make the tag with git themselves.',
  );
}

function requireFittingVersion(root: string, { name, prefix, version }: VersionTag, commit: string): void {
  if (commitOf(root, `refs/tags/${name}`))
    throw new Refusal(`The tag ${name} exists already. A tag is never moved or reused: choose the next version.`);
  const tags = versionTags(root);
  const series = tags.filter((tag) => tag.prefix === prefix);
  if (tags[0] && series.length === 0) throw new Refusal(`This project's tags look like ${tags[0].name}. Use ${tags[0].prefix}${version}.`);
  // A higher tag on another line of history is fine: this may be a fix for an older release.
  const higher = series.find((tag) => semver.gte(tag.version, version) && contains(root, commit, `refs/tags/${tag.name}`));
  if (higher) throw new Refusal(`${name} is not above ${higher.name}, which this commit contains.`);
  const site = primarySiteAt(root, commit);
  if (site && site.version !== version) {
    throw new Refusal(
      `${site.file} says ${site.version} at ${commit.slice(0, 7)}, not ${version}. The version bump must be merged before the tag.`,
    );
  }
}
