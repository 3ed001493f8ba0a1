// Generated from scripts/workflows/pr/state.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { SEVERITIES } from "../review/api.js";
import { writeAtomic, writeJson } from "../../shared/atomic-file.js";
import { InputError, Refusal } from "../../shared/errors.js";
import { readVersioned } from "../../shared/format-version.js";
import { s } from "../../shared/schema.js";
import { readText } from "../../shared/text-file.js";
import { relativePath, ringDir } from "../../shared/workspace.js";
export const FORMAT_VERSION = 1;
export const ACTIONS = ["fix", "skip", "defer", "contest", "done", "comment"];
const pullSchema = s.object({
  id: s.text(),
  number: s.integer(),
  title: s.string(),
  body: s.string(),
  url: s.string(),
  author: s.string(),
  draft: s.boolean(),
  base: s.text(),
  branch: s.text(),
  commit: s.string({ pattern: "^[0-9a-f]{40,64}$", description: "Its head, when it was last read." }),
  fork: s.optional(s.string({ description: "The repository that it comes from, if another. Empty where that was deleted." })),
  conflicts: s.boolean(),
  review_decision: s.optional(s.string()),
  milestone: s.optional(s.string()),
  additions: s.integer(),
  deletions: s.integer()
});
const commentSchema = s.object({
  id: s.text(),
  key: s.text({ description: "GitHub's id for it, or a digest where it has none." }),
  kind: s.enum(["thread", "folded", "review", "conversation", "check"]),
  source: s.enum(["human", "bot", "ci"]),
  author: s.string(),
  url: s.string(),
  text: s.string(),
  label: s.optional(s.string()),
  file: s.optional(s.string()),
  line: s.optional(s.integer()),
  outdated: s.optional(s.boolean()),
  last_human_post: s.optional(s.string()),
  closed: s.optional(s.boolean({ description: "Resolved, deleted or passing since it was first read." }))
});
export const judgementSchema = s.object({
  verdict: s.enum(["agree", "contest", "fixed", "no_request"]),
  why: s.text(),
  severity: s.optional(s.enum(SEVERITIES)),
  fix: s.optional(s.string())
});
const signedJudgementSchema = s.object({ reviewer: s.text(), judgement: judgementSchema, last_human_post: s.optional(s.string()) });
const decisionSchema = s.object({
  action: s.enum(ACTIONS),
  reason: s.optional(s.string()),
  file: s.optional(s.string({ description: "Where the fix goes, if not in the file that the item names." })),
  commit: s.text({ description: "The commit under review when it was taken." }),
  last_human_post: s.optional(s.string({ description: "It is reset when a person writes in the thread after this post." }))
});
const replySchema = s.object({ id: s.text(), key: s.text(), body: s.text(), thread: s.optional(s.text()), resolve: s.boolean() });
export const stateSchema = s.object({
  format_version: s.enum([FORMAT_VERSION]),
  repository: s.object({ url: s.text(), path: s.text(), remote: s.text() }),
  pull: pullSchema,
  labels: s.array(s.string()),
  issues: s.array(s.object({ number: s.integer(), title: s.string(), body: s.string() })),
  local_branch: s.text(),
  checked_out: s.optional(s.string({ description: "The head that Ring last put on the local branch." })),
  unrelated: s.array(s.string(), {
    description: "Untracked paths that are not part of a fix: there before the review, or made by the checks."
  }),
  trusted: s.optional(s.string({ description: "The fork's commit that the user agreed to run." })),
  comments: s.array(commentSchema),
  resolved_threads: s.integer(),
  checks: s.optional(s.object({ passed: s.integer(), failed: s.integer(), pending: s.integer(), skipped: s.integer() })),
  awaited_checks: s.optional(
    s.object(
      { count: s.integer(), until: s.text() },
      { description: "Set while a new head shows fewer checks than it is likely to get: how many, and until when they are awaited." }
    )
  ),
  review: s.optional(
    s.object({
      id: s.text(),
      commit: s.text(),
      tree: s.text(),
      seen_posts: s.record(s.string(), { description: "By comment, the last human post that this round's reviewers were given." })
    })
  ),
  earlier_judgements: s.record(s.array(signedJudgementSchema)),
  decisions: s.record(decisionSchema),
  verified: s.optional(s.object({ tree: s.text(), fixes: s.array(s.text()), commands: s.array(s.string()) })),
  last_verify: s.optional(
    s.object({
      tree: s.text(),
      passed: s.array(s.string()),
      failed: s.array(s.string(), { description: "Each command with its outcome." }),
      not_run: s.array(s.string(), { description: "The project's checks that were left out, or replaced with --command." }),
      failed_earlier: s.optional(
        s.array(s.string(), { description: "Those of `not_run` that did not pass when they last ran, with that outcome." })
      )
    })
  ),
  shown: s.optional(s.array(replySchema, { description: "The replies that the user was last shown." })),
  answered: s.array(s.text(), { description: "The keys of the replies that are posted and, where due, resolved." })
});
function folderOf({ path: repository, number }) {
  return `${repository.toLowerCase().replace(/[^\w.-]/g, "-")}-${number}`;
}
function nameOf({ repository, pull }) {
  return folderOf({ path: repository.path, number: pull.number });
}
export function writeBeside(root, state, name, text) {
  const file = path.join(ringDir(root, "pr", nameOf(state)), name);
  writeAtomic(file, `${text}
`);
  return relativePath(root, file);
}
export function targetOf(root, { repository: { remote, ...repository }, pull }) {
  return { github: { root, ...repository }, remote, number: pull.number };
}
export function saveState(root, state) {
  writeJson(path.join(ringDir(root, "pr", nameOf(state)), "state.json"), state);
  writeAtomic(path.join(root, ".ring", "pr", "current"), nameOf(state));
}
function readState(root, folder) {
  const label = `.ring/pr/${folder}/state.json`;
  if (!fs.existsSync(path.join(root, label))) return void 0;
  try {
    return readVersioned(path.join(root, label), stateSchema, FORMAT_VERSION, { label, maxBytes: 256 * 1024 * 1024 });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${error.message} The file is left as it is. To start afresh, move its folder away.`);
  }
}
export function savedState(root, { github, number }) {
  return readState(root, folderOf({ path: github.path, number }));
}
export function currentState(root) {
  const pointer = path.join(root, ".ring", "pr", "current");
  const state = fs.existsSync(pointer) ? readState(root, path.basename(readText(pointer).trim())) : void 0;
  if (!state) throw new Refusal("No pull request is open here. Run `ring pr open NUMBER`.");
  return state;
}
