// Generated from scripts/standards/relevance.ts by `npm run compile`. Do not edit.
const SMALL_BYTES = 520;
const SEVERITY_ORDER = ["critical", "high", "medium", "low"];
const GENERAL = ["TEST-BEHAVIOUR", "DESIGN-SCOPE", "DESIGN-FIT", "TEST-EDGES", "UI-TEST-USER"];
const ARIA_ROLE = /\b(get|query|find)(All)?ByRole\b|(?<=<[a-z][^<>]{0,200}\s)role=/g;
export const SUBJECTS = [
  ["DATA-MONEY", "money|price|amount|cents?\\b|currenc|invoice|tax\\b|discount|balance|refund"],
  ["DATA-ATOMIC NODE-TRANSACTION", "transaction|commit\\b|rollback|race\\b|atomic"],
  ["DATA-IDEMPOTENT CONN-RETRY", "retr[yi]|idempoten|redeliver|backoff|webhook"],
  ["COMPAT-CONTRACT", "renam|deprecat|breaking|backward|public api"],
  ["FAIL-VISIBLE GO-ERR-CHECK GO-ERR-WRAP TS-ERRORS", "errors?\\b|err\\b|exception|throw|raise|catch"],
  ["FAIL-ABSENT GO-NIL TS-ABSENT", "nil\\b|null|undefined|none\\b|missing|optional|not found"],
  ["GO-NO-PANIC", "panic|crash"],
  ["FAIL-RELEASE CONN-POOL NODE-STREAMS", "leak|connection|pool\\b|stream|socket|listener"],
  ["GO-CONTEXT TS-CANCEL", "timeout|cancel|abort|deadline|hangs?\\b|fetch\\b"],
  ["PERF-BOUNDED PERF-ROUNDTRIP NODE-EVENT-LOOP", "slow|memory|unbounded|huge|perform|n\\+1|redos|backtrack"],
  ["OBS-LOGS", "logs?\\b|logg"],
  ["OBS-SPANS OBS-PROPAGATE OBS-SPAN-ERRORS NODE-TELEMETRY LERIAN-TRACKING", "spans?\\b|trac(e|ing)|telemetry"],
  ["SEC-INPUT TS-PARSE", "validat|invalid|malformed|payload|untrusted|user input"],
  ["SEC-INJECTION", "sql|inject|escap|shell|exec\\b|traversal|redirect|sanitis|sanitiz"],
  ["SEC-AUTHZ UI-TRUST", "auth(?!or\\b)|permission|roles?\\b|forbidden|40[13]\\b|admin"],
  ["SEC-SECRETS UI-SESSION", "secret|password|credential|api key|cookie|session|jwt|bearer"],
  ["API-ERRORS LERIAN-HTTP", "status|[45]\\d\\d\\b|endpoint|handler"],
  ["API-PAGINATION", "pagina|page size|cursor|offset"],
  ["LIFE-CONFIG LERIAN-CONFIG", "env\\b|getenv|environment|config"],
  ["LIFE-SHUTDOWN", "shutdown|sigterm|drain"],
  ["PROBE-READY PROBE-LIVE", "readyz|readiness|liveness|health"],
  ["MSG-ACK", "queue|consumer|acknowledg|kafka|rabbit"],
  ["SRE-JOBS", "cron|schedul"],
  ["DB-COLUMNS DB-MIGRATION", "migration|database|columns?\\b|sql"],
  ["TENANT-SOURCE TENANT-FAIL-CLOSED TENANT-KEYS TENANT-ASYNC NODE-REQUEST-STATE", "tenant"],
  [
    "GO-SHARED GO-GOROUTINE-OWNER GO-CHANNEL GO-RECOVER TS-CONCURRENCY",
    "goroutine|go func|chan\\b|channel|mutex|concurren|race\\b|deadlock|parallel"
  ],
  ["TS-PROMISE", "promise|async|await|rejection"],
  ["TEST-DETERMINISTIC", "flak|sleep|timer|clock|random|date\\b|time\\b"],
  ["TEST-DOUBLES", "mock|stub|fake"],
  ["UI-STATES", "loading|spinner|submit|empty state"],
  ["UI-EFFECTS UI-ONE-SOURCE", "effect|stale|re-?render|state\\b"],
  ["A11Y-SEMANTICS A11Y-KEYBOARD A11Y-FORMS", "button|keyboard|focus|aria|label|dialog|accessib|form\\b"],
  ["A11Y-VISUAL UI-SYSTEM", "colou?r|contrast|css"],
  ["A11Y-WIDGETS", "menu|dropdown|combobox|tooltip|toggle"],
  ["UI-RESPONSIVE", "overflow|mobile|phone|responsive|sideways"],
  ["UI-CONSOLE", "console"],
  ["UI-XSS", "html|xss"],
  ["UI-HYDRATION", "hydrat|ssr"],
  ["UI-TEST-USER", "render|click"]
];
export function rulesThatConcern(rules, { text, testsOnly, isSmall }) {
  const eligible = rules.filter((rule) => !testsOnly || /(^|-)TEST(-|$)/.test(rule.id));
  if (!isSmall) return eligible;
  const words = text.replace(ARIA_ROLE, " ").replace(/(?<=[a-z])(?=[A-Z])|_/g, " ");
  const hits = /* @__PURE__ */ new Map();
  for (const [ids, signs] of SUBJECTS) {
    const found = new Set(words.toLowerCase().match(new RegExp(`\\b(${signs})`, "g"))).size;
    for (const id of ids.split(" ")) hits.set(id, found);
  }
  const weight = ({ id, additions }) => text.includes(id) ? 100 : (hits.get(id) ?? 0) * (additions ? 10 : 1);
  const binding = eligible.filter((rule) => rule.waived === void 0);
  const matched = binding.filter((rule) => weight(rule) > 0).sort((a, b) => weight(b) - weight(a) || SEVERITY_ORDER.indexOf(a.severity) - SEVERITY_ORDER.indexOf(b.severity));
  const general = GENERAL.filter((id) => testsOnly || !id.includes("TEST-")).flatMap((id) => binding.filter((rule) => rule.id === id));
  let room = SMALL_BYTES;
  return [.../* @__PURE__ */ new Set([...matched, ...general])].filter(({ id, statement }) => (room -= id.length + statement.length) >= 0);
}
