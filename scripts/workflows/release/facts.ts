import { tryGit } from '../../git/git.js';
import { shortList } from '../../shared/markdown.js';
import { commitsIn, lostCommitsWarning, type Commit } from './commits.js';
import { dependenciesIn, type Dependency } from './dependencies.js';
import { deploymentFilesIn, type DeploymentFile } from './deployment.js';
import { Diff, type FileChange } from './diff.js';
import { migrationsIn, type Migration } from './migrations.js';
import { GUIDES_FOLDER, guideFileName, today, versionOfTag, type Named } from './naming.js';
import { rootManifests } from './project.js';
import type { Range } from './range.js';
import type { Mode } from './repository.js';
import { routesIn, type Route } from './routes.js';
import { variablesIn, type Variable } from './variables.js';

/** The place of something removed is its place before the release. */
export interface Facts extends Named {
  repository: string;
  /** What the root manifest says at the target. A hint only: `version` comes from the user or a tag. */
  manifest_version: { file: string; version: string; raised: boolean } | null;
  mode: Mode;
  base_sha: string;
  target_sha: string;
  merge_base_sha: string;
  guide_files: { en: string; 'pt-br': string };
  commits: Commit[];
  migrations: Migration[];
  variables: Variable[];
  routes: Route[];
  dependencies: Dependency[];
  deployment_files: DeploymentFile[];
  files: FileChange[];
  warnings: string[];
}

export async function collectFacts(range: Range, statedVersion?: string): Promise<{ facts: Facts; diff: Diff }> {
  const { repository, base, target } = range;
  const diff = new Diff(range);
  const version = statedVersion?.trim() || (range.targetIsTag ? versionOfTag(target) : null);
  const manifests = rootManifests(repository.dir, range.targetSha);
  const named = { project: manifests.find(({ name }) => name)?.name ?? repository.name, base, target, version, date: today() };
  const stated = manifests.find((manifest) => manifest.version);
  const before = stated && rootManifests(repository.dir, range.baseSha).find(({ file }) => file === stated.file);
  const facts: Facts = {
    ...named,
    repository: repository.name,
    manifest_version: stated?.version ? { file: stated.file, version: stated.version, raised: stated.version !== before?.version } : null,
    mode: repository.mode,
    base_sha: range.baseSha,
    target_sha: range.targetSha,
    merge_base_sha: range.mergeBase,
    guide_files: { en: `${GUIDES_FOLDER}/${guideFileName(named, 'en')}`, 'pt-br': `${GUIDES_FOLDER}/${guideFileName(named, 'pt-br')}` },
    commits: commitsIn(range),
    migrations: migrationsIn(diff),
    variables: await variablesIn(diff),
    routes: await routesIn(diff),
    dependencies: dependenciesIn(diff),
    deployment_files: deploymentFilesIn(diff),
    files: diff.changes,
    warnings: [lostCommitsWarning(range) ?? []].flat(),
  };
  const tags =
    version === null && !range.targetIsTag && !range.targetSha.startsWith(target)
      ? tryGit(repository.dir, ['tag', '--points-at', range.targetSha])
      : undefined;
  if (tags)
    facts.warnings.push(`${target} is tagged ${shortList(tags.split('\n'))}. Name the tag as TARGET to put its version in the guide.`);
  if (diff.changes.length === 0) facts.warnings.push('The commits cancel out: no file differs.');
  if (diff.unread.size > 0)
    facts.warnings.push(`Not read (too large, malformed or missing), so look at them yourself: ${shortList([...diff.unread], 10)}.`);
  return { facts, diff };
}
