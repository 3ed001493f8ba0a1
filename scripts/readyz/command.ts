import path from 'node:path';
import { dispatchOf, dispatchText } from '../shared/briefs/store.js';
import { joinWords } from '../shared/command-line.js';
import { UsageError, action } from '../shared/command.js';
import { findProjectRoot, isInside } from '../shared/workspace.js';
import { STATES, checkService, describeOutcome } from './check.js';
import { probeUrl } from './request.js';
import type { Service, Written } from './work.js';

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
      if ((typed ?? plan ?? dir ?? fix) !== undefined) throw new UsageError('--answer DIR goes with no URL and no other option.');
      const { existingFolder } = await import('../scan/api.js');
      return (await import('./answers.js')).showAnswer(existingFolder(cwd, answer));
    }
    if ((typed === undefined) === (plan === undefined)) throw new UsageError('Give either the URL of a running service, or --plan DIR.');
    if (fix && (plan ?? dir) === undefined) throw new UsageError('--fix needs --dir, so that the engineer knows where the code is.');
    if (health !== undefined && health !== 'none' && !health.startsWith('/'))
      throw new UsageError('--health takes a path such as /healthz, or none.');
    const url = typed === undefined ? undefined : probeUrl(typed);
    const scanned = await scanService(cwd, plan ?? dir);
    const dependencies = scanned?.service.scan.dependencies ?? [];
    const outcome = url && (await checkService(url, { health: livenessPath(url, health), expect, dependencies }));
    const service = scanned && { ...scanned.service, ...(outcome && { outcome }) };
    const work = service && (await import('./work.js'));
    const written: Partial<Written> = service && work ? work.writeWork(cwd, service) : {};
    const briefs = fix && service && work?.hasWork(service) ? [work.briefEngineer(service, guide)] : [];
    const lines = [
      ...(outcome ? describeOutcome(outcome) : (scanned?.lines ?? [])),
      written.report && `Report: ${written.report}`,
      written.tasks && `Tasks: ${written.tasks}`,
      briefs.length > 0 && `${dispatchText(briefs)}\nThen run: ${joinWords(['ring', 'readyz', '--answer', plan ?? dir ?? '.'])}`,
    ];
    return {
      text: lines.filter(Boolean).join('\n'),
      json: { ...(outcome ?? { dependencies }), ...written, dispatch: briefs.map((brief) => ({ brief: brief.id, ...dispatchOf(brief) })) },
      exitCode: !outcome || outcome.verdict === 'PASS' ? 0 : 1,
    };
  },
});

async function scanService(cwd: string, typed: string | undefined): Promise<{ service: Service; lines: string[] } | undefined> {
  if (typed === undefined) return undefined;
  const { describeDependency, existingFolder, scanDependencies } = await import('../scan/api.js');
  const dir = existingFolder(cwd, typed);
  const scan = await scanDependencies(dir);
  return {
    service: { dir, scan },
    lines: scan.dependencies.length > 0 ? scan.dependencies.map(describeDependency) : ['The scan found no dependency.'],
  };
}

/** `/health` beside the readiness path. In Next.js, whose path is `…/health/readyz`, that one route serves both. */
function livenessPath({ pathname }: URL, typed: string | undefined): string | undefined {
  if (typed !== undefined) return typed === 'none' ? undefined : typed;
  return /\/health\/readyz\/?$/.test(pathname) ? undefined : pathname.replace(/[^/]+\/?$/, 'health');
}
