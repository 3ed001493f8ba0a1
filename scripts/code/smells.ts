// The rubric. It imports nothing, so that `ring sync` can read it where no package is installed.

export type Explorer = 'seams' | 'construction' | 'translation' | 'cascade' | 'branch';

export interface SmellFacts {
  explorer: Explorer;
  signal: string;
  action: string;
}

/** The fourteen smells. The first ten are structural; the last four count only on lines that the branch added. */
export const SMELLS = {
  'single-implementation-interface': {
    explorer: 'seams',
    signal: 'One type implements it, and any test double behaves as that type does',
    action: 'Use the concrete type',
  },
  'translation-free-adapter': { explorer: 'translation', signal: 'It turns A into B by renaming alone', action: 'Delete it' },
  'pass-through-shim': {
    explorer: 'translation',
    signal: 'It passes its arguments on and adds no check, retry, log or transaction',
    action: 'Call the target',
  },
  'speculative-factory': {
    explorer: 'construction',
    signal: 'A factory that always makes the same type, or a builder whose callers all set the same fields',
    action: 'Construct the value directly',
  },
  'one-strategy-strategy': {
    explorer: 'construction',
    signal: 'Dispatch over a set with one working member',
    action: 'Inline that member',
  },
  'one-consumer-facade': {
    explorer: 'construction',
    signal: 'A facade over several parts, with only one caller',
    action: 'Inline it into the caller',
  },
  'config-over-constant': {
    explorer: 'translation',
    signal: 'A setting, getter or feature flag that has one value in every environment',
    action: 'Use the constant and drop the dead branch',
  },
  'twin-dto': {
    explorer: 'translation',
    signal: 'Two types with the same fields, copied into each other inside one process',
    action: 'Keep one',
  },
  'one-adapter-port': { explorer: 'seams', signal: 'A hexagonal port with a single adapter behind it', action: 'Depend on the adapter' },
  'single-backend-repository': {
    explorer: 'seams',
    signal: 'A repository interface over one database, with no sign of a second store',
    action: 'Review: it often is a process boundary',
  },
  'narrating-comment': {
    explorer: 'branch',
    signal: 'It repeats the next line, or comments far more densely than its file',
    action: 'Delete it',
  },
  'guard-in-trusted-path': {
    explorer: 'branch',
    signal: 'A nil check, catch, validation or second error wrap for a case that the caller has ruled out',
    action: 'Delete it, once a test covers the case',
  },
  'type-escape-hatch': {
    explorer: 'branch',
    signal: '`any`, `interface{}` or a cast that hides a mismatch of known types',
    action: 'Fix the types',
  },
  'style-mismatch': { explorer: 'branch', signal: 'Naming, idiom or error handling unlike the rest of its file', action: 'Match the file' },
} as const satisfies Record<string, SmellFacts>;

/** Not a smell of its own: the top of a chain that no production code uses. */
export const UNUSED = 'unused';

export type Smell = keyof typeof SMELLS | typeof UNUSED;

export function explorerOf(smell: Smell): Explorer {
  return smell === UNUSED ? 'cascade' : SMELLS[smell].explorer;
}
