// What Ring keeps about a pull request, so that its review resumes in any conversation.
import fs from 'node:fs';
import path from 'node:path';
import { SEVERITIES } from '../review/api.js';
import { writeAtomic, writeJson } from '../../shared/atomic-file.js';
import { InputError, Refusal } from '../../shared/errors.js';
import { readVersioned } from '../../shared/format-version.js';
import { s, type Infer } from '../../shared/schema.js';
import { readText } from '../../shared/text-file.js';
import { relativePath, ringDir } from '../../shared/workspace.js';
import type { Target } from './target.js';

export const FORMAT_VERSION = 1;
export const ACTIONS = ['fix', 'skip', 'defer', 'contest', 'done', 'comment'] as const;
export type Action = (typeof ACTIONS)[number];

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
  commit: s.string({ pattern: '^[0-9a-f]{40,64}$', description: 'Its head, when it was last read.' }),
  fork: s.optional(s.string({ description: 'The repository that it comes from, if another. Empty where that was deleted.' })),
  conflicts: s.boolean(),
  review_decision: s.optional(s.string()),
  milestone: s.optional(s.string()),
  additions: s.integer(),
  deletions: s.integer(),
});
export type Pull = Infer<typeof pullSchema>;

const commentSchema = s.object({
  id: s.text(),
  key: s.text({ description: "GitHub's id for it, or a digest where it has none." }),
  kind: s.enum(['thread', 'folded', 'review', 'conversation', 'check']),
  source: s.enum(['human', 'bot', 'ci']),
  author: s.string(),
  url: s.string(),
  text: s.string(),
  label: s.optional(s.string()),
  file: s.optional(s.string()),
  line: s.optional(s.integer()),
  outdated: s.optional(s.boolean()),
  last_human_post: s.optional(s.string()),
  closed: s.optional(s.boolean({ description: 'Resolved, deleted or passing since it was first read.' })),
});
export type Comment = Infer<typeof commentSchema>;

export const judgementSchema = s.object({
  verdict: s.enum(['agree', 'contest', 'fixed', 'no_request']),
  why: s.text(),
  severity: s.optional(s.enum(SEVERITIES)),
  fix: s.optional(s.string()),
});
const signedJudgementSchema = s.object({ reviewer: s.text(), judgement: judgementSchema, last_human_post: s.optional(s.string()) });
export type SignedJudgement = Infer<typeof signedJudgementSchema>;

const decisionSchema = s.object({
  action: s.enum(ACTIONS),
  reason: s.optional(s.string()),
  file: s.optional(s.string({ description: 'Where the fix goes, if not in the file that the item names.' })),
  commit: s.text({ description: 'The commit under review when it was taken.' }),
  last_human_post: s.optional(s.string({ description: 'It is reset when a person writes in the thread after this post.' })),
});
export type Decision = Infer<typeof decisionSchema>;

const replySchema = s.object({ id: s.text(), key: s.text(), body: s.text(), thread: s.optional(s.text()), resolve: s.boolean() });
export type Reply = Infer<typeof replySchema>;

export const stateSchema = s.object({
  format_version: s.enum([FORMAT_VERSION]),
  repository: s.object({ url: s.text(), path: s.text(), remote: s.text() }),
  pull: pullSchema,
  labels: s.array(s.string()),
  issues: s.array(s.object({ number: s.integer(), title: s.string(), body: s.string() })),
  local_branch: s.text(),
  checked_out: s.optional(s.string({ description: 'The head that Ring last put on the local branch.' })),
  unrelated: s.array(s.string(), {
    description: 'Untracked paths that are not part of a fix: there before the review, or made by the checks.',
  }),
  trusted: s.optional(s.string({ description: "The fork's commit that the user agreed to run." })),
  comments: s.array(commentSchema),
  resolved_threads: s.integer(),
  checks: s.optional(s.object({ passed: s.integer(), failed: s.integer(), pending: s.integer(), skipped: s.integer() })),
  awaited_checks: s.optional(
    s.object(
      { count: s.integer(), until: s.text() },
      { description: 'Set while a new head shows fewer checks than it is likely to get: how many, and until when they are awaited.' },
    ),
  ),
  review: s.optional(
    s.object({
      id: s.text(),
      commit: s.text(),
      tree: s.text(),
      seen_posts: s.record(s.string(), { description: "By comment, the last human post that this round's reviewers were given." }),
    }),
  ),
  earlier_judgements: s.record(s.array(signedJudgementSchema)),
  decisions: s.record(decisionSchema),
  verified: s.optional(s.object({ tree: s.text(), fixes: s.array(s.text()), commands: s.array(s.string()) })),
  last_verify: s.optional(
    s.object({
      tree: s.text(),
      passed: s.array(s.string()),
      failed: s.array(s.string(), { description: 'Each command with its outcome.' }),
      not_run: s.array(s.string(), { description: "The project's checks that were left out, or replaced with --command." }),
      failed_earlier: s.optional(
        s.array(s.string(), { description: 'Those of `not_run` that did not pass when they last ran, with that outcome.' }),
      ),
    }),
  ),
  shown: s.optional(s.array(replySchema, { description: 'The replies that the user was last shown.' })),
  answered: s.array(s.text(), { description: 'The keys of the replies that are posted and, where due, resolved.' }),
});
export type State = Infer<typeof stateSchema>;

type Named = { path: string; number: number };

function folderOf({ path: repository, number }: Named): string {
  return `${repository.toLowerCase().replace(/[^\w.-]/g, '-')}-${number}`;
}

function nameOf({ repository, pull }: State): string {
  return folderOf({ path: repository.path, number: pull.number });
}

/** Writes a file beside the state, and returns its path from the project root. */
export function writeBeside(root: string, state: State, name: string, text: string): string {
  const file = path.join(ringDir(root, 'pr', nameOf(state)), name);
  writeAtomic(file, `${text}\n`);
  return relativePath(root, file);
}

export function targetOf(root: string, { repository: { remote, ...repository }, pull }: State): Target {
  return { github: { root, ...repository }, remote, number: pull.number };
}

export function saveState(root: string, state: State): void {
  writeJson(path.join(ringDir(root, 'pr', nameOf(state)), 'state.json'), state);
  writeAtomic(path.join(root, '.ring', 'pr', 'current'), nameOf(state));
}

function readState(root: string, folder: string): State | undefined {
  const label = `.ring/pr/${folder}/state.json`;
  if (!fs.existsSync(path.join(root, label))) return undefined;
  try {
    return readVersioned(path.join(root, label), stateSchema, FORMAT_VERSION, { label, maxBytes: 256 * 1024 * 1024 });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${error.message} The file is left as it is. To start afresh, move its folder away.`);
  }
}

export function savedState(root: string, { github, number }: Target): State | undefined {
  return readState(root, folderOf({ path: github.path, number }));
}

/** The pull request that was opened last. */
export function currentState(root: string): State {
  const pointer = path.join(root, '.ring', 'pr', 'current');
  const state = fs.existsSync(pointer) ? readState(root, path.basename(readText(pointer).trim())) : undefined;
  if (!state) throw new Refusal('No pull request is open here. Run `ring pr open NUMBER`.');
  return state;
}
