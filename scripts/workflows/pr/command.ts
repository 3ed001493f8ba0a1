import fs from 'node:fs';
import { SEVERITIES } from '../review/api.js';
import { UsageError, action, type Group, type Result } from '../../shared/command.js';
import { isPreview } from '../../agents/confirm.js';
import { InputError } from '../../shared/errors.js';
import { fetchesStandards } from '../../standards/fetches-standards.js';
import { git } from '../../git/git.js';
import { withLock } from '../../shared/lock.js';
import { decodeText } from '../../shared/text-file.js';
import { projectRoot } from '../../shared/workspace.js';
import { ACTIONS, currentState, type State } from './state.js';

const text = { type: 'string' } as const;
const flag = { type: 'boolean' } as const;
/** Each has the core reviewers, among whom the comments are shared out. */
const POOLS = ['auto', 'initial', 'final'] as const;

/** GitHub's paths start at the top of the repository. */
function topOf(cwd: string): string {
  const root = projectRoot(cwd);
  if (git(root, ['rev-parse', '--show-prefix']))
    throw new InputError('A pull request covers the whole repository. Run this from its top folder.');
  return root;
}

function withPull(cwd: string, work: (root: string, state: State) => Promise<Result>): Promise<Result> {
  const root = topOf(cwd);
  return withLock(root, 'pull request', () => work(root, currentState(root)));
}

const open = action({
  summary: 'Read a pull request with its comments and checks, and check it out. Run it again to refresh',
  usage: '[NUMBER|URL]',
  positionals: [0, 1],
  run({ positionals: [given], cwd }) {
    const root = topOf(cwd);
    return withLock(root, 'pull request', async () => (await import('./open.js')).openPull(root, given));
  },
});

const review = action({
  summary: 'Brief the reviewers on the code and the comments. Run it again for a new round',
  usage: '[--pool auto|initial|final] [--prompt TEXT] [--prove]',
  options: { pool: { type: 'string', choices: POOLS }, prompt: text, prove: flag },
  preApproved: ({ cwd }) => !fetchesStandards(cwd),
  run: ({ options, cwd }) =>
    withPull(cwd, async (root, state) =>
      (await import('./overview.js')).overview(root, await (await import('./review.js')).reviewPull(root, state, options)),
    ),
});

const prove = action({
  summary: "Reproduce the blocking findings with the verifier's tests, in a scratch copy; after a fix, see them pass",
  run: ({ cwd }) =>
    withPull(cwd, async (root, state) => {
      await (await import('./review.js')).provePull(root, state);
      return (await import('./overview.js')).overview(root, state);
    }),
});

const status = action({
  summary: 'The undecided items with their sources, and the next step',
  preApproved: true,
  run: ({ cwd }) => withPull(cwd, async (root, state) => (await import('./overview.js')).overview(root, state)),
});

const show = action({
  summary: 'Items in full; by default the worst undecided one',
  usage: '[ID…]',
  positionals: [0, Infinity],
  preApproved: true,
  run: ({ positionals, cwd }) => withPull(cwd, async (root, state) => (await import('./show.js')).showItems(root, state, positionals)),
});

const decide = action({
  summary: "Record the user's decision on some items",
  usage: `${ACTIONS.join('|')}|accept [ID…] [--all] [--severity LEVEL]… [--from human|bot|ci|reviewers] [--reason TEXT|-] [--file PATH]`,
  positionals: [1, Infinity],
  options: {
    all: flag,
    severity: { type: 'string', multiple: true, choices: SEVERITIES },
    from: { type: 'string', choices: ['human', 'bot', 'ci', 'reviewers'] },
    reason: text,
    file: text,
  },
  preApproved: true,
  run({ positionals: [word, ...ids], options, cwd }) {
    const chosen = [...ACTIONS, 'accept' as const].find((name) => name === word);
    if (!chosen) throw new UsageError(`"${word}" is not a decision.`);
    const reason = options.reason === '-' ? decodeText(fs.readFileSync(0), 'The reason') : options.reason;
    const severity = options.severity && SEVERITIES.filter((level) => options.severity?.includes(level));
    return withPull(cwd, async (root, state) =>
      (await import('./decide.js')).decide(root, state, { ...options, action: chosen, ids, severity, reason }),
    );
  },
});

const fixes = action({
  summary: 'The batch of fixes that the user chose',
  preApproved: true,
  run: ({ cwd }) => withPull(cwd, async (root, state) => (await import('./show.js')).showFixes(root, state)),
});

const trust = action({
  summary: "Show what a fork's code would run; with --confirm, allow it once the user has agreed",
  usage: '[--confirm]',
  options: { confirm: flag },
  preApproved: isPreview,
  run: ({ options, cwd }) =>
    withPull(cwd, async (root, state) => (await import('./trust.js')).trustFork(root, state, options.confirm === true)),
});

const verify = action({
  summary: "Check that each fix is made, and run the project's checks",
  usage: '[--all] [--command "PROGRAM ARGS"]…',
  options: { all: flag, command: { type: 'string', multiple: true } },
  run: ({ options, cwd }) =>
    withPull(cwd, async (root, state) =>
      (await import('./verify.js')).verifyFixes(root, state, { all: options.all, commands: options.command }),
    ),
});

const summary = action({
  summary: 'The decisions by source, and whether the pull request is ready',
  preApproved: true,
  run: ({ cwd }) => withPull(cwd, async (root, state) => (await import('./summary.js')).summary(root, state)),
});

const push = action({
  summary: 'Show the push of the verified fixes; with --confirm, do it once the user has agreed',
  usage: '[--confirm]',
  options: { confirm: flag },
  preApproved: isPreview,
  run: ({ options, cwd }) =>
    withPull(cwd, async (root, state) => (await import('./push.js')).pushFixes(root, state, options.confirm === true)),
});

const post = action({
  summary: 'Show the replies; with --confirm, post them once the user has agreed',
  usage: '[--confirm]',
  options: { confirm: flag },
  run: ({ options, cwd }) =>
    withPull(cwd, async (root, state) => (await import('./post.js')).postReplies(root, state, options.confirm === true)),
});

export const command: Group = {
  summary: 'Review a GitHub pull request with its existing comments, and answer them',
  subcommands: { open, review, prove, status, show, decide, fixes, trust, verify, summary, push, post },
};
