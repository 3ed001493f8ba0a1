// Generated from scripts/workflows/branch/release-signs.ts by `npm run compile`. Do not edit.
import semver from "semver";
import { git, listProjectFiles } from "../../git/git.js";
import { count } from "../../shared/markdown.js";
import { projectText } from "../../project/project-text.js";
export const CHANGELOG = /^(docs\/)?(change-?log|changes|history|news|releases)(\.(md|rst|txt|adoc))?$/i;
const PIPELINE = /^\.(github|forgejo|gitea)\/workflows\/[^/]+\.ya?ml$|^(\.gitlab-ci|bitbucket-pipelines|\.woodpecker(\/.+)?|\.drone|\.circleci\/config)\.ya?ml$/;
const RUNS_ON_RELEASE = /^\s*tags:|^\s*release:\s*\n\s+types:|^on:.*\brelease\b|CI_COMMIT_TAG\b(?!\s*==\s*null)|^\s*only:\s*(\[|\n\s*- )tags|event:.*\btag\b/m;
const RELEASE_TOOLS = [
  ["semantic-release", /^(\.releaserc(\.\w+)?|release\.config\.[cm]?js)$/, /semantic-release/],
  ["release-please", /^(release-please-config|\.release-please-manifest)\.json$/, /release-please/],
  ["changesets", /^\.changeset\/config\.json$/, /changesets\/action/]
];
export function parseTag(name) {
  const [, prefix = "", version = ""] = /^(|.*?[^\d.])(\d+\.\d+\.\d+(?:[-+].+)?)$/.exec(name) ?? [];
  return semver.valid(version) ? { name, prefix, version } : void 0;
}
export function versionTags(root) {
  return git(root, ["for-each-ref", "--format=%(refname:lstrip=2)", "refs/tags"]).split("\n").flatMap((name) => parseTag(name) ?? []).sort((a, b) => semver.rcompare(a.version, b.version));
}
export function releaseFacts(root) {
  const files = listProjectFiles(root);
  const read = (file) => projectText(root, file);
  const pipelines = files.filter((file) => PIPELINE.test(file)).map((file) => ({ file, text: read(file).replace(/^\s*#.*$/gm, "") }));
  const [tool] = RELEASE_TOOLS.flatMap(([name, configFile, inPipeline]) => {
    const file = files.find((candidate) => configFile.test(candidate)) ?? pipelines.find(({ text }) => inPipeline.test(text))?.file;
    return file ? { name, file } : [];
  });
  const tags = versionTags(root);
  const latest = tags.find(({ version }) => !semver.prerelease(version)) ?? tags[0];
  const evidence = {
    tags: latest && `${count(tags.length, "version tag")}, latest ${latest.name}`,
    changelog: files.find((file) => CHANGELOG.test(file) && /^(#+ .{0,40}?|=* ?\[?v?|version )\d+\.\d+/im.test(read(file))),
    automation: tool?.file ?? files.find((file) => /^\.goreleaser\.ya?ml$/.test(file)) ?? pipelines.find(({ text }) => RUNS_ON_RELEASE.test(triggersOf(text)))?.file,
    package: ["package.json", "pyproject.toml", "Cargo.toml"].find((file) => isMeantForRegistry(file, read(file)))
  };
  const signs = ["tags", "changelog", "automation", "package"].flatMap(
    (kind) => evidence[kind] ? { kind, evidence: evidence[kind] } : []
  );
  return { signs, cuts_releases: signs.length >= 2, released_by: tool?.name, latest_tag: latest };
}
function triggersOf(pipeline) {
  const on = /^["']?on["']?:.*\n(?:[ \t].*\n|\n)*/m.exec(`${pipeline}
`)?.[0];
  return on ?? (/^pipelines:/m.test(pipeline) ? pipeline : pipeline.replace(/^\s*tags:.*$/gm, ""));
}
function isMeantForRegistry(file, text) {
  if (file === "package.json") return !/"private"\s*:\s*true/.test(text) && /"(publishConfig|files|prepublishOnly)"\s*:/.test(text);
  if (file === "pyproject.toml") return /^classifiers\s*=/m.test(text) && !text.includes("Private ::");
  return /^description\s*=/m.test(text) && /^license/m.test(text) && !/^publish\s*=\s*false/m.test(text);
}
