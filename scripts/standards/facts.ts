// A fact is something true of a project or of some of its files. A rule's `When` line is written in them.

export const LANGUAGE_FACTS = {
  go: 'Go code',
  typescript: 'TypeScript or JavaScript code',
  node: 'TypeScript or JavaScript outside the browser',
  frontend: 'browser code',
  'other-language': 'code in another language',
} as const;

export const FACTS = {
  ...LANGUAGE_FACTS,
  infra: 'container, deployment or CI files',
  make: 'a Makefile',
  helm: 'a Helm chart',
  terraform: 'Terraform or OpenTofu files',
  api: 'an API',
  worker: 'a worker',
  batch: 'a batch job',
  cli: 'a command-line tool',
  library: 'a library',
  sql: 'an SQL driver',
  mongo: 'a MongoDB driver',
  redis: 'a Redis client',
  queue: 'a message broker client',
  'multi-tenant': 'tenancy in the code',
  'lib-commons': "Lerian's lib-commons in go.mod",
  'lib-observability': "Lerian's lib-observability in go.mod",
  'lib-streaming': "Lerian's lib-streaming in go.mod",
} as const;

export type Fact = keyof typeof FACTS;

/** Every clause must hold, and a clause holds when one of its facts does. */
export type Condition = Fact[][];

export function isFact(word: string): word is Fact {
  return Object.hasOwn(FACTS, word);
}

export function holds(condition: Condition, facts: ReadonlySet<Fact>): boolean {
  return condition.every((clause) => clause.some((fact) => facts.has(fact)));
}

/** Such as `Go code; an API or a worker`. */
export function describeCondition(condition: Condition): string {
  return condition.map((clause) => clause.map((fact) => FACTS[fact]).join(' or ')).join('; ');
}
