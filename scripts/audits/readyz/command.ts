import path from 'node:path';
import { UsageError, action } from '../../shared/command.js';
import { findProjectRoot, isInside } from '../../shared/workspace.js';
import { STATES } from './check.js';
import { probeUrl } from './request.js';
import { checkAlone, checkOrPlan } from './run.js';

export const command = action({
  summary: 'Check a running service against the readiness contract, or plan its probes',
  usage:
    'URL [--dir DIR] [--expect ready|unready] [--health PATH|none] [--fix [--guide FILE]]  |  --plan DIR [--fix [--guide FILE]]  |  --answer DIR',
  options: {
    dir: { type: 'string' },
    plan: { type: 'string' },
    answer: { type: 'string' },
    expect: { type: 'string', choices: STATES },
    health: { type: 'string' },
    fix: { type: 'boolean' },
    guide: { type: 'string' },
  },
  positionals: [0, 1],
  preApproved: ({ positionals, options: { plan, answer }, cwd }) =>
    positionals.length === 0 && isInside(findProjectRoot(cwd) ?? cwd, path.resolve(cwd, answer ?? plan ?? '.')),
  async run({ positionals: [typed], options: { dir, plan, answer, expect = 'ready', health, fix, guide }, cwd }) {
    if (answer !== undefined) {
      if ((typed ?? plan ?? dir ?? fix) !== undefined) throw new UsageError('--answer DIR takes no URL and no other option.');
      const { existingFolder } = await import('../../code/scan/api.js');
      return (await import('./answers.js')).showAnswer(existingFolder(cwd, answer));
    }
    if ((typed === undefined) === (plan === undefined)) throw new UsageError('Give either the URL of a running service, or --plan DIR.');
    if (fix && (plan ?? dir) === undefined) throw new UsageError('--fix needs --dir, so that the engineer knows where the code is.');
    if (health !== undefined && health !== 'none' && !health.startsWith('/'))
      throw new UsageError('--health takes a path such as /healthz, or none.');
    const url = typed === undefined ? undefined : probeUrl(typed);
    const folder = plan ?? dir;
    if (url && folder === undefined) return checkAlone(url, { expect, health });
    return checkOrPlan(cwd, folder ?? '.', url, { expect, health, fix, guide });
  },
});
