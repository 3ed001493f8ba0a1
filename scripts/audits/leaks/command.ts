import { UsageError, action } from '../../shared/command.js';

const DEFAULT_TIMEOUT_SECONDS = 300;

export const command = action({
  summary: "Run a Go module's tests, read goleak's stacks, and say PASS, FAIL or NEEDS_ACTION",
  usage: '[DIR] [--exclude PATTERN]... [--safe FUNCTION]... [--tags LIST] [--timeout SECONDS] [--test NAME | --fix [--guide FILE]]',
  options: {
    exclude: { type: 'string', multiple: true },
    safe: { type: 'string', multiple: true },
    tags: { type: 'string' },
    timeout: { type: 'string' },
    test: { type: 'string' },
    fix: { type: 'boolean' },
    guide: { type: 'string' },
  },
  positionals: [0, 1],
  async run({ positionals: [dir], options: { exclude = [], safe = [], tags, timeout, test, fix = false, guide }, cwd }) {
    const timeoutSeconds = Number(timeout ?? DEFAULT_TIMEOUT_SECONDS);
    if (!(timeoutSeconds >= 1 && timeoutSeconds <= 86_400))
      throw new UsageError(`--timeout takes seconds, from 1 to 86400; not "${timeout}".`);
    if (test !== undefined && !/^Test[\p{L}\p{N}_]*$/u.test(test))
      throw new UsageError(`--test takes the name of one test function; not "${test}".`);
    if (test !== undefined && fix) throw new UsageError('--test and --fix cannot be used together.');
    const vague = safe.find((name) => !/\w[./]/.test(name));
    if (vague !== undefined)
      throw new UsageError(`--safe takes a function with its package, such as "sql.(*DB).connectionOpener"; not "${vague}".`);
    const { runLeaks } = await import('./run.js');
    return runLeaks(cwd, dir, { exclude, safe, tags, timeoutSeconds, test, fix, guide });
  },
});
