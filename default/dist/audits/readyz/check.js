// Generated from scripts/audits/readyz/check.ts by `npm run compile`. Do not edit.
import { oneLine } from "../../shared/markdown.js";
import { judgeLiveness, judgeReadiness, shownName } from "./contract.js";
import { ask } from "./request.js";
export const STATES = ["ready", "unready"];
const OTHER_NAMES = {
  postgres: /^pg|pg$|postgre/,
  mongodb: /mongo/,
  redis: /valkey/,
  valkey: /redis/,
  rabbitmq: /rabbit|amqp/,
  bullmq: /redis|valkey|bull/,
  minio: /s3/,
  sql: /prisma|postgre|^pg/
};
const KIND_NAMES = {
  database: /(^|[^a-z])db([^a-z]|$)|database/,
  cache: /cache/,
  queue: /queue|broker/,
  "object-store": /storage|bucket|blob|object/,
  http: /^$/
};
export async function checkService(url, { health, expect, dependencies }) {
  const answer = await ask(url);
  const { readiness, violations } = judgeReadiness(url.pathname, answer);
  const isReady = typeof answer !== "string" && answer.status === 200;
  const liveness = health === void 0 ? void 0 : judgeLiveness(health, await ask(new URL(url.origin + health)), isReady);
  const isDrill = expect === "unready";
  const missing = readiness ? unchecked(readiness, dependencies) : [];
  const isUpstream = ({ kind }) => kind === "http";
  violations.push(
    ...liveness?.violations ?? [],
    ...isDrill && isReady ? [`${url.pathname} still answers 200 with a dependency stopped.`] : [],
    ...isDrill && liveness?.warnings.length ? [`${health} fails with a dependency stopped, so an outage would restart every replica.`] : [],
    ...missing.filter((dependency) => !isUpstream(dependency)).map(({ name, kind }) => `The code uses ${name} (${kind}), and no check is named for it.`)
  );
  const warnings = [
    ...isDrill ? [] : liveness?.warnings ?? [],
    ...readiness && Object.keys(readiness.checks).length === 0 ? ["There are no checks. That is right only for a service with no dependency."] : [],
    ...missing.filter(isUpstream).map(({ name }) => `The upstream ${oneLine(name)} has no check. It needs one only if no request can be served without it.`)
  ];
  return {
    verdict: violations.length > 0 ? "FAIL" : isReady || isDrill ? "PASS" : "NOT_READY",
    url: url.origin + url.pathname,
    ...typeof answer !== "string" && { http_status: answer.status, duration_ms: answer.ms },
    ...readiness && { version: shownWord(readiness.version), deployment_mode: shownWord(readiness.deployment_mode) },
    checks: Object.entries(readiness?.checks ?? {}).map(([name, { status, latency_ms, tls }]) => ({
      name: shownName(name),
      status,
      latency_ms,
      tls
    })),
    violations,
    warnings
  };
}
const shownWord = (text) => /^[\w .+()-]{1,80}$/.test(text) ? text : "(not shown)";
function unchecked({ checks }, dependencies) {
  const free = new Set(Object.keys(checks).map((name) => name.toLowerCase()));
  const claim = (fits) => free.delete([...free].find(fits) ?? "");
  const stemOf = (name) => name.toLowerCase().replace(/^(api|www)\.|^.* in (.*\/)?|(_api|_service|_base)*_(url|uri|endpoint|host|addr)$|\.\w+$/g, "");
  return dependencies.filter(({ name }) => !claim((check) => check.replaceAll("-", "_").includes(stemOf(name).replaceAll("-", "_")))).filter(({ name }) => !claim((check) => Object.hasOwn(OTHER_NAMES, name) && Boolean(OTHER_NAMES[name]?.test(check)))).filter(({ kind }) => !claim((check) => KIND_NAMES[kind].test(check)));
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
  warnings
}) {
  const answer = http_status === void 0 ? "" : ` answered ${http_status} in ${duration_ms} ms`;
  const describeCheck = ({ name, status, latency_ms, tls }) => `${name}: ${status}${latency_ms === void 0 ? "" : `, ${latency_ms} ms`}, TLS ${tls ? "on" : "off"}`;
  return [
    `${verdict}: ${url}${answer}${version ? ` (version ${version}, mode ${deployment_mode})` : ""}`,
    ...checks.slice(0, 30).map(describeCheck),
    ...violations.slice(0, 30).map((violation) => `Violation: ${violation}`),
    ...warnings.map((warning) => `Warning: ${warning}`)
  ];
}
