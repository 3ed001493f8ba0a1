import { dispatchText, dispatchesWithId } from '../../agents/briefs/store.js';
import { joinWords } from '../../shared/command-line.js';
import type { Result } from '../../shared/command.js';
import { rootOf } from './answers.js';
import { checkService, describeOutcome, type CheckOptions, type Outcome } from './check.js';

interface Probing extends Pick<CheckOptions, 'expect'> {
  /** As typed: a path, `none`, or nothing for the usual one. */
  health: string | undefined;
}

interface Request extends Probing {
  fix: boolean | undefined;
  guide: string | undefined;
}

const exitCodeOf = (outcome: Outcome | undefined): 0 | 1 => (!outcome || outcome.verdict === 'PASS' ? 0 : 1);

function check(url: URL, { health, expect }: Probing, dependencies: CheckOptions['dependencies']): Promise<Outcome> {
  return checkService(url, { health: livenessPath(url, health), expect, dependencies });
}

export async function checkAlone(url: URL, probing: Probing): Promise<Result> {
  const outcome = await check(url, probing, []);
  return { text: describeOutcome(outcome).join('\n'), json: { ...outcome, dispatch: [] }, exitCode: exitCodeOf(outcome) };
}

/** Checks the service at `url` against its code in `dir`. With no `url`, plans its probes. */
export async function checkOrPlan(cwd: string, dir: string, url: URL | undefined, { fix, guide, ...probing }: Request): Promise<Result> {
  // These load packages, which a check of a URL alone does not need.
  const { existingFolder, scanDependencies } = await import('../../code/scan/api.js');
  const { briefEngineer, describeDependencies, hasWork, writeWork } = await import('./work.js');
  const folder = existingFolder(cwd, dir);
  const scan = await scanDependencies(folder);
  const outcome = url && (await check(url, probing, scan.dependencies));
  const service = { dir: folder, scan, outcome };
  const written = writeWork(cwd, service);
  const briefs = fix && hasWork(service) ? [briefEngineer(service, guide)] : [];
  const root = rootOf(folder);
  const lines = [
    ...(outcome ? describeOutcome(outcome) : describeDependencies(service)),
    `Report: ${written.report}`,
    written.tasks && `Tasks: ${written.tasks}`,
    briefs.length > 0 && `${dispatchText(root, briefs)}\nThen run: ${joinWords(['ring', 'readyz', '--answer', dir])}`,
  ];
  const dispatch = dispatchesWithId(root, briefs);
  return {
    text: lines.filter(Boolean).join('\n'),
    json: { ...(outcome ?? { dependencies: scan.dependencies }), ...written, dispatch },
    exitCode: exitCodeOf(outcome),
  };
}

/** `/health` beside the readiness path. In Next.js, whose path is `…/health/readyz`, that one route serves both. */
function livenessPath({ pathname }: URL, typed: string | undefined): string | undefined {
  if (typed !== undefined) return typed === 'none' ? undefined : typed;
  return /\/health\/readyz\/?$/.test(pathname) ? undefined : pathname.replace(/[^/]+\/?$/, 'health');
}
