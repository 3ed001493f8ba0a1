import { action, UsageError, type Group, type Result } from '../../shared/command.js';
import { fetchesStandards } from '../../standards/fetches-standards.js';
import { POOLS } from './pool.js';

// The permission hook loads this file before each `ring review` call, so the engine is loaded only to run.
const commands = (): Promise<typeof import('./commands.js')> => import('./commands.js');
const review = { type: 'string' } as const;
const flag = { type: 'boolean' } as const;

const start = action({
  summary: 'Start a review, or its next round, and print the reviewers to dispatch',
  usage:
    '[--branch | --base REF | --staged | --unstaged | --all-modified] [PATH…] ' +
    `[--pool ${POOLS.join('|')}] [--prompt TEXT] [--requirements FILE] [--prove] [--new]`,
  options: {
    branch: flag,
    base: { type: 'string' },
    staged: flag,
    unstaged: flag,
    'all-modified': flag,
    pool: { type: 'string', choices: POOLS },
    prompt: { type: 'string' },
    requirements: { type: 'string' },
    prove: flag,
    new: flag,
  },
  positionals: [0, Infinity],
  // `--requirements` reads any file that it is given.
  preApproved: ({ cwd, options }) => options.requirements === undefined && !fetchesStandards(cwd),
  run: async ({ cwd, options, positionals }) => (await commands()).start(cwd, options, positionals),
});

const status = action({
  summary: 'Print the verdict, the merged findings and the next step; exit 0 only on PASS',
  usage: '[--review ID]',
  options: { review },
  preApproved: true,
  run: async ({ cwd, options }) => (await commands()).status(cwd, options.review),
});

const prove = action({
  summary: "Reproduce the blocking findings with the verifier's tests, in a scratch copy; after a fix, see them pass",
  usage: '[--confirm] [--review ID]',
  options: { review, confirm: flag },
  run: async ({ cwd, options }) => (await commands()).prove(cwd, options.review, options.confirm === true),
});

const report = action({
  summary: 'Write the Markdown, JSON and SARIF reports, or print one of them or some findings in full',
  usage: '[FINDING… | --format markdown|json|sarif] [--review ID]',
  options: { review, format: { type: 'string', choices: ['markdown', 'json', 'sarif'] } },
  positionals: [0, Infinity],
  preApproved: true,
  async run({ cwd, options, positionals }): Promise<Result> {
    if (positionals.length > 0 && options.format) throw new UsageError('Give findings or --format, not both.');
    const { details, report: whole } = await commands();
    return positionals.length > 0 ? details(cwd, options.review, positionals) : whole(cwd, options.review, options.format);
  },
});

const dismiss = action({
  summary: "Record the user's decision that findings need no fix",
  usage: 'FINDING… --reason TEXT [--review ID]',
  options: { review, reason: { type: 'string' } },
  positionals: [1, Infinity],
  preApproved: true,
  run: async ({ cwd, options, positionals }) => (await commands()).dismiss(cwd, options.review, positionals, options.reason ?? ''),
});

const resolve = action({
  summary: "Record the user's answer to a reviewer's question: keep the code, or change it",
  usage: 'QUESTION --keep|--change --reason TEXT [--review ID]',
  options: { review, keep: flag, change: flag, reason: { type: 'string' } },
  positionals: [1, 1],
  preApproved: true,
  async run({ cwd, options, positionals: [question = ''] }) {
    if (options.keep === options.change) throw new UsageError('Give either --keep or --change.');
    return (await commands()).resolve(cwd, options.review, question, options.keep ? 'keep' : 'change', options.reason ?? '');
  },
});

const list = action({
  summary: "List this project's reviews, latest first",
  preApproved: true,
  run: async ({ cwd }) => (await commands()).list(cwd),
});

export const command: Group = {
  summary: 'Review a change with parallel specialists',
  subcommands: { start, status, prove, report, dismiss, resolve, list },
};
