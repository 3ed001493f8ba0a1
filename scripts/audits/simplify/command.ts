import { UsageError, action, type Group } from '../../shared/command.js';

const MAX_CONSTRAINT_CHARACTERS = 2_000;

const start = action({
  summary: 'Scan for abstractions that do no work, and hand out the briefs of the explorers',
  usage: '[DIR] --constraint TEXT ([--protect PATTERN[#Name]]... [--protect-exported] | --protect-nothing) [--base REF] [--fresh]',
  options: {
    constraint: { type: 'string' },
    protect: { type: 'string', multiple: true },
    'protect-exported': { type: 'boolean' },
    'protect-nothing': { type: 'boolean' },
    base: { type: 'string' },
    fresh: { type: 'boolean' },
  },
  positionals: [0, 1],
  preApproved: true,
  async run({ positionals: [dir], options, cwd }) {
    const { protect = [], 'protect-exported': protectExported = false, base, fresh } = options;
    const constraint = options.constraint?.trim();
    if (!constraint) throw new UsageError('--constraint is missing: ask the user what must not change, such as "the public HTTP API".');
    if (constraint.length > MAX_CONSTRAINT_CHARACTERS)
      throw new UsageError(`--constraint has over ${MAX_CONSTRAINT_CHARACTERS} characters.`);
    if ((protect.length > 0 || protectExported) === Boolean(options['protect-nothing']) || protect.some((entry) => !entry.trim())) {
      throw new UsageError(
        'Name the code that the constraint covers with --protect or --protect-exported, or else pass --protect-nothing.',
      );
    }
    return (await import('./start.js')).startSimplify(cwd, dir, { constraint, protect, protectExported, base, fresh });
  },
});

const next = action({
  summary: 'Collect the answers, and hand out more briefs or write the report, the tasks and the keep list',
  preApproved: true,
  run: async ({ cwd }) => (await import('./progress.js')).resume(cwd, {}),
});

const report = action({
  summary: 'Write the report and the tasks now; --kill turns a review item into a task',
  usage: '[--kill ID]...',
  options: { kill: { type: 'string', multiple: true } },
  preApproved: ({ options }) => options.kill === undefined,
  run: async ({ options, cwd }) => (await import('./progress.js')).resume(cwd, { finish: true, approve: options.kill }),
});

const keep = action({
  summary: "Put a declaration on the keep list, as the team's decision",
  usage: '(ID | FILE#Name) --reason TEXT',
  options: { reason: { type: 'string' } },
  positionals: [1, 1],
  // Where Ring cannot find the decision in the user's message, the prompt is how they give it.
  preApproved: async ({ positionals: [target = ''], cwd }) => (await import('./keep-consent.js')).userSaidKeep(cwd, target),
  async run({ positionals: [target = ''], options, cwd }) {
    const reason = options.reason?.trim();
    if (!reason) throw new UsageError('--reason is missing: the next reader of the keep list needs to know why.');
    return (await import('./keep-decision.js')).keepByDecision(cwd, target, reason);
  },
});

export const command: Group = {
  summary: 'Find the abstractions that a codebase can do without',
  subcommands: { start, next, report, keep },
};
