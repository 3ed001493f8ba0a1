// Generated from scripts/workflows/branch/command.ts by `npm run compile`. Do not edit.
import { UsageError, action } from "../../shared/command.js";
import { isPreview } from "../../agents/confirm.js";
import { tryGit } from "../../git/git.js";
import { projectRoot } from "../../shared/workspace.js";
const text = { type: "string" };
const flag = { type: "boolean" };
const MAX_WAIT_SECONDS = 3600;
function isPreviewWithNoRemote(call) {
  return isPreview(call) && tryGit(call.cwd, ["remote"]) === "";
}
const facts = action({
  summary: "Forge, base, check commands, versions and signs of releases, with no network",
  usage: "[--base BRANCH]",
  options: { base: text },
  preApproved: true,
  async run({ options, cwd }) {
    const { branchFacts, describeFacts } = await import("./facts.js");
    const found = branchFacts(projectRoot(cwd), options.base);
    return { text: describeFacts(found), json: found };
  }
});
const start = action({
  summary: "Fetch, and make a branch from the current base",
  usage: "NAME [--base BRANCH] [--no-fetch]",
  positionals: [1, 1],
  options: { base: text, "no-fetch": flag },
  run: async ({ positionals: [name = ""], options, cwd }) => (await import("./start.js")).startBranch(projectRoot(cwd), name, options)
});
const check = action({
  summary: "Run the project's lint, type and test commands, and record the result",
  usage: '[--all] [--command "PROGRAM ARGS"]\u2026',
  options: { all: flag, command: { type: "string", multiple: true } },
  async run({ options, cwd }) {
    const { describeCheckRun, runChecks } = await import("./run-checks.js");
    const run = await runChecks(projectRoot(cwd), { all: options.all, commands: options.command });
    return { text: describeCheckRun(run), json: run, exitCode: run.passed ? 0 : 1 };
  }
});
const push = action({
  summary: "Show the push; with --confirm, do it once the user has agreed",
  usage: "[--base BRANCH] [--unchecked] [--confirm]",
  options: { base: text, unchecked: flag, confirm: flag },
  preApproved: isPreview,
  run: async ({ options, cwd }) => (await import("./push.js")).pushBranch(projectRoot(cwd), options)
});
const ci = action({
  summary: "CI status of exactly one commit; exit 0 only when it passed, or ring.forge is plain",
  usage: "[--commit REF] [--wait SECONDS] [--base BRANCH]",
  options: { commit: text, wait: text, base: text },
  async run({ options, cwd }) {
    const wait = Number(options.wait ?? 0);
    if (!(wait >= 0 && wait <= MAX_WAIT_SECONDS)) throw new UsageError(`--wait takes 0 to ${MAX_WAIT_SECONDS} seconds.`);
    const { describeCi, watchCommit } = await import("./ci.js");
    const status = await watchCommit(projectRoot(cwd), { ...options, waitMs: wait * 1e3 });
    return { text: describeCi(status), json: status, exitCode: status.state === "passed" || status.state === "not_used" ? 0 : 1 };
  }
});
const merge = action({
  summary: "Show the merge of this commit; with --confirm, do it once the user has agreed",
  usage: "[--method merge|squash|rebase] [--message SUBJECT] [--base BRANCH] [--no-ci] [--unchecked] [--confirm]",
  options: {
    method: { type: "string", choices: ["merge", "squash", "rebase"] },
    message: text,
    base: text,
    "no-ci": flag,
    unchecked: flag,
    confirm: flag
  },
  preApproved: isPreviewWithNoRemote,
  run: async ({ options, cwd }) => (await import("./merge.js")).mergeBranch(projectRoot(cwd), options)
});
const tag = action({
  summary: "Show the release tag; with --confirm, make and push it once the user has agreed",
  usage: "TAG [--commit REF] [--base BRANCH] [--no-ci] [--confirm]",
  positionals: [1, 1],
  options: { commit: text, base: text, "no-ci": flag, confirm: flag },
  preApproved: isPreviewWithNoRemote,
  run: async ({ positionals: [name = ""], options, cwd }) => (await import("./tag.js")).tagRelease(projectRoot(cwd), name, options)
});
export const command = {
  summary: "Take a branch from its start to a merge and a release",
  subcommands: { facts, start, check, push, ci, merge, tag }
};
