// Generated from scripts/workflows/release/facts.ts by `npm run compile`. Do not edit.
import { tryGit } from "../../git/git.js";
import { shortList } from "../../shared/markdown.js";
import { commitsIn, lostCommitsWarning } from "./commits.js";
import { dependenciesIn } from "./dependencies.js";
import { deploymentFilesIn } from "./deployment.js";
import { Diff } from "./diff.js";
import { migrationsIn } from "./migrations.js";
import { GUIDES_FOLDER, guideFileName, today, versionOfTag } from "./naming.js";
import { rootManifests } from "./project.js";
import { routesIn } from "./routes.js";
import { variablesIn } from "./variables.js";
export async function collectFacts(range, statedVersion) {
  const { repository, base, target } = range;
  const diff = new Diff(range);
  const version = statedVersion?.trim() || (range.targetIsTag ? versionOfTag(target) : null);
  const manifests = rootManifests(repository.dir, range.targetSha);
  const named = { project: manifests.find(({ name }) => name)?.name ?? repository.name, base, target, version, date: today() };
  const stated = manifests.find((manifest) => manifest.version);
  const before = stated && rootManifests(repository.dir, range.baseSha).find(({ file }) => file === stated.file);
  const facts = {
    ...named,
    repository: repository.name,
    manifest_version: stated?.version ? { file: stated.file, version: stated.version, raised: stated.version !== before?.version } : null,
    mode: repository.mode,
    base_sha: range.baseSha,
    target_sha: range.targetSha,
    merge_base_sha: range.mergeBase,
    guide_files: { en: `${GUIDES_FOLDER}/${guideFileName(named, "en")}`, "pt-br": `${GUIDES_FOLDER}/${guideFileName(named, "pt-br")}` },
    commits: commitsIn(range),
    migrations: migrationsIn(diff),
    variables: await variablesIn(diff),
    routes: await routesIn(diff),
    dependencies: dependenciesIn(diff),
    deployment_files: deploymentFilesIn(diff),
    files: diff.changes,
    warnings: [lostCommitsWarning(range) ?? []].flat()
  };
  const tags = version === null && !range.targetIsTag && !range.targetSha.startsWith(target) ? tryGit(repository.dir, ["tag", "--points-at", range.targetSha]) : void 0;
  if (tags)
    facts.warnings.push(`${target} is tagged ${shortList(tags.split("\n"))}. Name the tag as TARGET to put its version in the guide.`);
  if (diff.changes.length === 0) facts.warnings.push("The commits cancel out: no file differs.");
  if (diff.unread.size > 0)
    facts.warnings.push(`Not read (too large, malformed or missing), so look at them yourself: ${shortList([...diff.unread], 10)}.`);
  return { facts, diff };
}
