// Whether a project cuts releases. Each kind of sign counts once, so that the signs are independent: a forge's
// release pages are its tags again, and a release tool's config is its workflow again.
import semver from 'semver';
import { git, listProjectFiles } from '../../git/git.js';
import { count } from '../../shared/markdown.js';
import { projectText } from '../../project/project-text.js';

export const CHANGELOG = /^(docs\/)?(change-?log|changes|history|news|releases)(\.(md|rst|txt|adoc))?$/i;
const PIPELINE =
  /^\.(github|forgejo|gitea)\/workflows\/[^/]+\.ya?ml$|^(\.gitlab-ci|bitbucket-pipelines|\.woodpecker(\/.+)?|\.drone|\.circleci\/config)\.ya?ml$/;
const RUNS_ON_RELEASE =
  /^\s*tags:|^\s*release:\s*\n\s+types:|^on:.*\brelease\b|CI_COMMIT_TAG\b(?!\s*==\s*null)|^\s*only:\s*(\[|\n\s*- )tags|event:.*\btag\b/m;
/** These tools choose the version and make the tag themselves. */
const RELEASE_TOOLS: [name: string, configFile: RegExp, inPipeline: RegExp][] = [
  ['semantic-release', /^(\.releaserc(\.\w+)?|release\.config\.[cm]?js)$/, /semantic-release/],
  ['release-please', /^(release-please-config|\.release-please-manifest)\.json$/, /release-please/],
  ['changesets', /^\.changeset\/config\.json$/, /changesets\/action/],
];

export interface ReleaseSign {
  kind: 'tags' | 'changelog' | 'automation' | 'package';
  evidence: string;
}

export interface VersionTag {
  name: string;
  /** What comes before the version, such as `v`. */
  prefix: string;
  version: string;
}

export interface ReleaseFacts {
  signs: ReleaseSign[];
  cuts_releases: boolean;
  /** The tool that makes the releases, where one does. */
  released_by?: string;
  latest_tag?: VersionTag;
}

export function parseTag(name: string): VersionTag | undefined {
  const [, prefix = '', version = ''] = /^(|.*?[^\d.])(\d+\.\d+\.\d+(?:[-+].+)?)$/.exec(name) ?? [];
  return semver.valid(version) ? { name, prefix, version } : undefined;
}

/** Highest first. */
export function versionTags(root: string): VersionTag[] {
  return git(root, ['for-each-ref', '--format=%(refname:lstrip=2)', 'refs/tags'])
    .split('\n')
    .flatMap((name) => parseTag(name) ?? [])
    .sort((a, b) => semver.rcompare(a.version, b.version));
}

export function releaseFacts(root: string): ReleaseFacts {
  const files = listProjectFiles(root);
  const read = (file: string): string => projectText(root, file);
  const pipelines = files.filter((file) => PIPELINE.test(file)).map((file) => ({ file, text: read(file).replace(/^\s*#.*$/gm, '') }));
  const [tool] = RELEASE_TOOLS.flatMap(([name, configFile, inPipeline]) => {
    const file = files.find((candidate) => configFile.test(candidate)) ?? pipelines.find(({ text }) => inPipeline.test(text))?.file;
    return file ? { name, file } : [];
  });
  const tags = versionTags(root);
  const latest = tags.find(({ version }) => !semver.prerelease(version)) ?? tags[0];
  const evidence: Record<ReleaseSign['kind'], string | undefined> = {
    tags: latest && `${count(tags.length, 'version tag')}, latest ${latest.name}`,
    changelog: files.find((file) => CHANGELOG.test(file) && /^(#+ .{0,40}?|=* ?\[?v?|version )\d+\.\d+/im.test(read(file))),
    automation:
      tool?.file ??
      files.find((file) => /^\.goreleaser\.ya?ml$/.test(file)) ??
      pipelines.find(({ text }) => RUNS_ON_RELEASE.test(triggersOf(text)))?.file,
    package: ['package.json', 'pyproject.toml', 'Cargo.toml'].find((file) => isMeantForRegistry(file, read(file))),
  };
  const signs = (['tags', 'changelog', 'automation', 'package'] as const).flatMap((kind) =>
    evidence[kind] ? { kind, evidence: evidence[kind] } : [],
  );
  return { signs, cuts_releases: signs.length >= 2, released_by: tool?.name, latest_tag: latest };
}

/** Under `jobs:`, and in a GitLab job, `tags:` names images or runners, and is no trigger. */
function triggersOf(pipeline: string): string {
  const on = /^["']?on["']?:.*\n(?:[ \t].*\n|\n)*/m.exec(`${pipeline}\n`)?.[0];
  return on ?? (/^pipelines:/m.test(pipeline) ? pipeline : pipeline.replace(/^\s*tags:.*$/gm, ''));
}

/** Every new project has a manifest with a version. The sign is the fields that only publishing needs. */
function isMeantForRegistry(file: string, text: string): boolean {
  if (file === 'package.json') return !/"private"\s*:\s*true/.test(text) && /"(publishConfig|files|prepublishOnly)"\s*:/.test(text);
  if (file === 'pyproject.toml') return /^classifiers\s*=/m.test(text) && !text.includes('Private ::');
  return /^description\s*=/m.test(text) && /^license/m.test(text) && !/^publish\s*=\s*false/m.test(text);
}
