import type { Dependency } from '../../code/scan/api.js';
import { oneLine } from '../../shared/markdown.js';
import { judgeLiveness, judgeReadiness, shownName, type Readiness } from './contract.js';
import { ask } from './request.js';

export const STATES = ['ready', 'unready'] as const;

export interface CheckOptions {
  /** The liveness path. Undefined where one route serves both. */
  health: string | undefined;
  /** `unready` is for a drill, in which a dependency was stopped after a good start. */
  expect: (typeof STATES)[number];
  /** What the code is known to use. */
  dependencies: Dependency[];
}

export interface Outcome {
  /** NOT_READY: it keeps the contract, and a dependency is down. */
  verdict: 'PASS' | 'FAIL' | 'NOT_READY';
  url: string;
  http_status?: number;
  duration_ms?: number;
  version?: string;
  deployment_mode?: string;
  checks: { name: string; status: string; latency_ms?: number; tls: boolean }[];
  violations: string[];
  warnings: string[];
}

/** What teams call the check of each dependency, beside its own name. */
const OTHER_NAMES: Record<string, RegExp> = {
  postgres: /^pg|pg$|postgre/,
  mongodb: /mongo/,
  redis: /valkey/,
  valkey: /redis/,
  rabbitmq: /rabbit|amqp/,
  bullmq: /redis|valkey|bull/,
  minio: /s3/,
  sql: /prisma|postgre|^pg/,
};
const KIND_NAMES: Record<Dependency['kind'], RegExp> = {
  database: /(^|[^a-z])db([^a-z]|$)|database/,
  cache: /cache/,
  queue: /queue|broker/,
  'object-store': /storage|bucket|blob|object/,
  http: /^$/,
};

export async function checkService(url: URL, { health, expect, dependencies }: CheckOptions): Promise<Outcome> {
  const answer = await ask(url);
  const { readiness, violations } = judgeReadiness(url.pathname, answer);
  const isReady = typeof answer !== 'string' && answer.status === 200;
  const liveness = health === undefined ? undefined : judgeLiveness(health, await ask(new URL(url.origin + health)), isReady);
  const isDrill = expect === 'unready';
  const missing = readiness ? unchecked(readiness, dependencies) : [];
  const isUpstream = ({ kind }: Dependency): boolean => kind === 'http';
  violations.push(
    ...(liveness?.violations ?? []),
    ...(isDrill && isReady ? [`${url.pathname} still answers 200 with a dependency stopped.`] : []),
    ...(isDrill && liveness?.warnings.length
      ? [`${health} fails with a dependency stopped, so an outage would restart every replica.`]
      : []),
    ...missing
      .filter((dependency) => !isUpstream(dependency))
      .map(({ name, kind }) => `The code uses ${name} (${kind}), and no check is named for it.`),
  );
  const warnings = [
    ...(isDrill ? [] : (liveness?.warnings ?? [])),
    ...(readiness && Object.keys(readiness.checks).length === 0
      ? ['There are no checks. That is right only for a service with no dependency.']
      : []),
    ...missing
      .filter(isUpstream)
      .map(({ name }) => `The upstream ${oneLine(name)} has no check. It needs one only if no request can be served without it.`),
  ];
  return {
    verdict: violations.length > 0 ? 'FAIL' : isReady || isDrill ? 'PASS' : 'NOT_READY',
    url: url.origin + url.pathname,
    ...(typeof answer !== 'string' && { http_status: answer.status, duration_ms: answer.ms }),
    ...(readiness && { version: shownWord(readiness.version), deployment_mode: shownWord(readiness.deployment_mode) }),
    checks: Object.entries(readiness?.checks ?? {}).map(([name, { status, latency_ms, tls }]) => ({
      name: shownName(name),
      status,
      latency_ms,
      tls,
    })),
    violations,
    warnings,
  };
}

const shownWord = (text: string): string => (/^[\w .+()-]{1,80}$/.test(text) ? text : '(not shown)');

/** A check answers for one dependency at most, so that one `db` cannot stand for two databases. */
function unchecked({ checks }: Readiness, dependencies: Dependency[]): Dependency[] {
  const free = new Set(Object.keys(checks).map((name) => name.toLowerCase()));
  const claim = (fits: (check: string) => boolean): boolean => free.delete([...free].find(fits) ?? '');
  const stemOf = (name: string): string =>
    name.toLowerCase().replace(/^(api|www)\.|^.* in (.*\/)?|(_api|_service|_base)*_(url|uri|endpoint|host|addr)$|\.\w+$/g, '');
  return dependencies
    .filter(({ name }) => !claim((check) => check.replaceAll('-', '_').includes(stemOf(name).replaceAll('-', '_'))))
    .filter(({ name }) => !claim((check) => Object.hasOwn(OTHER_NAMES, name) && Boolean(OTHER_NAMES[name]?.test(check))))
    .filter(({ kind }) => !claim((check) => KIND_NAMES[kind].test(check)));
}

export function describeOutcome({
  verdict,
  url,
  http_status,
  duration_ms,
  version,
  deployment_mode,
  checks,
  violations,
  warnings,
}: Outcome): string[] {
  const answer = http_status === undefined ? '' : ` answered ${http_status} in ${duration_ms} ms`;
  const describeCheck = ({ name, status, latency_ms, tls }: Outcome['checks'][number]): string =>
    `${name}: ${status}${latency_ms === undefined ? '' : `, ${latency_ms} ms`}, TLS ${tls ? 'on' : 'off'}`;
  return [
    `${verdict}: ${url}${answer}${version ? ` (version ${version}, mode ${deployment_mode})` : ''}`,
    ...checks.slice(0, 30).map(describeCheck),
    ...violations.slice(0, 30).map((violation) => `Violation: ${violation}`),
    ...warnings.map((warning) => `Warning: ${warning}`),
  ];
}
