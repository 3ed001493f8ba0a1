// Everything that the branch workflow would otherwise guess. It reads only this clone.
import { detectForge, listRemotes, type Forge } from '../../git/forge/remote.js';
import { currentBranch, git, headCommit, isShallow, listProjectFiles, tryGit } from '../../git/git.js';
import { count, oneLine, shortList } from '../../shared/markdown.js';
import { commitsBetween, uncommitted, type Uncommitted } from '../../git/work-tree.js';
import { findBase, isChosen, usualBases, type Base } from './base.js';
import { findCheckCommands, type CheckCommand } from '../../project/checks/check-commands.js';
import { NAME_THE_FORGE } from './ci.js';
import { mergeStyle, type MergeMethod } from './merge-style.js';
import { missingProgramOf } from '../../project/checks/package-scripts.js';
import { releaseFacts, type ReleaseFacts } from './release-signs.js';
import { commandLine } from './run-checks.js';
import { findMentions, findVersionSites, primarySite, type Mention, type VersionSite } from './version-sites.js';

const LISTED = 12;

export interface BranchFacts {
  forge: Forge;
  branch?: string;
  head?: string;
  base?: Base;
  ahead: string[];
  behind: number;
  diff: string;
  uncommitted: Uncommitted;
  recent_branches: string[];
  merge_style?: MergeMethod;
  pull_request_template?: string;
  checks: (CheckCommand & { missing_program?: string })[];
  version?: { current: string; source: string };
  version_sites: VersionSite[];
  version_mentions: Mention[];
  release: ReleaseFacts;
  notes: string[];
}

export function branchFacts(root: string, givenBase?: string): BranchFacts {
  const head = headCommit(root);
  const base = findBase(root, givenBase);
  const release = releaseFacts(root);
  const sites = findVersionSites(root);
  const primary = primarySite(sites);
  const tag = release.latest_tag;
  const version = primary ? { current: primary.version, source: primary.file } : tag && { current: tag.version, source: `tag ${tag.name}` };
  const forge = detectForge(root, base?.remote);
  return {
    forge,
    branch: currentBranch(root),
    head,
    base,
    ahead: base && head ? commitsBetween(root, base.commit, head) : [],
    behind: base && head ? Number(git(root, ['rev-list', '--count', `${head}..${base.commit}`])) : 0,
    diff: (base && tryGit(root, ['diff', '--shortstat', `${base.commit}...HEAD`], { env: { LC_ALL: 'C' } })?.trim()) ?? '',
    uncommitted: uncommitted(root),
    recent_branches: recentBranches(root, base),
    merge_style: base && mergeStyle(root, base),
    pull_request_template: listProjectFiles(root).find((file) => /(^|\/)(pull|merge)_request_templates?(\.md$|\/)/i.test(file)),
    checks: findCheckCommands(root).map((check) => ({ ...check, missing_program: missingProgramOf(root, check) })),
    version,
    version_sites: sites,
    version_mentions: version ? findMentions(root, version.current, sites) : [],
    release,
    notes: notesOn(root, base, forge),
  };
}

function recentBranches(root: string, base: Base | undefined): string[] {
  const refs = git(root, ['for-each-ref', '--sort=-committerdate', '--count=50', '--format=%(refname)', 'refs/heads', 'refs/remotes']);
  const names = refs.split('\n').map((ref) => ref.replace(/^refs\/(heads|remotes\/[^/]+)\//, ''));
  return [...new Set(names)]
    .filter((name) => name && name !== 'HEAD' && name !== base?.name && !/^(dependabot|renovate)\//.test(name))
    .slice(0, 5);
}

function notesOn(root: string, base: Base | undefined, forge: Forge): string[] {
  const usual = usualBases(root).map(({ name }) => name);
  const wasChosen = base !== undefined && isChosen(base);
  return [
    !base && `The base is unclear${usual.length > 1 ? ` (${usual.join(' or ')})` : ''}: ask, and pass --base.`,
    base &&
      !wasChosen &&
      base.name !== 'develop' &&
      usual.includes('develop') &&
      'There is also a develop branch: ask whether work starts there.',
    base &&
      !wasChosen &&
      base.remote !== 'upstream' &&
      listRemotes(root).includes('upstream') &&
      `If this is a fork, pass --base upstream/${base.name}.`,
    forge.kind === 'unknown' && `Ring needs to know the forge before the push. ${NAME_THE_FORGE}`,
    isShallow(root) && 'This clone is shallow, so counts and tags may be incomplete.',
  ].filter((note) => typeof note === 'string');
}

export function describeFacts(facts: BranchFacts): string {
  const {
    forge,
    base,
    version,
    release,
    uncommitted: { changed, untracked, operation },
  } = facts;
  const listed = (lines: string[]): string[] =>
    [...lines.slice(0, LISTED), ...(lines.length > LISTED ? [`${lines.length - LISTED} more with --json`] : [])].map(
      (line) => `  ${oneLine(line)}`,
    );
  const verdict = release.released_by
    ? `made by ${release.released_by}: do not bump or tag by hand`
    : release.cuts_releases
      ? 'yes'
      : 'no (fewer than two signs)';
  return [
    `Forge: ${forge.kind}${'url' in forge ? ` (${forge.url}/${forge.path})` : ''}`,
    `Branch: ${facts.branch ?? 'none (detached HEAD)'}${facts.head ? ` at ${facts.head.slice(0, 7)}` : ', no commit yet'}`,
    base && `Base: ${base.ref} (${base.source}); ${count(facts.ahead.length, 'commit')} ahead, ${facts.behind} behind as last fetched`,
    facts.diff && `Diff: ${facts.diff}`,
    operation && `A ${operation} is in progress.`,
    changed.length > 0 && `Uncommitted: ${oneLine(shortList(changed))}`,
    untracked.length > 0 && `Untracked: ${oneLine(shortList(untracked))}`,
    facts.recent_branches.length > 0 && `Recent branches: ${facts.recent_branches.join(', ')}`,
    facts.merge_style && `Merge style in history: ${facts.merge_style}`,
    facts.pull_request_template && `Pull request template: ${oneLine(facts.pull_request_template)}`,
    `Checks:${facts.checks.length > 0 ? '' : ' none found'}`,
    ...listed(
      facts.checks.map(
        (check) =>
          `${check.kind}: ${commandLine(check)}${check.missing_program ? ` (cannot run: ${check.missing_program} is not installed)` : ''}`,
      ),
    ),
    `Version: ${version ? `${version.current} (${version.source})` : 'none found'}`,
    ...listed(
      facts.version_sites.map(
        (site) => `${site.file}:${site.line} ${site.version}${site.version === version?.current ? '' : ' (differs)'}`,
      ),
    ),
    facts.version_mentions.length > 0 && 'Also mentioned in:',
    ...listed(facts.version_mentions.map(({ file, line, text }) => `${file}:${line} ${text}`)),
    `Releases: ${verdict}`,
    ...listed(release.signs.map(({ kind, evidence }) => `${kind}: ${evidence}`)),
    ...facts.notes,
  ]
    .filter(Boolean)
    .join('\n');
}
