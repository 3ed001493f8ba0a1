// Generated from scripts/standards/facts.ts by `npm run compile`. Do not edit.
export const LANGUAGE_FACTS = {
  go: "Go code",
  typescript: "TypeScript or JavaScript code",
  node: "TypeScript or JavaScript outside the browser",
  frontend: "browser code",
  "other-language": "code in another language"
};
export const FACTS = {
  ...LANGUAGE_FACTS,
  infra: "container, deployment or CI files",
  make: "a Makefile",
  helm: "a Helm chart",
  terraform: "Terraform or OpenTofu files",
  api: "an API",
  worker: "a worker",
  batch: "a batch job",
  cli: "a command-line tool",
  library: "a library",
  sql: "an SQL driver",
  mongo: "a MongoDB driver",
  redis: "a Redis client",
  queue: "a message broker client",
  "multi-tenant": "tenancy in the code",
  "lib-commons": "Lerian's lib-commons in go.mod",
  "lib-observability": "Lerian's lib-observability in go.mod",
  "lib-streaming": "Lerian's lib-streaming in go.mod"
};
export function isFact(word) {
  return Object.hasOwn(FACTS, word);
}
export function holds(condition, facts) {
  return condition.every((clause) => clause.some((fact) => facts.has(fact)));
}
export function describeCondition(condition) {
  return condition.map((clause) => clause.map((fact) => FACTS[fact]).join(" or ")).join("; ");
}
