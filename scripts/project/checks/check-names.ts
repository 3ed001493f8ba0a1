import type { Check } from '../ecosystems/ecosystem.js';

const NAMES: Record<Check['kind'], string[]> = {
  lint: ['lint'],
  types: ['typecheck', 'type-check', 'check-types', 'check:types', 'types'],
  test: ['test-unit', 'test:unit', 'test', 'tests', 'check'],
  integration: ['test-integration', 'test:integration', 'integration-test'],
  e2e: ['test-e2e', 'test:e2e', 'e2e'],
};
export const KINDS = Object.keys(NAMES) as Check['kind'][];

/** The checks among a task runner's targets, or a manifest's scripts. */
export function checksByName(available: string[], prefix: string[], source: string): Check[] {
  return KINDS.flatMap((kind) => {
    // `test` usually covers `test:unit`. Only beside an integration suite is the narrower one the right start.
    const names = kind === 'test' && !NAMES.integration.some((name) => available.includes(name)) ? ['test', ...NAMES.test] : NAMES[kind];
    const name = names.find((candidate) => available.includes(candidate));
    return name ? { kind, argv: [...prefix, name], source } : [];
  });
}
