// The readiness contract, as checks on one pair of answers. No message quotes the body, which may hold the very secret that it should not.
import { oneLine } from '../../shared/markdown.js';
import { s, type Infer } from '../../shared/schema.js';
import { isRecord, matches, problemsWith } from '../../shared/validate.js';

export const DEADLINE_MS = 5_000;

const checkSchema = s.object({
  status: s.enum(['up', 'down']),
  latency_ms: s.optional(s.number({ minimum: 0 })),
  connected: s.optional(s.boolean({ description: 'Instead of a latency, for a client that has no ping.' })),
  tls: s.boolean(),
  error: s.optional(s.string({ description: 'A category, such as "timeout". Never the text of the error.' })),
});

export const readinessSchema = s.object({
  status: s.enum(['healthy', 'unhealthy']),
  checks: s.record(checkSchema),
  version: s.text(),
  deployment_mode: s.text(),
});

export type Readiness = Infer<typeof readinessSchema>;

export interface Reply {
  status: number;
  body: string;
  contentType: string;
  ms: number;
}

/** What went wrong instead of a reply, such as `gave no answer within 5 s`. */
export type Answer = Reply | string;

const SECRETS: [RegExp, string][] = [
  [/:\/\/[^\s/@"]{0,200}:[^\s@"]{1,200}@/, 'a URL with a password'],
  [/(password|passwd|pwd|secret|token|api[_-]?key)\\?["']?\s*[=:]\s*\\?["']?[^\s"'{[\\]/i, 'a password or token'],
  [/\b(AKIA|ASIA)[A-Z\d]{16}\b|\bBearer [\w.-]{8}|-----BEGIN [A-Z ]*PRIVATE KEY/, 'a key'],
];
const ERROR_CLASS = /^[a-z][a-z _-]{0,39}$/i;

function secretsIn(path: string, body: string): string[] {
  const text = body.replaceAll('\\/', '/');
  return SECRETS.filter(([pattern]) => pattern.test(text)).map(
    ([, what]) => `${path} shows ${what}. Probes need no login, so anyone can read it.`,
  );
}

export function judgeReadiness(path: string, answer: Answer): { readiness?: Readiness; violations: string[] } {
  if (typeof answer === 'string') return { violations: [`${path} ${answer}.`] };
  const { status, body, contentType } = answer;
  if (status !== 200 && status !== 503)
    return { violations: [`${path} answered ${status}, not 200 or 503${hintFor(status)}.`, ...secretsIn(path, body)] };
  const secrets = secretsIn(path, body);
  let value: unknown;
  try {
    value = JSON.parse(body);
  } catch {
    return { violations: [`${path} did not answer with JSON.`, ...secrets] };
  }
  const violations = [...secrets, ...(/\bjson\b/i.test(contentType) ? [] : [`${path} does not send Content-Type: application/json.`])];
  if (matches(readinessSchema, value)) return { readiness: value, violations: [...violations, ...inconsistencies(path, status, value)] };
  // A problem names the checks, and a check may be named after its connection string.
  const problems =
    secrets.length > 0 || !isRecord(value) ? ['the body is not the object of the contract'] : problemsWith(readinessSchema, value);
  return { violations: [...violations, ...problems.slice(0, 20).map((problem) => `${path}: ${oneLine(problem, 200)}.`)] };
}

function hintFor(status: number): string {
  if (status === 401 || status === 403) return ' (register it ahead of authentication)';
  if (status === 404) return ' (no such route)';
  return status >= 300 && status < 400 ? ' (a redirect, which Kubernetes counts as ready)' : '';
}

/** A check's name, where it is safe to print. */
export function shownName(name: string): string {
  return /^[\w .-]{1,60}$/.test(name) ? name : '(a check with an unprintable name)';
}

function inconsistencies(path: string, status: number, { status: word, checks, deployment_mode }: Readiness): string[] {
  const allUp = Object.values(checks).every((check) => check.status === 'up');
  const problems = [
    (status === 200) !== (word === 'healthy') && `${path} answered ${status} with the status "${word}". Orchestrators read only the code.`,
    allUp !== (word === 'healthy') && `${path} says "${word}" while ${allUp ? 'every check is up' : 'a check is down'}.`,
    ...Object.entries(checks).flatMap(([key, { status: state, latency_ms, connected, tls, error }]) => {
      const name = shownName(key);
      return [
        state === 'up' &&
          latency_ms === undefined &&
          connected === undefined &&
          `${name} has no latency_ms. A latency of 0 is reported too.`,
        state === 'up' && connected === false && `${name} is up and not connected.`,
        !tls && deployment_mode.trim().toLowerCase() === 'saas' && `${name} has no TLS in saas mode. The service must refuse to start.`,
        error &&
          !ERROR_CLASS.test(error) &&
          `${name} shows an error's own text, which names hosts and users. Give a category, such as "timeout".`,
      ];
    }),
  ];
  return problems.filter((problem) => typeof problem === 'string' && problem !== '').map(String);
}

export function judgeLiveness(path: string, answer: Answer, isReady: boolean): { violations: string[]; warnings: string[] } {
  if (typeof answer === 'string') return { violations: [`${path} ${answer}. It must call no dependency.`], warnings: [] };
  const violations = secretsIn(path, answer.body);
  if (answer.status === 503 && !isReady) {
    return {
      violations,
      warnings: [
        `${path} answers 503. That is right only if the start-up probe has never passed; otherwise an outage restarts every replica.`,
      ],
    };
  }
  if (answer.status !== 200) violations.push(`${path} answered ${answer.status}, not 200${hintFor(answer.status)}.`);
  return { violations, warnings: [] };
}
