// Generated from scripts/workflows/branch/tag.ts by `npm run compile`. Do not edit.
import semver from "semver";
import { InputError, Refusal } from "../../shared/errors.js";
import { detectForge } from "../../git/forge/remote.js";
import { fetchRefs, pushRef } from "../../git/forge/transfer.js";
import { commitOf, git, resolveCommit, runGit } from "../../git/git.js";
import { oneLine } from "../../shared/markdown.js";
import { contains } from "../../git/work-tree.js";
import { requireBase } from "./base.js";
import { requireGreen } from "./ci.js";
import { parseTag, releaseFacts, versionTags } from "./release-signs.js";
import { previewOrRun } from "./step.js";
import { primarySiteAt } from "./version-sites.js";
export async function tagRelease(root, name, options) {
  const tag = parseTag(name);
  if (!tag || name.startsWith("-") || !runGit(root, ["check-ref-format", `refs/tags/${name}`]).ok) {
    throw new InputError(`"${oneLine(name)}" is not a version tag such as v1.2.0.`);
  }
  const { name: baseName, remote } = requireBase(root, options.base);
  if (remote) fetchRefs(root, remote, [`+refs/heads/${baseName}:refs/remotes/${remote}/${baseName}`, "refs/tags/*:refs/tags/*"]);
  const base = requireBase(root, options.base);
  const commit = options.commit === void 0 ? base.commit : resolveCommit(root, options.commit);
  if (!contains(root, base.commit, commit)) throw new Refusal(`${commit.slice(0, 7)} is not on ${base.ref}. Merge and push it first.`);
  const signs = requireReleaseHabit(root);
  requireFittingVersion(root, tag, commit);
  const ci = await requireGreen(root, detectForge(root, remote), commit, options["no-ci"] === true);
  const subjectLine = oneLine(git(root, ["log", "-1", "--no-show-signature", "--format=%h %s", commit]), 100);
  return previewOrRun(root, {
    word: "tag",
    positionals: [name],
    options,
    subject: { tag: name, commit, remote },
    preview: [
      `Tag "${subjectLine}" of ${base.ref} as ${name}${remote ? `, and push the tag to ${remote}` : ""}.`,
      `Release signs: ${signs}`,
      ci
    ],
    run() {
      git(root, ["tag", "--annotate", "--message", name, name, commit]);
      try {
        if (remote) pushRef(root, remote, git(root, ["rev-parse", `refs/tags/${name}`]), `refs/tags/${name}`);
      } catch (error) {
        git(root, ["tag", "--delete", name]);
        throw error;
      }
      return `Tagged ${commit.slice(0, 7)} as ${name}${remote ? ` and pushed it to ${remote}` : ""}.`;
    }
  });
}
function requireReleaseHabit(root) {
  const { signs, cuts_releases, released_by } = releaseFacts(root);
  const found = signs.map(({ kind, evidence }) => `${kind} (${evidence})`).join(", ");
  if (released_by) throw new Refusal(`${released_by} makes this project's tags. A manual tag would conflict with it.`);
  if (cuts_releases) return found;
  throw new Refusal(
    `A release needs two independent signs that this project makes releases. Found: ${found || "none"}. The kinds are version tags, a changelog, release automation and a published package. The user can still make the tag with git themselves.`
  );
}
function requireFittingVersion(root, { name, prefix, version }, commit) {
  if (commitOf(root, `refs/tags/${name}`))
    throw new Refusal(`The tag ${name} exists already. A tag is never moved or reused: choose the next version.`);
  const tags = versionTags(root);
  const series = tags.filter((tag) => tag.prefix === prefix);
  if (tags[0] && series.length === 0) throw new Refusal(`This project's tags look like ${tags[0].name}. Use ${tags[0].prefix}${version}.`);
  const higher = series.find((tag) => semver.gte(tag.version, version) && contains(root, commit, `refs/tags/${tag.name}`));
  if (higher) throw new Refusal(`${name} is not above ${higher.name}, which this commit contains.`);
  const site = primarySiteAt(root, commit);
  if (site && site.version !== version) {
    throw new Refusal(
      `${site.file} says ${site.version} at ${commit.slice(0, 7)}, not ${version}. The version bump must be merged before the tag.`
    );
  }
}
