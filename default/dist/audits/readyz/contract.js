// Generated from scripts/audits/readyz/contract.ts by `npm run compile`. Do not edit.
import { oneLine } from "../../shared/markdown.js";
import { s } from "../../shared/schema.js";
import { isRecord, matches, problemsWith } from "../../shared/validate.js";
export const DEADLINE_MS = 5e3;
const checkSchema = s.object({
  status: s.enum(["up", "down"]),
  latency_ms: s.optional(s.number({ minimum: 0 })),
  connected: s.optional(s.boolean({ description: "Instead of a latency, for a client that has no ping." })),
  tls: s.boolean(),
  error: s.optional(s.string({ description: 'A category, such as "timeout". Never the text of the error.' }))
});
export const readinessSchema = s.object({
  status: s.enum(["healthy", "unhealthy"]),
  checks: s.record(checkSchema),
  version: s.text(),
  deployment_mode: s.text()
});
const SECRETS = [
  [/:\/\/[^\s/@"]{0,200}:[^\s@"]{1,200}@/, "a URL with a password"],
  [/(password|passwd|pwd|secret|token|api[_-]?key)\\?["']?\s*[=:]\s*\\?["']?[^\s"'{[\\]/i, "a password or token"],
  [/\b(AKIA|ASIA)[A-Z\d]{16}\b|\bBearer [\w.-]{8}|-----BEGIN [A-Z ]*PRIVATE KEY/, "a key"]
];
const ERROR_CLASS = /^[a-z][a-z _-]{0,39}$/i;
function secretsIn(path, body) {
  const text = body.replaceAll("\\/", "/");
  return SECRETS.filter(([pattern]) => pattern.test(text)).map(
    ([, what]) => `${path} shows ${what}. Probes need no login, so anyone can read it.`
  );
}
export function judgeReadiness(path, answer) {
  if (typeof answer === "string") return { violations: [`${path} ${answer}.`] };
  const { status, body, contentType } = answer;
  if (status !== 200 && status !== 503)
    return { violations: [`${path} answered ${status}, not 200 or 503${hintFor(status)}.`, ...secretsIn(path, body)] };
  const secrets = secretsIn(path, body);
  let value;
  try {
    value = JSON.parse(body);
  } catch {
    return { violations: [`${path} did not answer with JSON.`, ...secrets] };
  }
  const violations = [...secrets, .../\bjson\b/i.test(contentType) ? [] : [`${path} does not send Content-Type: application/json.`]];
  if (matches(readinessSchema, value)) return { readiness: value, violations: [...violations, ...inconsistencies(path, status, value)] };
  const problems = secrets.length > 0 || !isRecord(value) ? ["the body is not the object of the contract"] : problemsWith(readinessSchema, value);
  return { violations: [...violations, ...problems.slice(0, 20).map((problem) => `${path}: ${oneLine(problem, 200)}.`)] };
}
function hintFor(status) {
  if (status === 401 || status === 403) return " (register it ahead of authentication)";
  if (status === 404) return " (no such route)";
  return status >= 300 && status < 400 ? " (a redirect, which Kubernetes counts as ready)" : "";
}
export function shownName(name) {
  return /^[\w .-]{1,60}$/.test(name) ? name : "(a check with an unprintable name)";
}
function inconsistencies(path, status, { status: word, checks, deployment_mode }) {
  const allUp = Object.values(checks).every((check) => check.status === "up");
  const problems = [
    status === 200 !== (word === "healthy") && `${path} answered ${status} with the status "${word}". Orchestrators read only the code.`,
    allUp !== (word === "healthy") && `${path} says "${word}" while ${allUp ? "every check is up" : "a check is down"}.`,
    ...Object.entries(checks).flatMap(([key, { status: state, latency_ms, connected, tls, error }]) => {
      const name = shownName(key);
      return [
        state === "up" && latency_ms === void 0 && connected === void 0 && `${name} has no latency_ms. A latency of 0 is reported too.`,
        state === "up" && connected === false && `${name} is up and not connected.`,
        !tls && deployment_mode.trim().toLowerCase() === "saas" && `${name} has no TLS in saas mode. The service must refuse to start.`,
        error && !ERROR_CLASS.test(error) && `${name} shows an error's own text, which names hosts and users. Give a category, such as "timeout".`
      ];
    })
  ];
  return problems.filter((problem) => typeof problem === "string" && problem !== "").map(String);
}
export function judgeLiveness(path, answer, isReady) {
  if (typeof answer === "string") return { violations: [`${path} ${answer}. It must call no dependency.`], warnings: [] };
  const violations = secretsIn(path, answer.body);
  if (answer.status === 503 && !isReady) {
    return {
      violations,
      warnings: [
        `${path} answers 503. That is right only if the start-up probe has never passed; otherwise an outage restarts every replica.`
      ]
    };
  }
  if (answer.status !== 200) violations.push(`${path} answered ${answer.status}, not 200${hintFor(answer.status)}.`);
  return { violations, warnings: [] };
}
