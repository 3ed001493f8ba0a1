// Generated from scripts/workflows/branch/ci.ts by `npm run compile`. Do not edit.
import { setTimeout as sleep } from "node:timers/promises";
import { Refusal } from "../../shared/errors.js";
import { CI_START_MS, describeTally, tallyOf } from "../../git/forge/checks.js";
import { GitHubError } from "../../git/forge/gh.js";
import { githubChecks } from "../../git/forge/github-checks.js";
import { detectForge } from "../../git/forge/remote.js";
import { resolveCommit } from "../../git/git.js";
import { oneLine } from "../../shared/markdown.js";
import { withProgress } from "../../shared/progress.js";
import { findBase } from "./base.js";
import { checksOn } from "./other-forges.js";
export const NAME_THE_FORGE = "Ask the user what hosts the remote, and record it once: `git config ring.forge plain` for a git server with no pull requests or CI, else github, gitlab, forgejo or bitbucket.";
async function ciStatus(root, forge, commit) {
  if (forge.kind === "plain") return { commit, state: "not_used", checks: [] };
  if (forge.kind === "none" || forge.kind === "unknown") return { commit, state: "unreadable", checks: [] };
  const checks = await (forge.kind === "github" ? githubChecks({ root, ...forge }, commit) : checksOn[forge.kind](forge, commit)).catch(
    (error) => {
      if (!(error instanceof GitHubError) || ![404, 422].includes(error.status)) throw error;
      throw new Refusal(`GitHub does not show commit ${commit.slice(0, 7)} in ${forge.path}. Push it first, or check your access.`);
    }
  );
  const state = ["failed", "pending", "passed"].find((wanted) => checks.some((check) => check.state === wanted)) ?? "none";
  return { commit, state, checks };
}
export function watchCommit(root, { waitMs, ...given }) {
  const forge = detectForge(root, findBase(root, given.base)?.remote);
  const commit = given.commit !== void 0 && /^[0-9a-f]{40}$/.test(given.commit) ? given.commit : resolveCommit(root, given.commit ?? "HEAD");
  const startedAt = Date.now();
  return withProgress(`Waiting for CI on ${commit.slice(0, 7)}`, async () => {
    for (let pause = 1e3; ; pause = Math.min(pause * 2, 2e4)) {
      const status = await ciStatus(root, forge, commit);
      const waited = Date.now() - startedAt;
      const mayChange = status.state === "pending" || status.state === "none" && waited < CI_START_MS;
      if (!mayChange || waited >= waitMs) return status;
      await sleep(Math.min(pause, waitMs - waited));
    }
  });
}
export function describeCi({ commit, state, checks }) {
  const short = commit.slice(0, 7);
  if (state === "not_used") return `CI: NO RESULT for ${short}, and none to wait for: git config ring.forge says this is a plain server.`;
  if (state === "unreadable") return `Ring cannot read CI for ${short}: there is no forge that it knows. ${NAME_THE_FORGE}`;
  const having = (wanted) => checks.filter((check) => check.state === wanted);
  const tally = describeTally(tallyOf(checks));
  return [
    `CI for ${short}: ${state === "none" ? "nothing ran, which is not a pass" : state}${tally && ` (${tally})`}`,
    ...[...having("failed"), ...having("pending")].slice(0, 15).map((check) => oneLine(`${check.state}: ${oneLine(check.name, 80)} ${check.url ?? ""}`))
  ].join("\n");
}
export async function requireGreen(root, forge, commit, waived) {
  const status = await ciStatus(root, forge, commit);
  if (status.state === "passed" || status.state === "not_used") return describeCi(status);
  if (status.state === "failed" || status.state === "pending") throw new Refusal(describeCi(status));
  if (forge.kind === "none") return "CI: NO RESULT, and none to wait for: this repository has no remote.";
  if (waived) return "CI: NO RESULT for this commit.";
  throw new Refusal(`${describeCi(status)}
If the user says that no CI runs here, or has seen it pass, add --no-ci.`);
}
