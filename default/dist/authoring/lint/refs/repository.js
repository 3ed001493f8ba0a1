// Generated from scripts/authoring/lint/refs/repository.ts by `npm run compile`. Do not edit.
import { tryGit } from "../../../git/git.js";
import { findProgram } from "../../../shared/process.js";
import { memoized, oncePer } from "../caches.js";
import { gitRootOf } from "../model/paths.js";
import { stringsIn } from "../model/values.js";
function slugOf(url) {
  const match = /(?:^|github\.com[:/]|^github:)([\w-]+\/[\w.-]+?)(?:\.git)?(?:[/#?]|$)/i.exec(url);
  return match?.[1]?.toLowerCase();
}
const gitAnswers = oncePer(
  (disk) => memoized(
    (command) => gitRootOf(disk.root) !== void 0 && findProgram("git") ? tryGit(disk.root, command.split(" "))?.split("\n") ?? [] : []
  )
);
function gitLines({ disk }, ...args) {
  return gitAnswers(disk)(args.join(" "));
}
export const ownRepositories = oncePer((workspace) => {
  const { config, plugins } = workspace;
  if (config.repository) return stringsIn(config.repository).flatMap((url) => slugOf(url) ?? []);
  const remotes = gitLines(workspace, "config", "--get-regexp", "^remote\\.(origin|upstream)\\.url$").filter(
    (line) => line.includes("github.com")
  );
  const named = plugins.filter(({ declarations }) => declarations.length > 0).map(({ declarations }) => declarations.flatMap(({ data }) => stringsIn(data.repository ?? data.homepage))).map((urls) => urls.filter((url) => url.includes("github.com")).map(slugOf));
  const agreed = [...new Set(named.flat())].filter(
    (slug) => named.filter((slugs) => slugs.includes(slug)).length * 2 > named.filter((slugs) => slugs.length > 0).length
  );
  return [...remotes.map(slugOf), ...agreed].filter((slug) => slug !== void 0);
});
export const liveRefs = oncePer((workspace) => {
  const heads = ["HEAD", "refs/remotes/origin/HEAD"].flatMap((name) => gitLines(workspace, "symbolic-ref", "-q", "--short", name));
  return ["HEAD", "main", "master", ...heads.map((branch) => branch.replace(/^origin\//, ""))];
});
